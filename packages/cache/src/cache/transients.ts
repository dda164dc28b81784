import { requireTtl } from '../expiry.ts'
import type { CacheStore } from '../store.ts'
import { Cache, type CacheOptions } from './cache.ts'
import type { Cached } from './encoding.ts'

/** Cached values that must expire, under keys of their own. */
export class Transients {
  readonly #cache: Cache

  constructor(store: CacheStore, options: CacheOptions = {}) {
    this.#cache = new Cache(store, options, 'transients')
  }

  get<T = unknown>(key: string): Promise<T | undefined> {
    return this.#cache.get<T>(key)
  }

  has(key: string): Promise<boolean> {
    return this.#cache.has(key)
  }

  async set(key: string, value: unknown, ttl: number): Promise<void> {
    await this.#cache.set(key, value, requireTtl('A transient', ttl))
  }

  async remember<T>(key: string, ttl: number, compute: () => T | PromiseLike<T>): Promise<Cached<T>> {
    return this.#cache.remember(key, requireTtl('A transient', ttl), compute)
  }

  delete(key: string): Promise<boolean> {
    return this.#cache.delete(key)
  }

  clear(): Promise<void> {
    return this.#cache.clear()
  }
}
