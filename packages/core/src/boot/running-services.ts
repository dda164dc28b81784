import type { AddressInfo } from 'node:net'
import { AtomicError } from '@atomicjs/errors'
import type { Express } from 'express'
import { addressOf, HttpServer, listen } from '../http/server.ts'

/** Long-running work that a plugin offers, such as a queue worker. */
export interface BackgroundService {
  start(): unknown
  /** Resolves once running work has finished. */
  stop(): unknown
}

interface Owner {
  express: Express
  /** Runs when the server exists, before it listens. Once it has succeeded, it is not run again. */
  prepareServer(): Promise<unknown>
  /** Runs one step of stopping, and reports its failure in place of throwing. */
  attempt(work: () => unknown): Promise<void>
}

/** An application's HTTP server and background services, from their start to their stop. */
export class RunningServices {
  server: HttpServer | undefined
  /** Set while the server is listening. */
  address: string | undefined
  readonly #owner: Owner
  readonly #background: BackgroundService[] = []
  #prepared = false
  #listening = false

  constructor(owner: Owner) {
    this.#owner = owner
  }

  /** False for a command that does its work and ends. */
  get isService(): boolean {
    return this.server !== undefined || this.#background.length > 0
  }

  /** May be called again after it has failed. */
  async listen(host: string, port: number, services: Iterable<BackgroundService>): Promise<string> {
    if (this.#listening)
      throw new AtomicError('This application is already listening; create another for a second port.')
    // A second attempt keeps the server, with whatever has been attached to it.
    const server = (this.server ??= new HttpServer(this.#owner.express))
    this.#listening = true
    try {
      if (!this.#prepared) await this.#owner.prepareServer()
      this.#prepared = true
      await listen(server, host, port)
      this.address = addressOf(host, (server.address() as AddressInfo).port)
      for (const service of services) if (!this.#background.includes(service)) await this.start(service)
      return this.address
    } catch (error) {
      if (server.listening) await server.drain(0)
      this.address = undefined
      this.#listening = false
      throw error
    }
  }

  async start(service: BackgroundService): Promise<void> {
    this.#background.push(service)
    try {
      await service.start()
    } catch (error) {
      // What it began is ended now, so that it can be started again.
      this.#background.splice(this.#background.indexOf(service), 1)
      await this.#owner.attempt(() => service.stop())
      throw error
    }
  }

  /** `seconds` is asked for only if there is a server, since a failed boot has no settings. */
  async stop(seconds: () => number): Promise<void> {
    await Promise.all([
      this.#owner.attempt(() => this.server?.drain(seconds())),
      ...this.#background.map((service) => this.#owner.attempt(() => service.stop())),
    ])
  }
}
