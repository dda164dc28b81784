import { join } from 'node:path'
import type { App, DriverFactory } from '@atomicjs/core'
import { CustomDriver, type DriverKind } from '@atomicjs/core/internal'
import type {} from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import type { SessionStore } from '../store.ts'
import { DatabaseStore } from './database.ts'
import { FileStore } from './file.ts'
import { MemoryStore } from './memory.ts'
import { RedisStore } from './redis.ts'

export const DRIVERS = ['database', 'redis', 'file', 'memory'] as const

const KIND: DriverKind<SessionStore> = {
  name: 'session',
  file: 'session',
  contract: 'SessionStore',
  methods: ['read', 'create', 'update', 'delete', 'ofUser', 'prune'],
}

/** The store that `SESSION_DRIVER` names. A built-in one makes no connection until a session is used. */
export function storeFor(app: App, driver: string): SessionStore {
  const drivers = app.config.get<Record<string, DriverFactory<SessionStore>>>('SESSION_CONFIG.drivers')
  const custom = CustomDriver.chosenIn(app, KIND, { driver, drivers })
  if (custom) {
    // Last, because the application's own callbacks may still use sessions.
    app.hooks.addAction('shutdown', () => custom.close(), Number.MAX_SAFE_INTEGER)
    return custom.proxy
  }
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
