import type { Cluster, Redis } from 'ioredis'
import { ConnectionError, unreachable } from '../connection-error.ts'
import { Watchdog } from '../watchdog.ts'
import { DEMOTED } from './options.ts'

type Send = Parameters<Redis['sendCommand']>

/** ioredis sends these itself while it connects. */
const HANDSHAKE = /^(hello|auth|select|client|info|readonly)$/
/** Replies that are about the server's state, and not about the command. */
const UNAVAILABLE = /^(LOADING|MASTERDOWN|CLUSTERDOWN|TRYAGAIN|NOREPLICAS|MISCONF) /

/** Closes a connection whose server has left commands unanswered for the timeout, which fails them. */
export function closeWhenSilent(redis: Redis, timeout: number, onSilence: (reason: string) => void): void {
  let unanswered = 0
  const answered = (): number => unanswered--
  const watchdog = new Watchdog(timeout, {
    waiting: () => unanswered > 0,
    giveUp(reason) {
      onSilence(reason)
      redis.stream?.destroy()
    },
  })
  // Any bytes count, because a large reply may take longer than the timeout to arrive.
  redis.on('ready', () => {
    watchdog.heard()
    redis.stream.on('data', () => watchdog.heard())
  })
  const send = redis.sendCommand.bind(redis)
  redis.sendCommand = (...args: Send) => {
    unanswered++
    args[0].promise.then(answered, answered)
    watchdog.watch()
    return send(...args)
  }
}

/**
 * Makes commands fail with a `ConnectionError` during an outage, where ioredis would queue them until it ends.
 * A command waits for one attempt to connect, and at most for the timeout. One that has failed is never sent later.
 */
export class FailFast {
  readonly #client: Redis | Cluster
  readonly #server: string
  readonly #send: (...args: Send) => unknown
  readonly #watchdog: Watchdog
  /** Commands that wait for the connection. */
  readonly #held: Send[] = []
  #problem: unknown
  #connected = false
  #silent = false

  static applyTo(client: Redis | Cluster, server: string, timeout: number): FailFast {
    return new FailFast(client, server, timeout)
  }

  private constructor(client: Redis | Cluster, server: string, timeout: number) {
    this.#client = client
    this.#server = server
    this.#send = client.sendCommand.bind(client)
    this.#watchdog = new Watchdog(timeout, {
      waiting: () => this.#held.length > 0,
      giveUp: (reason) => this.silent(this.#problem ?? reason),
    })
    client.sendCommand = (...args: Send) => this.#route(args)
    client.on('ready', () => this.#release())
    client.on('error', (error: Error & { lastNodeError?: Error }) => {
      this.#problem = error.lastNodeError ?? error
      if (!this.#connected) this.#rejectHeld()
    })
    client.on('close', () => {
      if (!this.#connected) this.#rejectHeld()
      this.#connected = false
    })
    client.on('end', () => this.#rejectHeld())
  }

  /** The server does not answer, so commands fail at once until it is connected again. */
  silent(reason: unknown): void {
    this.#problem = reason
    this.#silent = true
    this.#rejectHeld()
  }

  #route(args: Send): unknown {
    const [command] = args
    const client = this.#client
    // The handshake's own commands must see their errors as they are.
    if (command.name === 'quit' || (client.status === 'connect' && HANDSHAKE.test(command.name)))
      return this.#send(...args)

    const { reject } = command
    command.reject = (error: Error) => reject(this.#explain(error))
    const open = client.status === 'ready' && (client.isCluster || (client as Redis).stream.writable)
    if ((open && this.#held.length === 0) || client.status === 'end') return this.#send(...args)
    if (client.status === 'wait') client.connect().catch(() => {})
    this.#held.push(args)
    if (this.#silent) this.#rejectHeld()
    else this.#watchdog.watch()
    return command.promise
  }

  #release(): void {
    this.#problem = undefined
    this.#connected = true
    this.#silent = false
    this.#watchdog.heard()
    for (const args of this.#held.splice(0)) this.#send(...args)
  }

  #rejectHeld(): void {
    for (const [command] of this.#held.splice(0)) command.reject(new Error('The connection closed.'))
  }

  #explain(error: Error): Error {
    if (error instanceof ConnectionError) return error
    const failure = (reason: unknown): Error => unreachable(this.#server, 'REDIS', reason)
    if (error.name !== 'ReplyError') return failure(this.#problem ?? 'the connection closed')
    if (DEMOTED.test(error.message)) return failure('it is a read-only replica (READONLY)')
    if (!this.#client.isCluster && error.message.startsWith('MOVED '))
      return new ConnectionError(
        `${this.#server} is part of a Redis Cluster. List it in REDIS_CLUSTER_NODES.`,
      )
    const aboutCommand = this.#client.status === 'ready' && !UNAVAILABLE.test(error.message)
    return aboutCommand ? error : failure(this.#problem ?? error)
  }
}
