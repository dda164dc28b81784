import { unreachable } from '../../connections/connection-error.ts'
import { Watchdog } from '../../connections/watchdog.ts'
import type { Connection } from '../client.ts'
import type { ServerDialect } from './dialect.ts'

const GOODBYE_TIME = 200

/**
 * Every connection to one SQL server. A slow query and a frozen server look alike, so during a silence it
 * asks the server on a connection of its own, and fails the waiting calls only if that gets no answer either.
 */
export class Lifeline {
  readonly #dialect: ServerDialect
  readonly #watchdog: Watchdog
  readonly #connections = new Set<Connection>()
  readonly #waiting = new Set<(error: Error) => void>()
  #probe: { connection: Connection; ready: Promise<unknown> } | undefined
  #probing = false

  constructor(dialect: ServerDialect, timeout: number) {
    this.#dialect = dialect
    this.#watchdog = new Watchdog(timeout, {
      waiting: () => this.#waiting.size > 0,
      probe: () => void this.#ask(),
      rest: () => this.#dropProbe(),
      giveUp: (reason) => this.cut(reason),
    })
  }

  /** Settles as the work does, unless the server is given up on first. */
  guard<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject)
      this.#watchdog.watch()
      work.then(
        (value) => (this.#waiting.delete(reject), resolve(value)),
        (error) => (this.#waiting.delete(reject), reject(error)),
      )
    })
  }

  heard(): void {
    this.#watchdog.heard()
  }

  async connect(): Promise<Connection> {
    const { connection, ready } = this.#open()
    try {
      await this.guard(ready)
      this.heard()
      return connection
    } catch (error) {
      this.#destroy(connection, error)
      throw error
    }
  }

  async disconnect(connection: Connection): Promise<void> {
    const socket = this.#dialect.socket(connection)
    if (socket && !socket.destroyed) {
      const timer = setTimeout(() => socket.destroy(), GOODBYE_TIME)
      const closed = new Promise((resolve) => socket.once('close', resolve))
      this.#dialect.end(connection)
      await closed
      clearTimeout(timer)
    }
    this.#connections.delete(connection)
  }

  /** Fails every waiting call and drops every connection. */
  cut(reason: string): void {
    for (const reject of this.#waiting) reject(this.failure(reason))
    this.#waiting.clear()
    for (const connection of this.#connections) this.#destroy(connection, reason)
    this.#watchdog.stop()
  }

  failure(reason: unknown): Error {
    return unreachable(this.#dialect.label, 'DB', reason)
  }

  #open(): { connection: Connection; ready: Promise<unknown> } {
    const opened = this.#dialect.open()
    this.#connections.add(opened.connection)
    return opened
  }

  #destroy(connection: Connection, reason: unknown): void {
    connection.__knex__disposed ??= reason
    this.#dialect.socket(connection)?.destroy()
    this.#connections.delete(connection)
  }

  async #ask(): Promise<void> {
    if (this.#probing) return
    this.#probing = true
    const probe = (this.#probe ??= this.#open())
    try {
      await probe.ready
      await this.#dialect.ping(probe.connection)
      this.heard()
    } catch (error) {
      if (this.#dialect.answered(error)) this.heard()
      if (this.#probe === probe) this.#dropProbe()
    } finally {
      if (this.#probe === probe) this.#probing = false
    }
  }

  #dropProbe(): void {
    if (this.#probe) void this.disconnect(this.#probe.connection)
    this.#probe = undefined
    this.#probing = false
  }
}
