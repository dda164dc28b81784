import { join } from 'node:path'
import type { App } from '@atomicjs/core'
import { CustomDriver, type DriverKind } from '@atomicjs/core/internal'
import { databaseSettings, driverOf, type ConnectionOptions } from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import { CACHE_DRIVERS, cacheSettings, type CacheDriver } from '../settings.ts'
import type { CacheStore } from '../store.ts'
import { CascadeStore } from './cascade.ts'
import { DatabaseStore } from './database.ts'
import { FileStore } from './file.ts'
import { MemcachedStore } from './memcached.ts'
import { MemoryStore } from './memory.ts'
import { RedisStore } from './redis.ts'

const KIND: DriverKind<CacheStore> = {
  name: 'cache',
  file: 'cache',
  contract: 'CacheStore',
  methods: ['read', 'write', 'delete', 'swap', 'clear', 'prune'],
}
const ON_A_SERVER: readonly string[] = ['database', 'redis', 'memcached', 'cascade']

/** An application's stores, each made on first use. */
export class Stores {
  readonly #app: App
  readonly #configured: readonly CacheDriver[]
  readonly #made = new Map<string, CacheStore>()
  readonly #custom: CustomDriver<CacheStore>[] = []

  constructor(app: App, configured: readonly CacheDriver[]) {
    this.#app = app
    this.#configured = configured
    for (const driver of configured) {
      requireDatabasePlugin(app, driver)
      if (driver === 'redis' || driver === 'memcached')
        app.connections.monitor(driver as 'redis' | 'memcached')
      // Made now, so that a faulty one stops the boot rather than the first request.
      if (Object.hasOwn(app.settings(cacheSettings).drivers, driver)) this.get(driver)
    }
  }

  /** In memory each `purpose` has a store of its own, so that a full cache cannot push out a lock or a limit. */
  get(driver: CacheDriver, purpose = 'cache'): CacheStore {
    const name = driver === 'memory' ? `memory ${purpose}` : driver
    const store = this.#made.get(name) ?? this.#create(driver)
    this.#made.set(name, store)
    return store
  }

  async prune(): Promise<number> {
    for (const driver of this.#configured) this.get(driver)
    let removed = 0
    for (const store of this.#made.values()) removed += await store.prune()
    return removed
  }

  async close(): Promise<void> {
    const database = this.#made.get('database') as DatabaseStore | undefined
    const results = await Promise.allSettled([database?.close(), ...this.#custom.map((each) => each.close())])
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }

  #create(driver: CacheDriver): CacheStore {
    const app = this.#app
    const { drivers, memory, cascade } = app.settings(cacheSettings)
    const custom = CustomDriver.chosenIn(app, KIND, { driver, drivers })
    if (custom) {
      this.#custom.push(custom)
      return custom.proxy
    }
    const names: string[] = [...CACHE_DRIVERS, ...Object.keys(drivers)]
    if (!names.includes(driver))
      throw new AtomicError(`There is no cache driver "${driver}". Use one of ${names.join(', ')}.`)
    if (driver === 'memory') return new MemoryStore(memory)
    if (driver === 'file') return new FileStore(join(app.paths.storage, 'cache', 'entries'))
    requireDatabasePlugin(app, driver)
    if (driver === 'redis') return new RedisStore(app.connections)
    if (driver === 'memcached') return new MemcachedStore(app.connections)
    if (driver === 'database') return new DatabaseStore(connectionOf(app))
    const tiers = Object.fromEntries([...cascade.through, 'database'].map((name) => [name, this.get(name)]))
    return new CascadeStore({ tiers, retry: cascade.retry, warn: (message) => app.log.warn(message) })
  }
}

function requireDatabasePlugin(app: App, driver: CacheDriver): void {
  if (!ON_A_SERVER.includes(driver) || app.plugins.has('DatabasePlugin')) return
  throw new AtomicError(
    `The ${driver} driver needs DatabasePlugin. List it in config/providers.ts, or set CACHE_DRIVER, MUTEX_DRIVER and RATE_LIMITER_DRIVER to file or memory.`,
  )
}

function connectionOf(app: App): ConnectionOptions {
  const settings = app.settings(databaseSettings)
  if (driverOf(app.db) !== 'sqlite') return settings
  const { sqlitePath } = app.db.client as { sqlitePath: string }
  return {
    ...settings,
    driver: 'sqlite',
    url: undefined,
    database: sqlitePath.replace(/(\.\w+)?$/, '.cache$&'),
  }
}
