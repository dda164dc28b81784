import { AtomicError } from '@atomicjs/errors'
import { maskedToken, tokenMatches } from './csrf/token.ts'
import { Draft, type Loaded } from './draft.ts'
import { plainCopy } from './plain-value.ts'
import { NOT_LOADED, type Saver } from './saver.ts'

export const OLD_INPUT = '_old'
export const ERRORS = '_errors'

const MAX_USER_ID = 191

/** One visitor's session, for the length of one request. Changes are saved before the response is sent. */
export class Session {
  readonly #loaded: Loaded | undefined
  readonly #saver: Saver
  #draft: Draft | undefined

  /** @internal */
  constructor(loaded: Loaded | undefined, saver: Saver) {
    this.#loaded = loaded
    this.#saver = saver
    // `req.session.cart = []` would otherwise be lost without a word.
    Object.preventExtensions(this)
  }

  /** @internal The id that the request arrived with. */
  static loadedId(session: Session): string | undefined {
    return session.#loaded?.id
  }

  /** @internal Marks all flashed values as shown. */
  static spendFlash(session: Session): void {
    for (const key of Object.keys(session.#base?.record.flash ?? {})) session.#takeFlash(key)
  }

  /** Names the session in lists and events, and is safe to show. Null until there is something to keep. */
  get id(): string | null {
    return (this.#draft ? this.#draft.identity : this.#loaded)?.id ?? null
  }

  get userId(): string | null {
    return (this.#draft ?? this.#loaded?.record)?.userId ?? null
  }

  all(): Record<string, unknown> {
    const stored = this.#base?.record.data
    return this.#draft ? this.#draft.dataOver(stored) : { ...stored }
  }

  /** Changing the object you get saves nothing: `set` it again. */
  get<T = unknown>(key: string): T | null
  get(key: string, fallback: string): string
  get(key: string, fallback: number): number
  get(key: string, fallback: boolean): boolean
  get<T>(key: string, fallback: T): T
  get(key: string, fallback: unknown = null): unknown {
    return this.#value(key) ?? fallback
  }

  /** Whether a key holds anything but null. */
  has(key: string): boolean {
    return this.get(key) !== null
  }

  /** Whether a key is there, even with null. */
  exists(key: string): boolean {
    return this.#value(key) !== undefined
  }

  set(key: string, value: unknown): void {
    this.put({ [key]: value })
  }

  put(values: Readonly<Record<string, unknown>>): void {
    const copies = Object.entries(values).map(([key, value]) => [key, plainCopy(key, value)] as const)
    for (const [key, copy] of copies) {
      if (copy === undefined) this.delete(key)
      else this.#started().data.set(key, copy)
    }
  }

  delete(key: string): void {
    if (this.exists(key)) this.#change().forget(key)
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
    const draft = this.#change()
    draft.clear()
    draft.invalidated = true
  }

  /** Moves the session to a new id and CSRF token. Call it whenever its privileges change. */
  regenerate(): void {
    this.#change().renew()
  }

  /** Signs a user in under a new id. A guest's data stays, and another user's does not. */
  setUser(userId: string | number | null): void {
    const id = userId === null ? null : String(userId)
    if (userId === undefined || id === '' || (id && id.length > MAX_USER_ID)) {
      throw new AtomicError(`setUser needs a user id of 1 to ${MAX_USER_ID} characters, or null.`)
    }
    const draft = this.#change()
    if (id !== null && draft.userId !== null && draft.userId !== id) draft.clear()
    draft.userId = id
    draft.signedIn = id !== null
    draft.renew()
  }

  /** Keeps a value for the next page. */
  flash(key: string, value: unknown): void {
    const copy = plainCopy(key, value)
    if (copy !== undefined) this.#started().flash.set(key, copy)
  }

  /** What earlier requests flashed. It can be read any number of times until this request ends. */
  flashed(): Record<string, unknown>
  flashed<T = unknown>(key: string): T | null
  flashed(key?: string): unknown {
    if (key !== undefined) return this.#takeFlash(key) ?? null
    const keys = Object.keys(this.#base?.record.flash ?? {}).filter((k) => k !== OLD_INPUT && k !== ERRORS)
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
    const identity = this.#draft ? this.#draft.identity : this.#loaded
    // An error page with a form must still render when the session could not be loaded.
    if (!identity && this.#saver === NOT_LOADED) return ''
    if (!identity) return maskedToken(this.#change().keep().secret)
    this.#draft?.keep()
    return maskedToken(identity.secret)
  }

  /** @internal Whether a token was issued by the session that this request arrived with. */
  acceptsCsrfToken(token: unknown): boolean {
    return this.#loaded !== undefined && tokenMatches(token, this.#loaded.secret)
  }

  get #base(): Loaded | undefined {
    return this.#draft ? this.#draft.base : this.#loaded
  }

  #value(key: string): unknown {
    return this.#draft?.data.has(key) ? this.#draft.data.get(key) : own(this.#base?.record.data, key)
  }

  #takeFlash(key: string): unknown {
    const value = own(this.#base?.record.flash, key)
    if (value !== undefined && this.#saver.open) this.#change().spentFlash.add(key)
    return value
  }

  #started(): Draft {
    const draft = this.#change()
    draft.start()
    return draft
  }

  #change(): Draft {
    const draft = this.#draft ?? new Draft(this.#loaded)
    this.#saver.willChange(draft)
    return (this.#draft = draft)
  }
}

function own(values: unknown, key: string): unknown {
  const found = typeof values === 'object' && values !== null && Object.hasOwn(values, key)
  return found ? (values as Record<string, unknown>)[key] : undefined
}
