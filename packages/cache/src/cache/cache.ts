import { AtomicError } from '@atomicjs/errors'
import { Area } from '../area.ts'
import { expiryOf } from '../expiry.ts'
import type { Entry, CacheStore } from '../store.ts'
import { Computations } from './computations.ts'
import { decode, encode, isEncoded, type Cached } from './encoding.ts'

export interface CacheOptions {
  /** The largest value, in bytes once encoded. */
  maxValueSize?: number
  /** While this returns false, `remember` computes by itself instead of waiting for another caller. */
  mayWait?: () => boolean
}

/** Fits Memcached's default item, so that a change of driver refuses nothing new. */
export const MAX_VALUE_SIZE = 1_000_000
const PATIENCE = 30_000

/** Values by key. A `ttl` is in seconds: none keeps the value for good, and 0 or less deletes it. */
export class Cache {
  readonly #store: CacheStore
  readonly #area: Area
  readonly #computations: Computations
  readonly #options: CacheOptions

  /** Caches with different `area`s share a store and no keys. */
  constructor(store: CacheStore, options: CacheOptions = {}, area = 'cache') {
    if (!/^[a-z]{1,24}$/.test(area))
      throw new AtomicError("A cache's area must be up to 24 lower-case letters.")
    this.#store = store
    this.#area = new Area(store, area)
    this.#computations = new Computations(this.#area)
    this.#options = options
  }

  /** The value, or `fallback` on a miss. Null, false, 0 and '' are values. */
  get<T = unknown>(key: string): Promise<T | undefined>
  get<T>(key: string, fallback: T): Promise<T>
  async get<T>(key: string, fallback?: T): Promise<T | undefined> {
    const entry = await this.#area.read(key)
    return holdsValue(entry) ? decode<T>(entry.value) : fallback
  }

  async has(key: string): Promise<boolean> {
    return holdsValue(await this.#area.read(key))
  }

  async set(key: string, value: unknown, ttl?: number): Promise<void> {
    await this.#area.write(key, this.#entry(value, ttl))
  }

  /** Stores only if there is no value, and says whether it did. */
  async add(key: string, value: unknown, ttl?: number): Promise<boolean> {
    const entry = this.#entry(value, ttl)
    return this.#area.update(key, (current, now) =>
      holdsValue(current) || entry.expiresAt <= now ? [current, false] : [entry, true],
    )
  }

  /** Says whether there was anything to delete. */
  async delete(key: string): Promise<boolean> {
    return this.#area.delete(key)
  }

  /** Gets and deletes. Of concurrent callers, one gets the value. */
  pull<T = unknown>(key: string): Promise<T | undefined> {
    return this.#area.update(key, (current) => [
      undefined,
      holdsValue(current) ? decode<T>(current.value) : undefined,
    ])
  }

  /** Adds to a number atomically, starting from 0. `ttl` applies only when this creates the value. */
  increment(key: string, step = 1, ttl?: number): Promise<number> {
    return this.#area.update(key, (current, now) => {
      const held = holdsValue(current)
      const count = held ? decode<unknown>(current.value) : 0
      if (typeof count !== 'number')
        throw new AtomicError('The cached value is not a number. Count under another key.')
      if (!Number.isFinite(step))
        throw new AtomicError(`A cached number cannot change by ${step}. Give a number.`)
      return [
        { value: encode(count + step), expiresAt: held ? current.expiresAt : expiryOf(ttl, now) },
        count + step,
      ]
    })
  }

  decrement(key: string, step = 1, ttl?: number): Promise<number> {
    return this.increment(key, -step, ttl)
  }

  /** The value, computed and stored on a miss. Concurrent misses, in any process, share one computation. */
  async remember<T>(key: string, ttl: number, compute: () => T | PromiseLike<T>): Promise<Cached<T>> {
    if (typeof compute !== 'function')
      throw new AtomicError('Call remember(key, ttl, compute) with a function last.')
    if (expiryOf(ttl) === 0) return decode(encode(await compute()))
    const entry = await this.#area.read(key)
    if (holdsValue(entry)) return decode(entry.value)
    const patience = this.#options.mayWait?.() === false ? 0 : PATIENCE
    return decode(
      await this.#computations.obtain(key, async () => this.#entry(await compute(), ttl), patience),
    )
  }

  /** Deletes all of this cache's values, and nothing else in the store. */
  clear(): Promise<void> {
    return this.#area.clear()
  }

  /** Frees the space of expired entries, and counts them. Redis and Memcached do that by themselves. */
  prune(): Promise<number> {
    return this.#store.prune()
  }

  #entry(value: unknown, ttl: number | undefined): Entry {
    const text = encode(value)
    const { maxValueSize = MAX_VALUE_SIZE } = this.#options
    const size = Buffer.byteLength(text)
    if (size <= maxValueSize) return { value: text, expiresAt: expiryOf(ttl) }
    throw new AtomicError(
      `A value of ${size} bytes is over the cache's limit of ${maxValueSize}. Store less, or raise CACHE_MAX_VALUE_SIZE.`,
    )
  }
}

function holdsValue(entry: Entry | undefined): entry is Entry {
  return entry !== undefined && isEncoded(entry.value)
}
