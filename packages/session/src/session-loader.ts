import type { IncomingMessage, ServerResponse } from 'node:http'
import { hasBearerToken } from './bearer.ts'
import { clientOf } from './binding.ts'
import type { SessionCookie } from './cookie.ts'
import type { Draft, Loaded } from './draft.ts'
import type { Lifecycle } from './lifecycle.ts'
import { RequestSession } from './request-session.ts'
import { NEVER_SAVED, NOT_LOADED, ResponseSaver, type Committer } from './saver.ts'
import { identityOf } from './session-id.ts'
import { SessionState } from './state.ts'
import type { SessionRecord, SessionStore } from './store.ts'

interface LoaderOptions extends Pick<Committer, 'failed' | 'warn'> {
  store: SessionStore
  lifecycle: Lifecycle
  cookie: SessionCookie
  /** Seconds for which the cookie outlasts the browser, unless its session says otherwise. */
  persistence: number | undefined
}

type Resumed = Loaded & { record: SessionRecord }

/** Finds a request's session by its cookie, and connects it to the response that will save it. */
export class SessionLoader {
  readonly #store: SessionStore
  readonly #lifecycle: Lifecycle
  readonly #cookie: SessionCookie
  readonly #committer: Committer
  readonly #persistence: number | undefined
  /** The key under which a request holds its session. */
  readonly #slot = Symbol('session')

  constructor({ store, lifecycle, cookie, persistence, failed, warn }: LoaderOptions) {
    this.#store = store
    this.#lifecycle = lifecycle
    this.#cookie = cookie
    this.#persistence = persistence
    this.#committer = {
      commit: (draft, res) => this.#commit(draft, res),
      read: async (loaded) => {
        const record = await store.read(loaded.id)
        return record && this.#lifecycle.expiryOf(record) > Date.now() ? { ...loaded, record } : undefined
      },
      failed,
      warn,
    }
  }

  /** Reads the request's session, once. With no cookie it does nothing. */
  load(req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void): void {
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

  /** The request's session, with no response to save it through. */
  async peek(req: IncomingMessage): Promise<Resumed | undefined> {
    return hasBearerToken(req) ? undefined : this.#resume(req, this.#cookie.secrets(req))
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

  /** What `load` left on the request, or else an empty session, made on first use. */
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
}

/** Only a page uses flashed values up, because redirects, polling and a missing icon can come before it. */
function isPage(res: ServerResponse): boolean {
  const { statusCode, req } = res
  const html = String(res.getHeader('content-type')).startsWith('text/html')
  return html && statusCode === 200 && req.method === 'GET' && req.headers['sec-fetch-dest'] !== 'empty'
}
