// The public face of the drivers, which are loaded on first use.
import { Connections, driverOf, type ConnectionOptions, type Knex } from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import type { JobStore } from './drivers/custom/job-store.ts'
import type { QueueDriver } from './drivers/driver.ts'
import type { RedisStoreOptions } from './drivers/redis/redis-driver.ts'
import { up } from './migrations/20260101000400_create_queue_tables.ts'

/** Where a queue keeps its jobs. */
export type QueueStore = DatabaseStore | RedisStore | CustomStore

export interface DatabaseStoreOptions {
  /**
   * On MySQL and PostgreSQL, the same database once more, for a small pool that only workers use.
   * Without it, jobs that hold every connection for a whole lease lose their leases.
   */
  workers?: ConnectionOptions
}

const WORKER_POOL = 4

/** Jobs in SQLite, MySQL or PostgreSQL. */
export class DatabaseStore {
  readonly #connections: Pick<Connections, 'sql'>
  readonly #workers: ConnectionOptions | undefined

  constructor(connections: Pick<Connections, 'sql'>, { workers }: DatabaseStoreOptions = {}) {
    this.#connections = connections
    this.#workers = workers
  }

  /** Creates the tables unless they exist, where there is no application to migrate them. */
  static async createTables(db: Knex): Promise<void> {
    if (!(await db.schema.hasTable('queue_jobs'))) await up(db)
  }

  /** @internal */
  async open(): Promise<QueueDriver> {
    const { DatabaseDriver } = await import('./drivers/database/database-driver.ts')
    const { sql } = this.#connections
    const workers = driverOf(sql) === 'sqlite' ? undefined : this.#workers
    return new DatabaseDriver(sql, workers && new Connections({ ...workers, pool: WORKER_POOL }))
  }
}

/** The queue's scripts work on many keys at once, which a cluster spreads over its nodes. */
export function refuseCluster(redis: ConnectionOptions['redis']): void {
  if (!redis?.clusterNodes?.length) return
  throw new AtomicError(
    'The queue cannot use a Redis Cluster. Set QUEUE_DRIVER=database, or use REDIS_SENTINELS in place of REDIS_CLUSTER_NODES.',
  )
}

/** Jobs in Redis, through BullMQ. It opens connections of its own, which `queue.close()` closes. */
export class RedisStore {
  readonly #options: RedisStoreOptions | undefined

  constructor(options?: RedisStoreOptions) {
    refuseCluster(options?.redis)
    this.#options = options
  }

  /** @internal */
  async open(): Promise<QueueDriver> {
    const { RedisDriver } = await import('./drivers/redis/redis-driver.ts')
    return new RedisDriver(this.#options)
  }
}

/** Jobs in a store that the application brings. */
export class CustomStore {
  readonly #store: JobStore
  readonly #db: Knex
  readonly #warn: (message: string) => void

  /** @internal */
  constructor(store: JobStore, db: Knex, warn: (message: string) => void) {
    this.#store = store
    this.#db = db
    this.#warn = warn
  }

  /** @internal */
  async open(): Promise<QueueDriver> {
    const { JobStoreDriver } = await import('./drivers/custom/job-store-driver.ts')
    return new JobStoreDriver(this.#store, this.#db, this.#warn)
  }
}
