import type { Entry, CacheStore, StoredEntry } from '../store.ts'

export interface MemoryStoreOptions {
  maxEntries?: number
  /** Counted as two bytes for each character of keys and values. */
  maxBytes?: number
}

export const MEMORY_DEFAULTS = { maxEntries: 10_000, maxBytes: 64 * 1024 * 1024 }

/** Keeps entries in this process. Past either bound, the least recently used ones go. */
export class MemoryStore implements CacheStore {
  readonly #entries = new Map<string, StoredEntry>()
  readonly #maxEntries: number
  readonly #maxBytes: number
  #bytes = 0
  #revision = 0

  constructor({ maxEntries, maxBytes }: MemoryStoreOptions = {}) {
    this.#maxEntries = maxEntries ?? MEMORY_DEFAULTS.maxEntries
    this.#maxBytes = maxBytes ?? MEMORY_DEFAULTS.maxBytes
  }

  async read(area: string, key: string): Promise<StoredEntry | undefined> {
    const id = `${area}/${key}`
    const entry = this.#live(id)
    // A Map keeps the order of insertion, so this makes it the last to go.
    if (entry && this.#entries.delete(id)) this.#entries.set(id, entry)
    return entry
  }

  async write(area: string, key: string, entry: Entry): Promise<void> {
    this.#put(`${area}/${key}`, entry)
  }

  async delete(area: string, key: string): Promise<boolean> {
    const id = `${area}/${key}`
    const existed = this.#live(id) !== undefined
    this.#remove(id)
    return existed
  }

  async swap(
    area: string,
    key: string,
    seen: StoredEntry | undefined,
    next: Entry | undefined,
  ): Promise<boolean> {
    const id = `${area}/${key}`
    if (this.#live(id)?.revision !== seen?.revision) return false
    if (next) this.#put(id, next)
    else this.#remove(id)
    return true
  }

  async clear(area: string): Promise<void> {
    for (const id of this.#entries.keys()) if (id.startsWith(`${area}/`)) this.#remove(id)
  }

  async prune(): Promise<number> {
    const before = this.#entries.size
    for (const id of this.#entries.keys()) if (!this.#live(id)) this.#remove(id)
    return before - this.#entries.size
  }

  #live(id: string): StoredEntry | undefined {
    const entry = this.#entries.get(id)
    return entry && entry.expiresAt > Date.now() ? entry : undefined
  }

  #put(id: string, { value, expiresAt }: Entry): void {
    this.#remove(id)
    if (sizeOf(id, value) > this.#maxBytes) return
    this.#entries.set(id, { value, expiresAt, revision: String(++this.#revision) })
    this.#bytes += sizeOf(id, value)
    while (this.#entries.size > this.#maxEntries || this.#bytes > this.#maxBytes) {
      this.#remove(this.#entries.keys().next().value as string)
    }
  }

  #remove(id: string): void {
    const entry = this.#entries.get(id)
    if (entry && this.#entries.delete(id)) this.#bytes -= sizeOf(id, entry.value)
  }
}

function sizeOf(id: string, value: string): number {
  return 2 * (id.length + value.length)
}
