import { randomUUID } from 'node:crypto'
import type { Connections } from '@atomicjs/database'
import type { Entry, CacheStore, StoredEntry } from '../store.ts'

// Memcached's clock ticks in whole seconds and may expire an item early, so entries carry their own expiry.
const GRACE = 2
const EXPIRED = -1

/** Keeps entries in Memcached. It cannot list keys, so clearing gives an area a new generation. */
export class MemcachedStore implements CacheStore {
  readonly #connections: Connections

  constructor(connections: Connections) {
    this.#connections = connections
  }

  async read(area: string, key: string): Promise<StoredEntry | undefined> {
    return (await this.#find(area, key)).live
  }

  async write(area: string, key: string, entry: Entry): Promise<void> {
    const generation = await this.#generation(area)
    await this.#connections.memcached.set(`${area}/${key}`, textOf(generation, entry), lifeOf(entry))
  }

  async delete(area: string, key: string): Promise<boolean> {
    const { memcached } = this.#connections
    const [{ live }, deleted] = await Promise.all([this.#find(area, key), memcached.delete(`${area}/${key}`)])
    return deleted && live !== undefined
  }

  async swap(
    area: string,
    key: string,
    seen: StoredEntry | undefined,
    next: Entry | undefined,
  ): Promise<boolean> {
    const { memcached } = this.#connections
    const { generation, token, live } = await this.#find(area, key)
    if (live?.revision !== seen?.revision) return false
    const [text, life] = next ? [textOf(generation, next), lifeOf(next)] : ['', EXPIRED]
    return token
      ? memcached.cas(`${area}/${key}`, text, token, life)
      : memcached.add(`${area}/${key}`, text, life)
  }

  async clear(area: string): Promise<void> {
    await this.#connections.memcached.set(`${area}/`, randomUUID())
  }

  async prune(): Promise<number> {
    return 0
  }

  /** `token` is Memcached's CAS token. An expired or cleared item has one too, which is needed to replace it. */
  async #find(
    area: string,
    key: string,
  ): Promise<{ generation: string; token?: string; live?: StoredEntry }> {
    const { memcached } = this.#connections
    const [generation, item] = await Promise.all([this.#generation(area), memcached.gets(`${area}/${key}`)])
    if (!item) return { generation }
    const text = item.value.toString()
    const gap = text.indexOf(' ', generation.length + 1)
    const expiresAt = Number(text.slice(generation.length + 1, gap))
    const live = text.startsWith(generation) && expiresAt > Date.now()
    const entry = { value: text.slice(gap + 1), expiresAt, revision: text }
    return { generation, token: item.token, live: live ? entry : undefined }
  }

  /** Random, so that losing it to eviction cannot bring cleared entries back. */
  async #generation(area: string): Promise<string> {
    const { memcached } = this.#connections
    const known = await memcached.get(`${area}/`)
    if (known) return known.toString()
    const fresh = randomUUID()
    return (await memcached.add(`${area}/`, fresh)) ? fresh : this.#generation(area)
  }
}

function textOf(generation: string, { value, expiresAt }: Entry): string {
  return `${generation} ${expiresAt} ${value}`
}

function lifeOf({ expiresAt }: Entry): number {
  return Math.max(0, expiresAt - Date.now()) / 1000 + GRACE
}
