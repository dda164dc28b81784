import { ConfigError } from '@atomicjs/config'
import { defineMiddleware, Plugin, type App } from '@atomicjs/core'
import { inTransaction } from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import { CacheManager } from './cache/cache-manager.ts'
import { Transients } from './cache/transients.ts'
import { cacheCommands } from './commands.ts'
import { RateLimiter } from './limits/rate-limiter.ts'
import { Locks } from './locks/locks.ts'
import { Nonces } from './nonces.ts'
import { cacheSettings, LOCK_DRIVERS, rateLimiterSettings } from './settings.ts'
import type { CacheStore } from './store.ts'
import { Stores } from './stores/stores.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly cache: CacheManager
    readonly transients: Transients
    readonly locks: Locks
    readonly rateLimiter: RateLimiter
    readonly nonces: Nonces
  }
}

/** Offers the cache, transients, locks, rate limits and nonces. Nothing is opened before its first use. */
export class CachePlugin extends Plugin {
  readonly name = 'CachePlugin'
  override readonly core = true
  override readonly after = ['DatabasePlugin']
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [cacheSettings, rateLimiterSettings]
  override readonly commands = cacheCommands
  readonly #stores = new WeakMap<App, Stores>()

  override register(app: App): void {
    const { driver, drivers, maxValueSize, locks } = app.settings(cacheSettings)
    const limits = app.settings(rateLimiterSettings)
    const limitDriver = limits.driver ?? locks.driver
    if (![...LOCK_DRIVERS, ...Object.keys(drivers)].includes(limitDriver)) {
      const { allowed } = rateLimiterSettings.fields.driver
      throw new ConfigError(`RATE_LIMITER_DRIVER is ${JSON.stringify(limitDriver)}. It must be ${allowed}.`)
    }

    const stores = new Stores(app, [driver, locks.driver, limitDriver])
    this.#stores.set(app, stores)
    // Inside a transaction, `remember` must not wait for another caller, who may be waiting for this
    // transaction's locks.
    const options = {
      maxValueSize,
      mayWait: () => !(app.plugins.has('DatabasePlugin') && inTransaction(app.db)),
    }
    app.provide('cache', () => new CacheManager(stores, driver, options))
    app.provide('transients', () => new Transients(stores.get(driver), options))
    app.provide('locks', () => new Locks(stores.get(locks.driver, 'locks')))
    app.provide('nonces', () => new Nonces(stores.get(locks.driver, 'nonces')))
    app.provide('rateLimiter', () => {
      const store = (): CacheStore => stores.get(limitDriver, 'limits')
      return new RateLimiter({ ...limits, store, warn: (message) => app.log.warn(message) })
    })

    const rateLimit = defineMiddleware((...names) => {
      if (names.length === 1) return app.rateLimiter.middleware(names[0] as string)
      throw new AtomicError(
        'rate_limit takes the name of one policy in config/rate_limiter.ts, as in rate_limit:api.',
      )
    })
    app.router.alias('rate_limit', rateLimit)
  }

  override async shutdown(app: App): Promise<void> {
    await this.#stores.get(app)?.close()
  }
}
