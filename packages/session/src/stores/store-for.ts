import type { App } from '@atomicjs/core'
import type {} from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import type { SessionStore } from '../store.ts'
import { DatabaseStore } from './database.ts'
import { MemoryStore } from './memory.ts'

/** The store that `SESSION_DRIVER` names. No connection is made until a session is used. */
export function storeFor(app: App, driver: 'database' | 'memory'): SessionStore {
  if (driver === 'memory') return new MemoryStore()
  if (!('db' in (app as object))) {
    throw new AtomicError(
      `SESSION_DRIVER=${driver} needs DatabasePlugin; add it to config/providers.ts, or choose another driver.`,
    )
  }
  return new DatabaseStore(() => app.db)
}
