import type { IncomingMessage } from 'node:http'
import { AtomicError } from '@atomicjs/errors'
import type { SessionCookie } from './cookie.ts'
import { expressCookie, type ExpressCookie } from './express/express-cookie.ts'
import { SessionProperties } from './express/properties.ts'
import { NOT_LOADED, type Saver } from './saver.ts'
import { Session } from './session.ts'
import type { SessionState } from './state.ts'

/** What a request holds of its session, and the source of `req.session` and `req.sessionID`. */
export class RequestSession {
  readonly session: Session
  readonly state: SessionState
  readonly saver: Saver
  readonly #req: IncomingMessage
  readonly #cookie: SessionCookie
  #property: Session | undefined
  #assignedId: string | undefined
  #readBeforeLoading: Set<string> | undefined

  constructor(req: IncomingMessage, state: SessionState, saver: Saver, cookie: SessionCookie) {
    this.session = new Session(state, saver)
    this.saver = saver
    this.#req = req
    this.state = state
    this.#cookie = cookie
  }

  get property(): Session {
    return (this.#property ??= new SessionProperties(this).proxy)
  }

  /** Code written for cookie-session signs out with `req.session = null`. */
  set property(value: Session | null | undefined) {
    if (value === null || value === undefined) this.session.invalidate()
    else this.#property = value
  }

  get sessionID(): string | undefined {
    return this.#assignedId ?? (this.saver === NOT_LOADED ? undefined : this.state.reserveId())
  }

  set sessionID(value: string | undefined) {
    this.#assignedId = value
  }

  cookie(): ExpressCookie {
    return expressCookie(this.session, this.state, this.saver, this.#cookie.attributes(this.#req))
  }

  onRead(key: string): void {
    if (this.saver === NOT_LOADED) (this.#readBeforeLoading ??= new Set()).add(key)
  }

  onRegenerate(): void {
    this.#property = undefined
  }

  /** An error if middleware read a property before loading, and was told that a stored value is not there. */
  missedRead({ session }: RequestSession): AtomicError | undefined {
    const key = [...(this.#readBeforeLoading ?? [])].find((each) => session.exists(each))
    if (key === undefined) return undefined
    return new AtomicError(
      `Middleware in router.use() read req.session.${key} before the session was loaded. ` +
        'Put router.use(app.sessions.middleware) before it, or set SESSION_EXTERNAL=true to use express-session itself.',
    )
  }
}

/** Defines `session` and `sessionID` on a request, or on the prototype of all requests. */
export function exposeSession(target: object, held: (req: IncomingMessage) => RequestSession): void {
  const accessor = (name: 'property' | 'sessionID'): PropertyDescriptor => ({
    configurable: true,
    get(this: IncomingMessage) {
      // A debugger may read a prototype itself, and a session kept there would be everyone's.
      return this.method === undefined ? undefined : held(this)[name]
    },
    set(this: IncomingMessage, value: never) {
      held(this)[name] = value
    },
  })
  Object.defineProperties(target, { session: accessor('property'), sessionID: accessor('sessionID') })
}
