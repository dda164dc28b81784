import { resolve } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import type { Redis, RedisOptions } from 'ioredis'
import type { Knex } from 'knex'
import type { ConnectionOptions, DatabaseSettings } from '../settings.ts'
import type { Reporter } from '../sql/client.ts'
import { createKnex } from '../sql/create-knex.ts'
import { Memcached } from './memcached.ts'
import { closeRedis, createSharedRedis, disconnectRedis, redisClass, redisOptions } from './redis.ts'
import { resolveOptions } from './resolve-options.ts'

export type ConnectionName = 'database' | 'redis' | 'memcached'

interface Surroundings extends Partial<Reporter> {
  /** Where a SQLite file with a relative name is kept. The working directory by default. */
  folder?: string
  /** Receives the pings of {@link Connections.monitor}. */
  health?: Map<string, () => Promise<unknown>>
}

/** The SQL, Redis and Memcached connections of one application. Each is loaded and opened on first use. */
export class Connections {
  readonly #settings: DatabaseSettings
  readonly #reporter: Reporter
  readonly #health: Surroundings['health']
  readonly #further = new Set<Redis>()
  #sql: Knex | undefined
  #redis: Redis | undefined
  #memcached: Memcached | undefined
  #closed = false

  constructor(options: ConnectionOptions = {}, { folder = '.', health, warn, report }: Surroundings = {}) {
    const settings = (this.#settings = resolveOptions(options))
    if (settings.driver === 'sqlite' && settings.database !== ':memory:') {
      settings.database = resolve(folder, settings.database ?? 'database.sqlite')
    }
    this.#reporter = { warn: warn ?? console.warn, report: report ?? console.error }
    this.#health = health
  }

  get sql(): Knex {
    return (this.#sql ??= createKnex(this.#whileOpen(), this.#reporter))
  }

  /** Shared and auto-pipelined, and adds the prefix to keys. Not for blocking commands or subscriptions. */
  get redis(): Redis {
    return (this.#redis ??= createSharedRedis(this.#whileOpen()))
  }

  get memcached(): Memcached {
    return (this.#memcached ??= new Memcached(this.#whileOpen()))
  }

  /** For the places where ioredis adds no prefix: `SCAN` patterns, channels and further connections. */
  get redisPrefix(): string {
    return this.#settings.redis.prefix
  }

  /** The address, account and TLS options, without the prefix, for a library that opens its own connections. */
  redisOptions(): RedisOptions {
    return redisOptions(this.#settings)
  }

  /** A further connection, for subscribing or blocking. It adds no prefix, and closes with the others. */
  createRedis(options: RedisOptions = {}): Redis {
    const redis: Redis = new (redisClass())({ ...redisOptions(this.#whileOpen()), ...options } as never)
    let warned = false
    redis.on('ready', () => (warned = false))
    redis.on('error', (error: NodeJS.ErrnoException) => {
      if (!warned)
        this.#reporter.warn(`A Redis connection failed and keeps trying: ${error.message || error.code}`)
      warned = true
    })
    this.#further.add(redis.once('end', () => this.#further.delete(redis)))
    return redis
  }

  /** Rejects with a `ConnectionError` when the server cannot be used. */
  async ping(name: ConnectionName): Promise<void> {
    await (name === 'database' ? this.sql.raw('select 1') : this[name].ping())
  }

  /** Says that the application depends on a server, which adds its ping to the health checks. Opens nothing. */
  monitor(name: ConnectionName): void {
    this.#health?.set(name, () => this.ping(name))
  }

  /** Lets calls under way finish, then closes what was opened. */
  async close(): Promise<void> {
    this.#closed = true
    for (const redis of this.#further) disconnectRedis(redis)
    await Promise.all([
      this.#sql?.destroy(),
      this.#redis && closeRedis(this.#redis),
      this.#memcached?.close(),
    ])
  }

  #whileOpen(): DatabaseSettings {
    if (this.#closed) throw new AtomicError('The connections are closed; use them before shutdown.')
    return this.#settings
  }
}
