/** The `expiresAt` of an entry that does not expire. */
export const NEVER = Number.MAX_SAFE_INTEGER

export interface Entry {
  value: string
  /** In milliseconds since 1970. */
  expiresAt: number
}

export interface StoredEntry extends Entry {
  /** Tells {@link CacheStore.swap} which state of the key was read. */
  revision: string
}

/**
 * Expiring text with compare-and-swap, which is all that the cache, locks, limits and nonces need.
 * An `area` is lower-case letters and hyphens, and a `key` up to 128 printable ASCII characters. Expired means absent.
 */
export interface CacheStore {
  read(area: string, key: string): Promise<StoredEntry | undefined>
  write(area: string, key: string, entry: Entry): Promise<void>
  /** Says whether there was an entry. Of concurrent callers, one at most gets true. */
  delete(area: string, key: string): Promise<boolean>
  /** Replaces `seen` with `next` unless the key has changed since, and says whether it did. Undefined is no entry. */
  swap(area: string, key: string, seen: StoredEntry | undefined, next: Entry | undefined): Promise<boolean>
  clear(area: string): Promise<void>
  /** Removes the expired entries of every area, and counts them. */
  prune(): Promise<number>
}
