import type { IncomingMessage, ServerResponse } from 'node:http'
import { hasBearerToken } from './bearer.ts'
import { clientOf, type Client, type IpBinding } from './binding.ts'
import { SessionCookie, type CookieOptions } from './cookie.ts'
import { DEFAULTS } from './defaults.ts'
import type { Draft, Loaded } from './draft.ts'
import type { Emit } from './events.ts'
import { Lifecycle } from './lifecycle.ts'
import { exposeSession, RequestSession } from './request-session.ts'
import { NEVER_SAVED, NOT_LOADED, ResponseSaver, type Committer } from './saver.ts'
import { identityOf, isSessionId } from './session-id.ts'
import { Session } from './session.ts'
import { SessionState, STATE } from './state.ts'
import type { SessionRecord, SessionStore } from './store.ts'

export interface SessionsOptions {
  store: SessionStore
  /** Seconds without a request after which a session ends. */
  lifetime?: number
  /** Seconds after sign-in at which it ends, however active. */
  absoluteLifetime?: number
  bindIp?: IpBinding
  /** In bytes of JSON. */
  maxSize?: number
  cookie?: CookieOptions
  /** Told of ended and suspicious sessions, and awaited. */
  emit?: Emit
  warn?: (message: string) => void
  /** Answers a request whose session could not be saved. By default Express's error handling does. */
  onSaveError?: (error: unknown, res: ServerResponse) => void
}

/** A live session, as lists show it. */
export interface SessionInfo extends Client {
  id: string
  userId: string | null
  createdAt: Date
  lastSeenAt: Date
  expiresAt: Date
  data: Record<string, unknown>
}

type Next = (error?: unknown) => void
type SessionRequest = IncomingMessage & { session?: Session; next?: Next }
type Resumed = Loaded & { record: SessionRecord }

/** All visitors' sessions: the middleware that loads them, and listing and revoking. */
export class Sessions {
  readonly #store: SessionStore
  readonly #cookie: SessionCookie
  readonly #lifecycle: Lifecycle
  readonly #committer: Committer
  /** Seconds for which the cookie outlasts the browser, unless its session says otherwise. */
  readonly #persistence: number | undefined
  /** The key under which a request holds its session. */
  readonly #slot = Symbol('session')

  constructor(options: SessionsOptions) {
    const { store, emit = () => undefined, warn = (message) => process.emitWarning(message) } = options
    const { lifetime = DEFAULTS.lifetime, absoluteLifetime = DEFAULTS.absoluteLifetime } = options
    const { bindIp = DEFAULTS.bindIp, maxSize = DEFAULTS.maxSize } = options
    this.#store = store
    this.#cookie = new SessionCookie(options.cookie ?? {}, warn)
    this.#lifecycle = new Lifecycle({ store, lifetime, absoluteLifetime, bindIp, maxSize, emit, warn })
    this.#persistence = options.cookie?.persistent ? absoluteLifetime : undefined
    this.#committer = {
      commit: (draft, res) => this.#commit(draft, res),
      read: async (loaded) => {
        const record = await store.read(loaded.id)
        return record && this.#lifecycle.expiryOf(record) > Date.now() ? { ...loaded, record } : undefined
      },
      failed: options.onSaveError ?? passToExpress,
      warn,
    }
  }

  /** Express middleware that sets `req.session`. In an application, it loads the session ahead of routing. */
  readonly middleware = (req: SessionRequest, res: ServerResponse, next: Next): void => {
    exposeSession(req, () => this.held(req, res))
    this.load(req, res, (error) => {
      // On a plain Node server, `of` would have no `req.res` to start the session with.
      this.held(req, res)
      next(error)
    })
  }

  /** A request's session, with its methods only, even where other middleware has taken `req.session`. */
  of(req: IncomingMessage): Session {
    return this.held(req).session
  }

  /** Names keys that a session loses when the `lenient` binding sees another network or browser. */
  forgetOnMismatch(...keys: string[]): this {
    for (const key of keys) this.#lifecycle.forgottenOnMismatch.add(key)
    return this
  }

  /** @internal Reads the request's session, once. With no cookie it does nothing. */
  load(req: IncomingMessage, res: ServerResponse, next: Next): void {
    const early = this.#slotOf(req)
    if (early && early.saver !== NOT_LOADED && early.saver !== NEVER_SAVED) return next()
    const secrets = this.#cookie.secrets(req)
    if (secrets.length === 0 || hasBearerToken(req)) return next()
    this.#resume(req, secrets).then((loaded) => {
      const held = this.#open(res, loaded)
      Reflect.set(req, this.#slot, held)
      next(early?.missedRead(held))
    }, next)
  }

  /** The session of a request that gets no ordinary response, such as a WebSocket upgrade. */
  async peek(req: IncomingMessage): Promise<SessionInfo | undefined> {
    const loaded = hasBearerToken(req) ? undefined : await this.#resume(req, this.#cookie.secrets(req))
    return loaded && this.#info(loaded.id, loaded.record)
  }

  /** A session by its id, unless it has ended. This does not count as activity. */
  async find(id: string): Promise<SessionInfo | undefined> {
    const record = isSessionId(id) ? await this.#store.read(id) : undefined
    const info = record && this.#info(id, record)
    return info && isLive(info) ? info : undefined
  }

  /** A user's sessions, the most recently active first. */
  async list(userId: string | number): Promise<SessionInfo[]> {
    return [...(await this.#store.ofUser(String(userId)))]
      .map(([id, record]) => this.#info(id, record))
      .filter(isLive)
      .sort((a, b) => b.lastSeenAt.getTime() - a.lastSeenAt.getTime())
  }

  /** Ends one session. Give `userId` when the id came from a visitor, so that they can end only their own. */
  async revoke(id: string, only: { userId?: string | number | null } = {}): Promise<boolean> {
    const session = await this.find(id)
    if (!session) return false
    if ('userId' in only && (session.userId === null || session.userId !== String(only.userId))) return false
    return this.#lifecycle.end(id, session.userId, 'revoked')
  }

  /** Ends a user's sessions and resolves to their number. `{ except: req.session }` spares the current one. */
  async revokeAll(
    userId: string | number,
    { except }: { except?: Session | string | null } = {},
  ): Promise<number> {
    const seen = new Set(except instanceof Session ? [except.id, except[STATE].state.arrived?.id] : [except])
    let count = 0
    // A session may move to a new id between being listed and being deleted.
    for (;;) {
      const remaining = (await this.list(userId)).filter(({ id }) => !seen.has(id))
      if (remaining.length === 0) return count
      for (const session of remaining) {
        seen.add(session.id)
        if (await this.#lifecycle.end(session.id, session.userId, 'revoked')) count++
      }
    }
  }

  /** Deletes expired sessions and resolves to their number. They are refused whether or not this runs. */
  prune(): Promise<number> {
    return this.#store.prune(Date.now())
  }

  /** Of several live sessions, a signed-in one wins over a guest's, and then the newest. */
  async #resume(req: IncomingMessage, secrets: string[]): Promise<Resumed | undefined> {
    const live: Resumed[] = []
    for (const secret of secrets) {
      const { id } = identityOf(secret)
      const stored = await this.#store.read(id)
      const admitted = stored && this.#lifecycle.admit(id, stored, req)
      const record = admitted instanceof Promise ? await admitted : admitted
      if (record) live.push({ id, secret, record })
    }
    if (live.length < 2) return live[0]
    const isGuest = ({ record }: Resumed): number => Number(record.userId === null)
    const [chosen, ...rest] = live.sort(
      (a, b) => isGuest(a) - isGuest(b) || b.record.createdAt - a.record.createdAt,
    )
    return chosen && { ...chosen, duplicates: rest.map(({ id, record }) => ({ id, userId: record.userId })) }
  }

  async #commit(draft: Draft, res: ServerResponse): Promise<(() => void) | undefined> {
    const identity = await this.#lifecycle.save(draft, clientOf(res.req))
    if (identity) {
      const own = draft.cookieOver(draft.base?.record.cookie)
      const seconds = own ? (own.expiresAt - Date.now()) / 1000 : own === null ? undefined : this.#persistence
      return () => this.#cookie.write(res, identity.secret, seconds)
    }
    // A cookie that is merely stale stays: clearing it could undo a sign-in in another tab.
    return draft.invalidated && draft.loaded ? () => this.#cookie.clear(res) : undefined
  }

  #slotOf(req: IncomingMessage): RequestSession | undefined {
    return Reflect.get(req, this.#slot) as RequestSession | undefined
  }

  /** @internal What `load` left on the request, or else an empty session, made on first use. */
  held(req: IncomingMessage & { res?: ServerResponse }, res = req.res): RequestSession {
    const known = this.#slotOf(req)
    if (known) return known
    const bearer = hasBearerToken(req)
    const held =
      res && !bearer && this.#cookie.secrets(req).length === 0
        ? this.#open(res, undefined)
        : new RequestSession(
            req,
            new SessionState(undefined),
            bearer ? NEVER_SAVED : NOT_LOADED,
            this.#cookie,
          )
    Reflect.set(req, this.#slot, held)
    return held
  }

  #open(res: ServerResponse, loaded: Loaded | undefined): RequestSession {
    const state = new SessionState(loaded)
    const saver = new ResponseSaver(res, state, this.#committer)
    if (loaded && Object.keys(loaded.record.flash).length > 0) {
      saver.hold(() => {
        if (!isPage(res)) return
        for (const key of Object.keys(state.base?.record.flash ?? {})) state.draft().shownFlash.add(key)
      })
    }
    return new RequestSession(res.req, state, saver, this.#cookie)
  }

  #info(id: string, record: SessionRecord): SessionInfo {
    const { userId, ip, userAgent, data } = record
    const createdAt = new Date(record.createdAt)
    const lastSeenAt = new Date(record.lastSeenAt)
    const expiresAt = new Date(this.#lifecycle.expiryOf(record))
    return { id, userId, ip, userAgent, createdAt, lastSeenAt, expiresAt, data }
  }
}

function isLive({ expiresAt }: SessionInfo): boolean {
  return expiresAt.getTime() > Date.now()
}

/** Only a page uses flashed values up, because redirects, polling and a missing icon can come before it. */
function isPage(res: ServerResponse): boolean {
  const { statusCode, req } = res
  const html = String(res.getHeader('content-type')).startsWith('text/html')
  return html && statusCode === 200 && req.method === 'GET' && req.headers['sec-fetch-dest'] !== 'empty'
}

function passToExpress(error: unknown, res: ServerResponse): void {
  const { next } = res.req as SessionRequest
  if (!res.headersSent) {
    for (const name of ['location', 'content-length', 'content-type', 'etag']) res.removeHeader(name)
    res.statusCode = 500
  }
  if (next) next(error)
  else res.end()
}
