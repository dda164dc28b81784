import { resolve } from 'node:path'
import type { RequestHandler } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { Redis, RedisOptions } from 'ioredis'
import type { Knex } from 'knex'
import type { ConnectionOptions } from '../settings.ts'
import { clientOf, type Reporter } from '../sql/client.ts'
import { createKnex } from '../sql/create-knex.ts'
import { replicaReads } from '../sql/replicas/middleware.ts'
import { ReadRouting } from '../sql/replicas/read-routing.ts'
import { Memcached } from './memcached.ts'
import { closeRedis, createRedis, createSharedRedis, disconnectRedis } from './redis/clients.ts'
import { redisOptions } from './redis/options.ts'
import { checkRedisWritable, primariesOf } from './redis/primaries.ts'
import { resolveOptions, type ResolvedSettings } from './resolve-options.ts'

export type ConnectionName = 'database' | 'redis' | 'memcached'

interface ConnectionsContext extends Partial<Reporter> {
  /** Where a SQLite file with a relative name is kept. The working directory by default. */
  folder?: string
  /** Receives the checks of {@link Connections.monitor}. */
  health?: Map<string, () => Promise<unknown>>
}

/** The SQL, Redis and Memcached connections of one application. Each is loaded and opened on first use. */
export class Connections {
  readonly #settings: ResolvedSettings
  readonly #reporter: Reporter
  readonly #health: ConnectionsContext['health']
  readonly #extraRedis = new Set<Redis>()
  readonly #routing: ReadRouting | undefined
  #sql: Knex | undefined
  #redis: Redis | undefined
  #memcached: Memcached | undefined
  #closed = false

  constructor(
    options: ConnectionOptions = {},
    { folder = '.', health, warn, report }: ConnectionsContext = {},
  ) {
    const settings = (this.#settings = resolveOptions(options))
    if (settings.driver === 'sqlite' && settings.database !== ':memory:') {
      settings.database = resolve(folder, settings.database ?? 'database.sqlite')
    }
    this.#reporter = { warn: warn ?? console.warn, report: report ?? console.error }
    this.#health = health
    if (settings.replicaSettings.length > 0) this.#routing = new ReadRouting()
  }

  get sql(): Knex {
    return (this.#sql ??= createKnex(this.#whileOpen(), this.#reporter, this.#routing))
  }

  /**
   * Shared and auto-pipelined, and adds the prefix to keys. Not for blocking commands or subscriptions.
   * With `REDIS_CLUSTER_NODES` it is an ioredis `Cluster`, and `isCluster` is true.
   */
  get redis(): Redis {
    return (this.#redis ??= createSharedRedis(this.#whileOpen(), this.#extraRedis))
  }

  get memcached(): Memcached {
    return (this.#memcached ??= new Memcached(this.#whileOpen()))
  }

  /** Runs work whose reads all go to the primary. */
  async onPrimary<T>(work: () => T | PromiseLike<T>): Promise<T> {
    return this.#routing ? this.#routing.within(false, work) : work()
  }

  /** Runs work whose reads may go to a replica, until it writes. With no replicas it only runs the work. */
  async onReplica<T>(work: () => T | PromiseLike<T>): Promise<T> {
    return this.#routing ? this.#routing.within(true, work) : work()
  }

  /** @internal Undefined without replicas, so that requests pay nothing for them. */
  get replicaMiddleware(): RequestHandler | undefined {
    return this.#routing && replicaReads(this.#routing, this.#settings.replicaLag)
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
    const redis = createRedis(this.#whileOpen(), options)
    let warned = false
    redis.on('ready', () => (warned = false))
    redis.on('error', (error: NodeJS.ErrnoException) => {
      if (!warned)
        this.#reporter.warn(`A Redis connection failed and keeps trying: ${error.message || error.code}`)
      warned = true
    })
    this.#extraRedis.add(redis.once('end', () => this.#extraRedis.delete(redis)))
    return redis
  }

  /** The servers on which to run a command such as `SCAN`: every primary of a cluster, or else `redis` alone. */
  redisPrimaries(): Promise<Redis[]> {
    return primariesOf(this.redis)
  }

  /** Rejects with a `ConnectionError` when the server cannot be used. */
  async ping(name: ConnectionName): Promise<void> {
    await (name === 'database' ? this.sql.raw('select 1') : this[name].ping())
  }

  /** Says that the application depends on a server, so that it is unready while that takes no writes. Opens nothing. */
  monitor(name: ConnectionName): void {
    this.#health?.set(name, () => this.#checkWritable(name))
  }

  /** Lets calls under way finish, then closes what was opened. */
  async close(): Promise<void> {
    this.#closed = true
    for (const redis of this.#extraRedis) disconnectRedis(redis)
    await Promise.all([
      this.#sql?.destroy(),
      this.#redis && closeRedis(this.#redis),
      this.#memcached?.close(),
    ])
  }

  async #checkWritable(name: ConnectionName): Promise<void> {
    if (name === 'redis') await checkRedisWritable(this.redis)
    else if (name === 'memcached') await this.memcached.set('health-check', '', 1)
    else await (clientOf(this.sql).checkWritable?.() ?? this.ping(name))
  }

  #whileOpen(): ResolvedSettings {
    if (this.#closed) throw new AtomicError('The connections are closed; use them before shutdown.')
    return this.#settings
  }
}
