import { AtomicError } from '@atomicjs/errors'
import { own } from '../plain-value.ts'
import { NOT_LOADED, type Saver } from '../saver.ts'
import { ASSIGNED_USER_ID, Session } from '../session.ts'
import type { SessionState } from '../state.ts'
import type { ExpressCookie } from './express-cookie.ts'
import { flashProperty } from './flash-property.ts'

interface Parts {
  session: Session
  state: SessionState
  saver: Saver
  cookie(): ExpressCookie
  onRead(key: string): void
  /** Called when `req.session` must become a new object. */
  onRegenerate(): unknown
}

type Method = (...args: unknown[]) => unknown

const MEMBERS = new Set([...Object.getOwnPropertyNames(Session.prototype), 'cookie', '__proto__'])
/** The auth plugin's keys stay out of `res.json(req.session)`, and out of copies made into a new session. */
const UNLISTED = /^auth\./

/** `console.log` looks past a proxy at its target, and calls this method with the proxy. */
const INSPECTABLE = Object.create(Session.prototype, {
  [Symbol.for('nodejs.util.inspect.custom')]: {
    value(this: object) {
      return Object.fromEntries(Object.entries(this))
    },
  },
}) as object

/**
 * Makes `req.session`: the session's methods, with its values as properties, as in express-session.
 * Everything that it hands out belongs to this request, the methods too.
 */
export class SessionProperties implements ProxyHandler<object> {
  readonly proxy: Session
  readonly #parts: Parts
  readonly #members = new Map<string, unknown>()
  /** The values at `regenerate(callback)`. Passport's `keepSessionInfo` copies them from the old object. */
  #snapshot: Record<string, unknown> | undefined
  #flash: { messages: unknown; property: unknown } | undefined

  constructor(parts: Parts) {
    this.#parts = parts
    this.proxy = new Proxy(Object.create(INSPECTABLE) as object, this) as Session
  }

  get(target: object, key: string | symbol): unknown {
    const { session, state } = this.#parts
    if (typeof key === 'symbol') return Reflect.get(target, key, session)
    if (key === 'userId') return state.value(ASSIGNED_USER_ID) ?? session.userId
    if (key === 'flash') return this.#flashProperty()
    if (MEMBERS.has(key)) return this.#member(key)
    const value = this.#read(key)
    return value === undefined ? Reflect.get(target, key, session) : value
  }

  set(_target: object, key: string | symbol, value: unknown): boolean {
    if (key === 'flash') this.#setFlash(value)
    else if (key === 'userId') this.#setUserId(value)
    else if (typeof key === 'string' && !MEMBERS.has(key)) this.#write(key, value)
    else {
      throw new AtomicError(
        `req.session.${String(key)} is part of the session itself, and cannot hold a value. Choose another name, or use set() and get().`,
      )
    }
    return true
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    return typeof key === 'symbol' || this.set(target, key, undefined)
  }

  defineProperty(target: object, key: string | symbol, { value }: PropertyDescriptor): boolean {
    return this.set(target, key, value)
  }

  has(target: object, key: string | symbol): boolean {
    return key in target || key === 'cookie' || this.getOwnPropertyDescriptor(target, key) !== undefined
  }

  ownKeys(): string[] {
    return Object.keys(this.#values())
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (typeof key === 'symbol' || !Object.hasOwn(this.#values(), key)) return undefined
    return { value: this.get(target, key), writable: true, enumerable: true, configurable: true }
  }

  /** The values that can be reached as properties. */
  #values(): Record<string, unknown> {
    const entries = Object.entries(this.#snapshot ?? this.#parts.state.all())
      .filter(([key, value]) =>
        key === 'flash' ? isMessages(value) : !MEMBERS.has(key) && !UNLISTED.test(key),
      )
      .map(([key, value]) => [key === ASSIGNED_USER_ID ? 'userId' : key, value] as const)
    return Object.fromEntries(entries)
  }

  #read(key: string, empty?: object): unknown {
    if (this.#snapshot) return own(this.#snapshot, key) ?? empty
    const { state, saver } = this.#parts
    this.#parts.onRead(key)
    const value = state.track(key, empty)
    if (typeof value === 'object' && value !== null) saver.watch()
    return value
  }

  #write(key: string, value: unknown): void {
    const { state, saver } = this.#parts
    if (this.#snapshot) return void (this.#snapshot[key] = value)
    if (saver === NOT_LOADED && value !== undefined) saver.willChange()
    saver.watch()
    state.assign(key, value)
  }

  #member(key: string): unknown {
    const { session } = this.#parts
    if (key === 'cookie') return this.#once(key, () => this.#parts.cookie())
    const member: unknown = Reflect.get(session, key)
    if (typeof member !== 'function' || key === 'constructor') return member
    return this.#once(key, () => (...args: unknown[]) => {
      if (key === 'regenerate' && typeof args[0] === 'function') {
        this.#snapshot = this.#parts.state.all()
        this.#parts.onRegenerate()
      }
      const result = (member as Method).apply(session, args)
      return result === session ? this.proxy : result
    })
  }

  #once(key: string, make: () => unknown): unknown {
    if (!this.#members.has(key)) this.#members.set(key, make())
    return this.#members.get(key)
  }

  /** Assigning it signs nobody in to Atomic. Emptying it signs out, as code written for express-session means to. */
  #setUserId(value: unknown): void {
    const { session } = this.#parts
    this.#write(ASSIGNED_USER_ID, value ?? undefined)
    if ((value ?? null) === null && session.userId !== null && !this.#snapshot) session.invalidate()
  }

  #flashProperty(): unknown {
    const { session } = this.#parts
    const stored = this.#read('flash', {})
    if (this.#flash && this.#flash.messages === stored) return this.#flash.property
    const property = flashProperty(
      (key, value) => session.flash(key, value),
      isMessages(stored) ? stored : {},
    )
    this.#flash = { messages: stored, property }
    return property
  }

  #setFlash(value: unknown): void {
    // connect-flash starts every call with `session.flash = session.flash || {}`.
    if (value !== undefined && value === this.#flash?.property) return
    // A function is another session object's `flash`, as when its properties are copied to this one.
    const messages: unknown = typeof value === 'function' ? Object.fromEntries(Object.entries(value)) : value
    if (messages !== undefined && messages !== null && !isMessages(messages)) {
      throw new AtomicError('req.session.flash can hold only an object of messages. Call flash(key, value).')
    }
    // connect-flash empties them on every page, which must not start a session for each visitor.
    this.#write('flash', messages && Object.keys(messages).length > 0 ? messages : undefined)
  }
}

function isMessages(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
