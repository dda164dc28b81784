import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Client, IpBinding } from './binding.ts'
import { SessionCookie, type CookieOptions } from './cookie.ts'
import { DEFAULTS } from './defaults.ts'
import type { Emit } from './events.ts'
import { Lifecycle } from './lifecycle.ts'
import { exposeSession } from './request-session.ts'
import { isSessionId } from './session-id.ts'
import { SessionLoader } from './session-loader.ts'
import { Session } from './session.ts'
import { STATE } from './state.ts'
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

/** All visitors' sessions: the middleware that loads them, and listing and revoking. */
export class Sessions {
  readonly #store: SessionStore
  readonly #lifecycle: Lifecycle
  /** @internal */
  readonly loader: SessionLoader

  constructor(options: SessionsOptions) {
    const { store, emit = () => undefined, warn = (message) => process.emitWarning(message) } = options
    const { lifetime = DEFAULTS.lifetime, absoluteLifetime = DEFAULTS.absoluteLifetime } = options
    const { bindIp = DEFAULTS.bindIp, maxSize = DEFAULTS.maxSize } = options
    this.#store = store
    this.#lifecycle = new Lifecycle({ store, lifetime, absoluteLifetime, bindIp, maxSize, emit, warn })
    this.loader = new SessionLoader({
      store,
      lifecycle: this.#lifecycle,
      cookie: new SessionCookie(options.cookie ?? {}, warn),
      persistence: options.cookie?.persistent ? absoluteLifetime : undefined,
      failed: options.onSaveError ?? passToExpress,
      warn,
    })
  }

  /** Express middleware that sets `req.session`. In an application, it loads the session ahead of routing. */
  readonly middleware = (req: SessionRequest, res: ServerResponse, next: Next): void => {
    exposeSession(req, () => this.loader.held(req, res))
    this.loader.load(req, res, (error) => {
      // On a plain Node server, `of` would have no `req.res` to start the session with.
      this.loader.held(req, res)
      next(error)
    })
  }

  /** A request's session, with its methods only, even where other middleware has taken `req.session`. */
  of(req: IncomingMessage): Session {
    return this.loader.held(req).session
  }

  /** Names keys that a session loses when the `lenient` binding sees another network or browser. */
  forgetOnMismatch(...keys: string[]): this {
    for (const key of keys) this.#lifecycle.forgottenOnMismatch.add(key)
    return this
  }

  /** The session of a request that gets no ordinary response, such as a WebSocket upgrade. */
  async peek(req: IncomingMessage): Promise<SessionInfo | undefined> {
    const loaded = await this.loader.peek(req)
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
    return (
      [...(await this.#store.ofUser(String(userId)))]
        .map(([id, record]) => this.#info(id, record))
        // Checked again, so that a driver that matches loosely cannot show or end another user's sessions.
        .filter((session) => session.userId === String(userId) && isLive(session))
        .sort((a, b) => b.lastSeenAt.getTime() - a.lastSeenAt.getTime())
    )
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

function passToExpress(error: unknown, res: ServerResponse): void {
  const { next } = res.req as SessionRequest
  if (!res.headersSent) {
    for (const name of ['location', 'content-length', 'content-type', 'etag']) res.removeHeader(name)
    res.statusCode = 500
  }
  if (next) next(error)
  else res.end()
}
