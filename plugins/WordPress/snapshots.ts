import { createHash, randomUUID } from 'node:crypto'
import type { App } from '@atomicjs/core'
import type { Collection } from './collection.ts'
import type { Entry } from './types.ts'

const PART_BYTES = 256 * 1024
const LOCK = { wait: 120 }

/** Whole collections in the cache. Each is an index of parts, since a site outgrows one cached value. */
export class Snapshots {
  readonly #app: App
  readonly #prefix: string
  readonly #ttl: number

  constructor(app: App, site: string, ttl: number) {
    this.#app = app
    this.#prefix = `wordpress:v1:${createHash('sha256').update(site).digest('hex').slice(0, 12)}`
    this.#ttl = ttl
  }

  async read<T extends Entry>(collection: Collection<T, never>): Promise<T[]> {
    const key = this.#keyOf(collection.name)
    const fill = async (): Promise<T[]> =>
      (await this.#load<T>(key)) ?? this.#store(key, await collection.all())
    return (await this.#load<T>(key)) ?? this.#app.locks.withLock(key, fill, LOCK)
  }

  refresh<T extends Entry>(collection: Collection<T, never>): Promise<T[]> {
    const key = this.#keyOf(collection.name)
    return this.#app.locks.withLock(key, async () => this.#store(key, await collection.all()), LOCK)
  }

  #keyOf(name: string): string {
    return `${this.#prefix}:${name}`
  }

  async #load<T>(key: string): Promise<T[] | undefined> {
    const { cache } = this.#app
    const index = await cache.get<string[]>(key)
    if (!index) return undefined
    const parts = await Promise.all(index.map((part) => cache.get<T[]>(part)))
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined
  }

  /** The index changes last, so that readers see the old copy or the new one and never a mixture. */
  async #store<T>(key: string, items: T[]): Promise<T[]> {
    const { cache } = this.#app
    const old = (await cache.get<string[]>(key)) ?? []
    const index: string[] = []
    for (const part of intoParts(items)) {
      const partKey = `${this.#prefix}:part:${randomUUID()}`
      await cache.set(partKey, part, this.#ttl + 60)
      index.push(partKey)
    }
    await cache.set(key, index, this.#ttl)
    for (const partKey of old) await cache.delete(partKey)
    return items
  }
}

function* intoParts<T>(items: T[]): Generator<T[]> {
  let part: T[] = []
  let bytes = 0
  for (const item of items) {
    const size = Buffer.byteLength(JSON.stringify(item))
    if (part.length > 0 && bytes + size > PART_BYTES) {
      yield part
      part = []
      bytes = 0
    }
    part.push(item)
    bytes += size
  }
  if (part.length > 0) yield part
}
