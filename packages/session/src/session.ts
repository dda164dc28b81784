/* oxlint-disable typescript/no-unsafe-declaration-merging -- express/properties.ts supplies the properties */
import { freezeMethods } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'
import { maskedToken } from './csrf/token.ts'
import type { Draft } from './draft.ts'
import type { ExpressCookie } from './express/express-cookie.ts'
import { own, plainCopy } from './plain-value.ts'
import { NOT_LOADED, type Callback, type Saver } from './saver.ts'
import { STATE, type SessionState } from './state.ts'

export const OLD_INPUT = '_old'
export const ERRORS = '_errors'
/** Where a value assigned to `req.session.userId` is kept, apart from the user whom `setUser` signed in. */
export const ASSIGNED_USER_ID = '_userId'

const MAX_USER_ID = 191

/** Declare the properties of `req.session` here, with `declare module '@atomicjs/session'`. */
export interface SessionData {}

export interface Session extends Partial<SessionData> {
  /** As in express-session. Only `maxAge` and `expires` can be changed. */
  readonly cookie: ExpressCookie
}

/** One visitor's session, for the length of one request. Changes are saved before the response is sent. */
export class Session {
  readonly #state: SessionState
  readonly #saver: Saver

  /** @internal */
  constructor(state: SessionState, saver: Saver) {
    this.#state = state
    this.#saver = saver
    // Only `req.session`, a proxy of this object, saves properties. Here they would be lost unnoticed.
    Object.preventExtensions(this)
  }

  /** @internal */
  get [STATE](): { state: SessionState; loaded: boolean } {
    return { state: this.#state, loaded: this.#saver !== NOT_LOADED }
  }

  /** Names the session in lists and events, and is safe to show. Null until there is something to keep. */
  get id(): string | null {
    return this.#state.identity?.id ?? null
  }

  get userId(): string | null {
    return this.#state.userId
  }

  all(): Record<string, unknown> {
    return this.#state.all()
  }

  /** Changing the object you get saves nothing: `set` it again. */
  get<T = unknown>(key: string): T | null
  get(key: string, fallback: string): string
  get(key: string, fallback: number): number
  get(key: string, fallback: boolean): boolean
  get<T>(key: string, fallback: T): T
  get(key: string, fallback: unknown = null): unknown {
    return this.#state.value(key) ?? fallback
  }

  /** Whether a key holds anything but null. */
  has(key: string): boolean {
    return this.get(key) !== null
  }

  /** Whether a key is there, even with null. */
  exists(key: string): boolean {
    return this.#state.value(key) !== undefined
  }

  set(key: string, value: unknown): void {
    this.put({ [key]: value })
  }

  put(values: Readonly<Record<string, unknown>>): void {
    const copies = Object.entries(values).map(([key, value]) => [key, plainCopy(key, value)] as const)
    for (const [key, copy] of copies) {
      if (copy === undefined) this.delete(key)
      else this.#write(key, copy)
    }
  }

  delete(key: string): void {
    if (this.exists(key)) this.#write(key, undefined)
  }

  forget(keys: string | readonly string[]): void {
    for (const key of [keys].flat()) this.delete(key)
  }

  /** Gets a value and deletes it. */
  pull<T = unknown>(key: string): T | null
  pull(key: string, fallback: string): string
  pull(key: string, fallback: number): number
  pull(key: string, fallback: boolean): boolean
  pull<T>(key: string, fallback: T): T
  pull(key: string, fallback: unknown = null): unknown {
    const value = this.get(key, fallback)
    this.delete(key)
    return value
  }

  /** Deletes everything, the session included. The same as {@link invalidate}. */
  flush(): void {
    this.invalidate()
  }

  /** Ends the session, as at sign-out. Anything written afterwards starts a new one. */
  invalidate(): void {
    this.#change().invalidated = true
    this.#state.clear()
  }

  /** Moves the session to a new id and CSRF token. Call it whenever its privileges change. */
  regenerate(): void
  /** As in express-session: ends the session, and starts an empty one. */
  regenerate(callback: (error?: Error) => void): this
  regenerate(callback?: (error?: Error) => void): this | void {
    if (typeof callback !== 'function') return this.#change().renew()
    return this.#saveAfter(callback, () => {
      this.invalidate()
      this.#state.draft().keep()
    })
  }

  /** As in express-session: ends the session, and calls back when the store has deleted it. */
  destroy(callback?: (error?: Error) => void): this {
    return this.#saveAfter(callback, () => {
      // Deleting needs no cookie, so it also works after the response has begun.
      if (this.#saver === NOT_LOADED) this.#saver.willChange()
      this.#state.draft().invalidated = true
      this.#state.clear()
    })
  }

  /** As in express-session: saves now. A response waits for its session's save without this. */
  save(callback?: (error?: Error) => void): this {
    return this.#saveAfter(callback, () => {
      // Whoever has read `req.sessionID` expects to find the session under it.
      if (this.#state.hasReservedId && this.#saver.open) this.#change().keep()
    })
  }

  /** As in express-session: drops unsaved changes, and reads the session from the store again. */
  reload(callback: (error?: Error) => void): this {
    this.#saver.reload().then(
      () => process.nextTick(callback),
      (error: unknown) => process.nextTick(callback, error),
    )
    return this
  }

  /** As in express-session: restarts the idle time, and the cookie's `maxAge` if it was given one. */
  touch(): this {
    const { identity, cookie } = this.#state
    if (!identity || !this.#saver.open) return this
    const draft = this.#change()
    draft.touched = true
    if (cookie) draft.cookie = { maxAge: cookie.maxAge, expiresAt: Date.now() + cookie.maxAge }
    return this
  }

  /** The same as {@link touch}. */
  resetMaxAge(): this {
    return this.touch()
  }

  /** Signs a user in under a new id. A guest's data stays, and another user's does not. */
  setUser(userId: string | number | null): void {
    const id = userId === null ? null : String(userId)
    if (userId === undefined || id === '' || (id && id.length > MAX_USER_ID)) {
      throw new AtomicError(`setUser needs a user id of 1 to ${MAX_USER_ID} characters, or null.`)
    }
    const draft = this.#change()
    if (id !== null && draft.userId !== null && draft.userId !== id) this.#state.clear()
    this.delete(ASSIGNED_USER_ID)
    draft.userId = id
    draft.signedIn = id !== null
    draft.renew()
  }

  /** Keeps a value for the next page. */
  flash(key: string, value: unknown): void {
    const copy = plainCopy(key, value)
    if (copy === undefined) return
    const draft = this.#change()
    draft.start()
    draft.flash.set(key, copy)
  }

  /** What earlier requests flashed. It can be read any number of times until this request ends. */
  flashed(): Record<string, unknown>
  flashed<T = unknown>(key: string): T | null
  flashed(key?: string): unknown {
    if (key !== undefined) return this.#takeFlash(key) ?? null
    const keys = Object.keys(this.#state.base?.record.flash ?? {}).filter(
      (k) => k !== OLD_INPUT && k !== ERRORS,
    )
    return Object.fromEntries(keys.map((each) => [each, this.#takeFlash(each)]))
  }

  /** What a field held in the form that was just refused. A nested one is `address.city`. */
  old<T = string>(field: string, fallback: T | string = ''): T | string {
    return (field.split('.').reduce(own, this.#takeFlash(OLD_INPUT)) as T | undefined) ?? fallback
  }

  /** Why that form was refused, by field. */
  errors(): Record<string, string[]> {
    return Object.assign(Object.create(null) as Record<string, string[]>, this.#takeFlash(ERRORS))
  }

  /** A token for a form or the `X-CSRF-Token` header. Each looks different, and all last as long as the id. */
  csrfToken(): string {
    const { identity } = this.#state
    // An error page with a form must still render when the session could not be loaded.
    if (!identity && this.#saver === NOT_LOADED) return ''
    if (!identity) return maskedToken(this.#change().keep().secret)
    this.#state.changes?.keep()
    return maskedToken(identity.secret)
  }

  #takeFlash(key: string): unknown {
    const value = own(this.#state.base?.record.flash, key)
    if (value !== undefined && this.#saver.open) this.#change().shownFlash.add(key)
    return value
  }

  #write(key: string, value: unknown): void {
    this.#saver.willChange()
    this.#state.write(key, value)
  }

  #change(): Draft {
    this.#saver.willChange()
    return this.#state.draft()
  }

  /** Code written for express-session expects errors in its callback, and has no `catch` around the call. */
  #saveAfter(callback: ((error?: Error) => void) | undefined, change: () => void): this {
    try {
      change()
    } catch (error) {
      if (!callback) throw error
      process.nextTick(callback, error)
      return this
    }
    this.#saver.save(callback as Callback | undefined)
    return this
  }
}

freezeMethods(Session)
