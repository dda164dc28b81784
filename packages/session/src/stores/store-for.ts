import { join } from 'node:path'
import type { App } from '@atomicjs/core'
import type {} from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import type { SessionStore } from '../store.ts'
import { DatabaseStore } from './database.ts'
import { FileStore } from './file.ts'
import { MemoryStore } from './memory.ts'
import { RedisStore } from './redis.ts'

export const DRIVERS = ['database', 'redis', 'file', 'memory'] as const

/** The store that `SESSION_DRIVER` names. No connection is made until a session is used. */
export function storeFor(app: App, driver: (typeof DRIVERS)[number]): SessionStore {
  if (driver === 'memory') return new MemoryStore()
  if (driver === 'file') return new FileStore(join(app.paths.storage, 'sessions'))
  if (!('db' in (app as object))) {
    throw new AtomicError(
      `SESSION_DRIVER=${driver} needs DatabasePlugin; add it to config/providers.ts, or choose the file driver.`,
    )
  }
  if (driver === 'database') return new DatabaseStore(app.connections)
  app.connections.monitor('redis')
  return new RedisStore(app.connections)
}
