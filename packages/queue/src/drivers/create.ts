import type { Knex } from '@atomicjs/database'
import type { QueueDriver } from './driver.ts'
import type { RedisDriverOptions } from './redis/redis-driver.ts'

/** A driver that is loaded on first use. */
export type DriverFactory = () => Promise<QueueDriver>

/** Jobs in SQLite, MySQL or PostgreSQL. `db` is the `sql` of a `Connections`. */
export function databaseDriver(db: Knex): DriverFactory {
  return async () => new (await import('./database/database-driver.ts')).DatabaseDriver(db)
}

/** Jobs in Redis, through BullMQ. */
export function redisDriver(options?: RedisDriverOptions): DriverFactory {
  return async () => new (await import('./redis/redis-driver.ts')).RedisDriver(options)
}
