import { randomBytes, randomUUID } from 'node:crypto'
import { join } from 'node:path'
import type { App, AppOptions } from '@atomicjs/core'
import { feature } from './features.ts'

const OWN_PREFIX = /^test[\da-f]{8}_$/

/** Variables win over `config/`, so these keep a test away from whatever servers are named there. */
export function testEnvironment(
  storage: string,
  given: AppOptions['env'] = {},
): NonNullable<AppOptions['env']> {
  const id = `test${randomBytes(4).toString('hex')}`
  const ownDatabase = given.DATABASE_URL !== undefined || given.DB_DRIVER !== undefined
  return {
    APP_ENV: 'test',
    APP_KEY: randomBytes(32).toString('base64'),
    APP_UUID: randomUUID(),
    APP_ENCRYPTION_KEY: randomBytes(32).toString('base64'),
    HOST: '127.0.0.1',
    PORT: '0',
    STORAGE_PATH: storage,
    BCRYPT_ROUNDS: '4',
    MAIL_DRIVER: 'log',
    CACHE_DRIVER: 'database',
    SESSION_DRIVER: 'database',
    QUEUE_DRIVER: 'database',
    MUTEX_DRIVER: 'database',
    RATE_LIMITER_DRIVER: 'database',
    UPLOAD_DRIVER: 'disk',
    UPLOAD_PATH: 'uploads',
    REDIS_PREFIX: `${id}:`,
    MEMCACHED_PREFIX: `${id}:`,
    ...(ownDatabase
      ? { DB_PREFIX: `${id}_` }
      : { DATABASE_URL: `sqlite://${encodeURI(join(storage, 'database.sqlite'))}` }),
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  }
}

/**
 * Drops the test's tables. It does so only under a prefix that `testEnvironment` made up, so no existing table
 * is touched.
 */
export async function dropServerTables(app: App): Promise<void> {
  if (!('migrator' in app) || !OWN_PREFIX.test(app.env.DB_PREFIX ?? '') || app.stopping.aborted) return
  while ((await feature(app, 'migrator').rollback()).length > 0);
  const { db } = app as unknown as { db: { schema: { dropTableIfExists(name: string): Promise<void> } } }
  await db.schema.dropTableIfExists('migrations')
}
