import { createRequire } from 'node:module'
import { finishesWithin } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'
import type { Redis, RedisOptions } from 'ioredis'
import { Subscriptions, type Kind } from './subscriptions.ts'

const CONNECT_TIMEOUT = 5

/** A Redis command or connection that failed. */
export class RedisError extends AtomicError {}

export interface RedisClientOptions {
  /** In seconds. 5 unless given. */
  connectTimeout?: number
  /** Passed on to ioredis. */
  ioredis?: RedisOptions
}

/** Gets a command's result, or false if it failed, and the client. */
export type Callback<T, Client> = (result: T | false, client: Client) => unknown

type Names = string | readonly string[]

/** The part of {@link RedisClient} that connects, signs in, subscribes and reports failures. */
export class RedisConnection {
  /** The ioredis client, for every other command. */
  readonly raw: Redis
  readonly #place: string
  #subscriptions: Subscriptions | undefined
  #signingIn: Promise<unknown> = Promise.resolve()
  #error = ''
  #outage = ''
  #closed = false

  /** `connected` is called once: when Redis first answers, or with false when the first attempt fails. */
  constructor(
    url = 'redis://127.0.0.1:6379',
    options: RedisClientOptions = {},
    connected?: Callback<true, never>,
  ) {
    const { connectTimeout = CONNECT_TIMEOUT } = options
    if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
      throw new RedisError('A Redis address looks like redis://127.0.0.1:6379, or rediss:// for TLS.')
    }
    if (!(connectTimeout > 0)) throw new RedisError('connectTimeout must be a number of seconds above 0.')
    this.#place = new URL(url).host
    const { Redis } = createRequire(import.meta.url)('ioredis') as typeof import('ioredis')
    this.raw = this.#watched(
      new Redis(url, {
        connectTimeout: connectTimeout * 1000,
        // The ready check and RESP3 both need the password while connecting, before `auth()` can be called.
        enableReadyCheck: false,
        protocol: 2,
        maxRetriesPerRequest: 2,
        retryStrategy: (attempt: number) => Math.min(attempt * 100, 1000),
        // After a failover the address may lead to a new primary.
        reconnectOnError: (error: Error) => /(^|-)READONLY /.test(error.message),
        ...(options.ioredis as object),
      }),
    )
    if (connected) void this.settle(this.#firstAnswer(connectTimeout), connected as Callback<true, this>)
  }

  /** Why the command that finished last failed, or '' if it did not. */
  error(): string {
    return this.#error
  }

  /** Signs in, now and after every reconnection. */
  auth(password: string, callback?: Callback<true, this>): Promise<true>
  auth(username: string, password: string, callback?: Callback<true, this>): Promise<true>
  auth(...args: (string | Callback<true, this> | undefined)[]): Promise<true> {
    const words = args.filter((arg) => typeof arg === 'string')
    const signedIn = this.raw.call('auth', ...words).then(() => {
      Object.assign(this.raw.options, { username: words.at(-2), password: words.at(-1) })
      return true as const
    })
    this.#signingIn = signedIn.catch(() => undefined)
    return this.settle(
      signedIn,
      args.find((arg) => typeof arg === 'function'),
    )
  }

  /** Resolves once Redis has confirmed. Other commands keep working. */
  subscribe(
    channels: Names,
    listener: (channel: string, message: string, client: this) => unknown,
  ): Promise<void> {
    return this.#listen('subscribe', channels, (_, channel, message) => listener(channel, message, this))
  }

  /** As `subscribe`, for patterns such as `news.*`. */
  pSubscribe(
    patterns: Names,
    listener: (pattern: string, channel: string, message: string, client: this) => unknown,
  ): Promise<void> {
    return this.#listen('psubscribe', patterns, (...received) => listener(...received, this))
  }

  /** {@link pSubscribe}, spelled as Redis's own command is. */
  psubscribe(
    patterns: Names,
    listener: (pattern: string, channel: string, message: string, client: this) => unknown,
  ): Promise<void> {
    return this.pSubscribe(patterns, listener)
  }

  unsubscribe(channels: Names): Promise<void> {
    return this.settle(this.#subscriber().then((all) => all.remove('subscribe', [channels].flat())))
  }

  pUnsubscribe(patterns: Names): Promise<void> {
    return this.settle(this.#subscriber().then((all) => all.remove('psubscribe', [patterns].flat())))
  }

  /** {@link pUnsubscribe}, spelled as Redis's own command is. */
  punsubscribe(patterns: Names): Promise<void> {
    return this.pUnsubscribe(patterns)
  }

  /** Waits for the replies that are due, and closes both connections. */
  async close(): Promise<void> {
    if (this.#closed) return
    this.#closed = true
    this.#subscriptions?.connection.disconnect()
    if (this.raw.status !== 'reconnecting')
      await finishesWithin(
        CONNECT_TIMEOUT,
        this.raw.quit().catch(() => undefined),
      )
    this.raw.disconnect()
  }

  /** @internal Gives a command's outcome to the callback and the promise. */
  protected settle<T>(command: Promise<T>, callback?: Callback<T, this>): Promise<T> {
    const outcome = command.then(
      (result) => {
        this.#error = ''
        if (callback) guarded(() => callback(result, this))
        return result
      },
      (cause: Error) => {
        const unreachable = cause.name === 'MaxRetriesPerRequestError'
        this.#error = unreachable ? this.#unreachable(this.#outage) : cause.message
        if (callback) guarded(() => callback(false, this))
        // ioredis attaches the command's arguments to its errors, and they may be a password.
        throw new RedisError(this.#error)
      },
    )
    // A command may be sent and never awaited, and its failure must not end the process.
    outcome.catch(() => undefined)
    return outcome
  }

  #listen(
    kind: Kind,
    names: Names,
    listener: (...received: [string, string, string]) => unknown,
  ): Promise<void> {
    const deliver = (...received: [string, string, string]): void => guarded(() => listener(...received))
    return this.settle(this.#subscriber().then((all) => all.add(kind, [names].flat(), deliver)))
  }

  async #subscriber(): Promise<Subscriptions> {
    await this.#signingIn
    if (this.#closed) throw new RedisError('This Redis client is closed; make a new one.')
    return (this.#subscriptions ??= new Subscriptions(this.#watched(this.raw.duplicate())))
  }

  #watched(connection: Redis): Redis {
    return connection.on(
      'error',
      (error: NodeJS.ErrnoException) => (this.#outage = error.message || String(error.code)),
    )
  }

  async #firstAnswer(seconds: number): Promise<true> {
    const answered = new Promise((resolve, reject) => {
      this.raw.once('error', (error: Error) => reject(new RedisError(this.#unreachable(error.message))))
      // A refusal for want of a password is an answer too.
      this.raw.once('ready', () => void this.raw.ping().then(resolve, resolve))
    })
    if (await finishesWithin(seconds, answered)) return true
    throw new RedisError(this.#unreachable(`no answer in ${seconds} s`))
  }

  #unreachable(reason: string): string {
    return `Cannot connect to Redis at ${this.#place} (${reason}); check that it is running, and the address and password.`
  }
}

/** An error in a callback is logged, since no caller can catch it and it must not count as the command's. */
function guarded(callback: () => unknown): void {
  new Promise((resolve) => resolve(callback())).catch((error: unknown) =>
    console.error('Redis callback:', error),
  )
}
