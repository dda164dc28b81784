import type { IncomingMessage, ServerResponse } from 'node:http'
import { hasBearerToken } from './bearer.ts'
import { clientOf, type Client, type IpBinding } from './binding.ts'
import { SessionCookie, type CookieOptions } from './cookie.ts'
import type { Loaded } from './draft.ts'
import type { Emit } from './events.ts'
import { Lifecycle } from './lifecycle.ts'
import { NEVER_SAVED, NOT_LOADED, ResponseSaver, type Committer } from './saver.ts'
import { identityOf, isSessionId } from './session-id.ts'
import { Session } from './session.ts'
import { DEFAULTS } from './defaults.ts'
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
  readonly #cookie: SessionCookie
  readonly #lifecycle: Lifecycle
  readonly #committer: Committer

  constructor(options: SessionsOptions) {
    const { store, emit = () => undefined, warn = (message) => process.emitWarning(message) } = options
    const { lifetime = DEFAULTS.lifetime, absoluteLifetime = DEFAULTS.absoluteLifetime } = options
    const { bindIp = DEFAULTS.bindIp, maxSize = DEFAULTS.maxSize } = options
    this.#store = store
    this.#cookie = new SessionCookie(options.cookie ?? {}, warn)
    this.#lifecycle = new Lifecycle({ store, lifetime, absoluteLifetime, bindIp, maxSize, emit, warn })
    this.#committer = {
      commit: async (draft, res) => {
        const identity = await this.#lifecycle.save(draft, clientOf(res.req))
        if (identity) return () => this.#cookie.write(res, identity.secret, absoluteLifetime)
        // A cookie that is merely stale stays: clearing it could undo a sign-in in another tab.
        return () => draft.invalidated && draft.loaded && this.#cookie.clear(res)
      },
      failed: options.onSaveError ?? passToExpress,
    }
  }

  /** Express middleware that sets `req.session`. */
  readonly middleware = (req: SessionRequest, res: ServerResponse, next: Next): void => {
    this.load(req, res, (error) => {
      req.session ??= this.blank(req, res)
      next(error)
    })
  }

  /** @internal Sets `req.session` only if the request has the cookie, so that all others pay nothing. */
  load(req: SessionRequest, res: ServerResponse, next: Next): void {
    const secret = this.#cookie.read(req)
    if (secret === undefined || hasBearerToken(req)) return next()
    const { id } = identityOf(secret)
    const resume = (record: SessionRecord | undefined): void => {
      req.session = this.#session(res, record && { secret, id, record })
      next()
    }
    this.#store.read(id).then((stored) => {
      const admitted = stored && this.#lifecycle.admit(id, stored, req)
      if (admitted instanceof Promise) admitted.then(resume, next)
      else resume(admitted)
    }, next)
  }

  /** @internal The session of a request for which `load` set none. */
  blank(req: IncomingMessage, res: ServerResponse): Session {
    if (hasBearerToken(req)) return new Session(undefined, NEVER_SAVED)
    if (this.#cookie.read(req) !== undefined) return new Session(undefined, NOT_LOADED)
    return this.#session(res, undefined)
  }

  /** The session of a request that gets no ordinary response, such as a WebSocket upgrade. */
  async peek(req: IncomingMessage): Promise<SessionInfo | undefined> {
    const secret = hasBearerToken(req) ? undefined : this.#cookie.read(req)
    if (secret === undefined) return undefined
    const { id } = identityOf(secret)
    const stored = await this.#store.read(id)
    const record = stored && (await this.#lifecycle.admit(id, stored, req))
    return record && this.#info(id, record)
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
    const seen = new Set(except instanceof Session ? [except.id, Session.loadedId(except)] : [except])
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

  #session(res: ServerResponse, loaded: Loaded | undefined): Session {
    const saver = new ResponseSaver(res, this.#committer)
    const session = new Session(loaded, saver)
    if (loaded && Object.keys(loaded.record.flash).length > 0) {
      saver.hold(() => isPage(res) && Session.spendFlash(session))
    }
    return session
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

/** Redirects, polling and a missing icon come between a flash and the page it was meant for. */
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
