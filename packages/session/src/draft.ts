import { isDeepStrictEqual } from 'node:util'
import type { Identity } from './session-id.ts'
import type { SessionRecord } from './store.ts'

type Values = Record<string, unknown>

/** A stored session, as far as a request needs to know it. */
export interface Loaded extends Identity {
  record: Pick<SessionRecord, 'userId' | 'data' | 'flash' | 'cookie'>
  /** Other live sessions whose cookies came with the same request. They end when this one is invalidated. */
  duplicates?: readonly { id: string; userId: string | null }[] | undefined
}

/**
 * What one request has done to its session. Only these changes are saved, laid over whatever the
 * store holds by then, which is why parallel requests keep each other's writes.
 */
export class Draft {
  /** The stored session whose data carries over. Undefined after sign-out, or when another user signed in. */
  base: Loaded | undefined
  /** The id and secret to store the session under. Undefined while there is nothing to store. */
  identity: Identity | undefined
  userId: string | null
  signedIn = false
  invalidated = false
  /** Asks for a save although no value has changed, to restart the idle time. */
  touched = false
  /** Undefined leaves the cookie's lifetime as it is. */
  cookie: SessionRecord['cookie']
  /** Undefined marks a key as forgotten. */
  readonly data = new Map<string, unknown>()
  readonly flash = new Map<string, unknown>()
  readonly shownFlash = new Set<string>()
  readonly #newIdentity: () => Identity
  /** A token or a sign-in depends on the identity, so the session is stored even with no data. */
  #needed = false

  constructor(
    readonly loaded: Loaded | undefined,
    newIdentity: () => Identity,
  ) {
    this.base = this.identity = loaded
    this.userId = loaded?.record.userId ?? null
    this.#newIdentity = newIdentity
  }

  get changed(): boolean {
    if (this.identity !== this.loaded) return true
    if (!this.identity) return false
    return (
      this.touched || this.cookie !== undefined || this.data.size + this.flash.size + this.shownFlash.size > 0
    )
  }

  /** Gives the session an identity, unless it has one. */
  start(): Identity {
    return (this.identity ??= this.#newIdentity())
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

  /** Undefined forgets the key. */
  write(key: string, value: unknown): void {
    if (value !== undefined) {
      this.start()
      this.data.set(key, value)
    } else if (this.base) this.data.set(key, undefined)
    else if (this.data.delete(key) && !this.#needed && this.data.size + this.flash.size === 0)
      this.identity = undefined
  }

  clear(): void {
    this.base = this.identity = this.cookie = undefined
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
      this.shownFlash.has(key) && isDeepStrictEqual(value, this.loaded?.record.flash[key])
    return Object.fromEntries([...Object.entries(current).filter((entry) => !shown(entry)), ...this.flash])
  }

  cookieOver(current: SessionRecord['cookie']): SessionRecord['cookie'] {
    return this.cookie === undefined ? current : this.cookie
  }

  /** The session as the rest of this request sees it after a save. New flash is for later requests only. */
  applied(): Loaded | undefined {
    if (!this.identity) return undefined
    const { data, flash = {}, cookie } = this.base?.record ?? {}
    return {
      id: this.identity.id,
      secret: this.identity.secret,
      record: { userId: this.userId, data: this.dataOver(data), flash, cookie: this.cookieOver(cookie) },
      duplicates: this.loaded?.duplicates,
    }
  }
}
