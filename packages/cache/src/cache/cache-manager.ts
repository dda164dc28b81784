import type { CacheDriver } from '../settings.ts'
import type { Stores } from '../stores/stores.ts'
import { Cache, type CacheOptions } from './cache.ts'

/** `app.cache`: the cache on `CACHE_DRIVER`, and the way to those on other drivers. */
export class CacheManager extends Cache {
  readonly #stores: Stores
  readonly #options: CacheOptions
  readonly #caches = new Map<CacheDriver, Cache>()

  /** @internal */
  constructor(stores: Stores, driver: CacheDriver, options: CacheOptions) {
    super(stores.get(driver), options)
    this.#stores = stores
    this.#options = options
    this.#caches.set(driver, this)
  }

  store(driver: CacheDriver): Cache {
    const cache = this.#caches.get(driver) ?? new Cache(this.#stores.get(driver), this.#options)
    this.#caches.set(driver, cache)
    return cache
  }

  /** The cache on Redis, or else Memcached, or else the database: the first that answers. */
  cascade(): Cache {
    return this.store('cascade')
  }

  /** Frees the space of expired values, locks, limits and nonces on every driver in use, and counts them. */
  override prune(): Promise<number> {
    return this.#stores.prune()
  }
}
