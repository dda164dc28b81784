import type { NextFunction, Request, Response } from '@atomicjs/core'
import { AtomicError, HttpError, wantsJson } from '@atomicjs/errors'
import { hasBearerToken } from '../bearer.ts'

export const EXCEPT_PATTERN = /^(\/[^/*?\s]+)*(\/\*|\/)?$/

export interface CsrfOptions {
  /** Paths that need no token, exact or ending in `/*`. */
  except?: readonly string[]
}

/** Refuses writes that another site could have made the visitor's browser send. */
export class Csrf {
  readonly #exact = new Set<string>()
  readonly #prefixes: string[] = []
  readonly #deferrers: ((req: Request) => boolean)[] = []
  readonly #pending = new WeakSet<Request>()

  constructor({ except = [] }: CsrfOptions = {}) {
    this.except(...except)
  }

  /** Express middleware. It goes after the session's and the body parsers. */
  readonly middleware = (req: Request, _res: Response, next: NextFunction): void => {
    if (!this.#applies(req)) return next()
    const token = req.headers['x-csrf-token'] ?? (req.body as { _csrf?: unknown } | undefined)?._csrf
    const unread = token === undefined && Boolean(req.is('multipart'))
    if (unread && this.#deferrers.some((takes) => takes(req))) this.#pending.add(req)
    else if (!req.session.acceptsCsrfToken(token)) return next(refusal(token, unread))
    next()
  }

  /** Exempts paths, for webhooks on a mounted Express router. A route says `csrf: false` instead. */
  except(...patterns: string[]): this {
    for (const pattern of patterns) {
      if (!pattern || !EXCEPT_PATTERN.test(pattern)) {
        throw new AtomicError(`"${pattern}" cannot be exempted from CSRF. Write /a/path or /a/prefix/*.`)
      }
      const path = pattern.toLowerCase().replace(/\/\*?$/, '')
      this.#exact.add(path)
      if (pattern.endsWith('*')) this.#prefixes.push(`${path}/`)
    }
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
    if (!req.session.acceptsCsrfToken(token)) throw refusal(token, false)
    this.#pending.delete(req)
  }

  #applies(req: Request): boolean {
    if (isRead(req) || hasBearerToken(req) || isAnonymousApiCall(req)) return false
    const path = (req.baseUrl + req.path).toLowerCase().replace(/\/$/, '')
    return !this.#exact.has(path) && !this.#prefixes.some((prefix) => path.startsWith(prefix))
  }
}

export function isRead({ method }: Request): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'OPTIONS'
}

/** With no cookie there is nobody to act as. Forms are still checked, or a site could sign visitors in as itself. */
function isAnonymousApiCall(req: Request): boolean {
  const { cookie, origin } = req.headers
  if (cookie !== undefined) return false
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
    ? new HttpError(
        403,
        'This page has expired, so its CSRF token is no longer valid. Go back, reload it and try again. Cookies must be allowed.',
      )
    : new HttpError(403, 'The CSRF token is missing. Send it in the _csrf field or the X-CSRF-Token header.')
}
