import type { NextFunction, Request, Response } from '@atomicjs/core'
import { cookieValues, PathPattern, spellingsOf } from '@atomicjs/core/internal'
import { AtomicError, HttpError, wantsJson } from '@atomicjs/errors'
import { hasBearerToken } from '../bearer.ts'
import { DEFAULTS } from '../defaults.ts'
import type { Session } from '../session.ts'
import { STATE } from '../state.ts'
import { isMarkedSameOrigin } from './same-origin.ts'
import { tokenMatches } from './token.ts'

export const EXCEPT_PATTERN = /^(\/[^/*?\s]+)*(\/\*|\/)?$/

export interface CsrfOptions {
  /** Paths that need no token, exact or ending in `/*`. */
  except?: readonly string[]
  /** Accepts a write with no token when the browser marks it `Sec-Fetch-Site: same-origin`. */
  trustSameOrigin?: boolean
  /** Cookies besides the session's that sign someone in. An API call that carries one needs a token. */
  credentialCookies?: readonly string[]
  /** @internal */
  sessionOf?: (req: Request) => Session
}

/** A token was sent but is not this session's, most often because the page outlived its session. */
export class ExpiredToken extends HttpError {}

/** Refuses writes that another site could have made the visitor's browser send. */
export class Csrf {
  readonly #exempt: PathPattern[] = []
  readonly #deferrers: ((req: Request) => boolean)[] = []
  readonly #pending = new WeakSet<Request>()
  readonly #credentialCookies = new Set<string>()
  readonly #trustSameOrigin: boolean
  readonly #sessionOf: (req: Request) => Session

  constructor(options: CsrfOptions = {}) {
    this.#trustSameOrigin = options.trustSameOrigin ?? false
    this.#sessionOf = options.sessionOf ?? ((req) => req.session)
    this.except(...(options.except ?? []))
    this.credentialCookies(...(options.credentialCookies ?? DEFAULTS.credentialCookies))
  }

  /** Express middleware. It goes after the session's and the body parsers. */
  readonly middleware = (req: Request, _res: Response, next: NextFunction): void => {
    if (!this.#applies(req)) return next()
    const token = req.headers['x-csrf-token'] ?? (req.body as { _csrf?: unknown } | undefined)?._csrf
    const unread = token === undefined && Boolean(req.is('multipart'))
    if (unread && this.#deferrers.some((takes) => takes(req))) this.#pending.add(req)
    else if (!this.#accepts(req, token)) return next(refusal(token, unread))
    next()
  }

  /** Exempts paths, for webhooks on a mounted Express router. A route says `csrf: false` instead. */
  except(...patterns: string[]): this {
    for (const pattern of patterns) {
      if (!pattern || !EXCEPT_PATTERN.test(pattern)) {
        throw new AtomicError(`"${pattern}" cannot be exempted from CSRF. Write /a/path or /a/prefix/*.`)
      }
      this.#exempt.push(new PathPattern(pattern, { literal: true }))
    }
    return this
  }

  /** Names more cookies that sign someone in, so that an API call that carries one needs a token. */
  credentialCookies(...names: string[]): this {
    for (const name of names) this.#credentialCookies.add(name)
    return this
  }

  /**
   * Lets the multipart requests that `takes` accepts through unchecked, since their token is in the
   * unread body. Whoever calls this must call {@link verify} before such a request has any effect.
   */
  defer(takes: (req: Request) => boolean): this {
    this.#deferrers.push(takes)
    return this
  }

  /** Checks a deferred request's `_csrf` field, and throws the 403. Does nothing for any other request. */
  verify(req: Request, token: unknown): void {
    if (!this.#pending.has(req)) return
    if (!this.#accepts(req, token)) throw refusal(token, false)
    this.#pending.delete(req)
  }

  /** Only the session that the request arrived with can have issued its token. */
  #accepts(req: Request, token: unknown): boolean {
    const { arrived } = this.#sessionOf(req)[STATE].state
    return arrived !== undefined && tokenMatches(token, arrived.secret)
  }

  /** Whether a cookie could make the request act as someone. Those of analytics or of an ended session cannot. */
  #hasCredentials(req: Request): boolean {
    if (req.headers.cookie === undefined) return false
    const { state, loaded } = this.#sessionOf(req)[STATE]
    if (state.arrived || !loaded) return true
    return [...this.#credentialCookies].some((name) => cookieValues(req, name).length > 0)
  }

  #applies(req: Request): boolean {
    if (isRead(req) || hasBearerToken(req)) return false
    if (this.#trustSameOrigin && isMarkedSameOrigin(req)) return false
    if (isApiCall(req) && !this.#hasCredentials(req)) return false
    const spellings = spellingsOf(req.baseUrl + req.path)
    return !this.#exempt.some((pattern) => pattern.matchesEvery(spellings))
  }
}

export function isRead({ method }: Request): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'OPTIONS'
}

/** A guest's form is still checked, or another site could sign the visitor in to an account of its own. */
function isApiCall(req: Request): boolean {
  const { origin } = req.headers
  // Browsers name the origin of every write, and cannot send JSON to another site unless CORS allows it.
  return Boolean(req.is(['json', '+json'])) || (origin === undefined && (wantsJson(req) || !isFormPost(req)))
}

function isFormPost(req: Request): boolean {
  // A method override happens before this, so a form's type counts whatever the method.
  return req.method === 'POST' || Boolean(req.is(['urlencoded', 'multipart', 'text/plain']))
}

function refusal(token: unknown, unread: boolean): HttpError {
  if (unread) {
    return new HttpError(
      403,
      'This upload has no CSRF token that can be checked. Send it in the X-CSRF-Token header, or declare the upload on the route.',
    )
  }
  return token
    ? new ExpiredToken(
        403,
        'This page has expired, so its CSRF token is no longer valid. Go back, reload it and try again. Cookies must be allowed.',
      )
    : new HttpError(403, 'The CSRF token is missing. Send it in the _csrf field or the X-CSRF-Token header.')
}
