import { isDeepStrictEqual } from 'node:util'
import { newIdentity, type Identity } from './session-id.ts'
import type { SessionRecord } from './store.ts'

type Values = Record<string, unknown>

/** The stored session that a request arrived with. */
export interface Loaded extends Identity {
  record: SessionRecord
}

/**
 * What one request has done to its session. Only these changes are saved, laid over whatever the
 * store holds by then, which is why parallel requests keep each other's writes.
 */
export class Draft {
  /** The session this one continues. None after sign-out, or when another user signed in. */
  base: Loaded | undefined
  /** What the session will be stored as. None while it has no reason to exist. */
  identity: Identity | undefined
  userId: string | null
  signedIn = false
  invalidated = false
  /** Undefined marks a key as forgotten. */
  readonly data = new Map<string, unknown>()
  readonly flash = new Map<string, unknown>()
  readonly spentFlash = new Set<string>()
  /** A token or a sign-in depends on the identity, so it stays even with no data. */
  #needed = false

  constructor(readonly loaded: Loaded | undefined) {
    this.base = this.identity = loaded
    this.userId = loaded?.record.userId ?? null
  }

  get changed(): boolean {
    return this.identity !== this.loaded || this.data.size + this.flash.size + this.spentFlash.size > 0
  }

  /** Brings the session into being. */
  start(): Identity {
    return (this.identity ??= newIdentity())
  }

  /** As `start`, for a session that must exist whether or not it holds data. */
  keep(): Identity {
    this.#needed = true
    return this.start()
  }

  renew(): void {
    this.identity = undefined
    this.keep()
  }

  forget(key: string): void {
    if (this.base) this.data.set(key, undefined)
    else if (this.data.delete(key) && !this.#needed && this.data.size + this.flash.size === 0)
      this.identity = undefined
  }

  clear(): void {
    this.base = this.identity = undefined
    this.userId = null
    this.#needed = false
    this.data.clear()
    this.flash.clear()
  }

  dataOver(current: Values = {}): Values {
    const merged = new Map([...Object.entries(current), ...this.data])
    return Object.fromEntries([...merged].filter(([, value]) => value !== undefined))
  }

  flashOver(current: Values = {}): Values {
    // A parallel request may have flashed something new under a key that this one has shown.
    const shown = ([key, value]: [string, unknown]): boolean =>
      this.spentFlash.has(key) && isDeepStrictEqual(value, this.loaded?.record.flash[key])
    return Object.fromEntries([...Object.entries(current).filter((entry) => !shown(entry)), ...this.flash])
  }
}
