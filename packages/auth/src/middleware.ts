import {
  defineMiddleware,
  type MiddlewareConfig,
  type Request,
  type RequestHandler,
  type Response,
} from '@atomicjs/core'
import { AtomicError, HttpError, wantsJson } from '@atomicjs/errors'
import type { AuthSettings } from './auth-settings.ts'
import { INTENDED } from './request-auth.ts'

const MAX_INTENDED_LENGTH = 2000

/** The aliases that the plugin offers. `config/middleware.ts` can replace any of them. */
export function authMiddleware({ pages, roles }: AuthSettings): MiddlewareConfig {
  const auth: RequestHandler = (req, res, next) => {
    if (req.auth.isGuest()) return turnAway(req, res, pages.login, 401)
    // Or the Back button would show the page to the next person at this computer.
    res.setHeader('Cache-Control', 'no-store')
    next()
  }

  const guest: RequestHandler = (req, res, next) => {
    if (req.auth.isGuest()) next()
    else if (wantsJson(req)) next(new HttpError(403))
    else res.redirect(statusFor(req), pages.home)
  }

  const role = defineMiddleware((...wanted) => {
    if (wanted.length === 0 || !wanted.every((name) => roles.includes(name))) {
      throw new AtomicError(
        `The middleware "role:${wanted.join(',')}" must name roles from config/auth.ts: ${roles.join(', ')}.`,
      )
    }
    return (req, res, next) =>
      auth(req, res, () => next(req.auth.hasAnyRole(wanted) ? undefined : new HttpError(403)))
  })

  return { auth, guest, role }
}

/** Sends a browser to the page that can let it in, and remembers where it was going. */
function turnAway(req: Request, res: Response, page: string, status: number): void {
  if (wantsJson(req)) throw new HttpError(status)
  const isPage = req.method === 'GET' && (req.headers['sec-fetch-dest'] ?? 'document') === 'document'
  if (isPage && req.originalUrl.length <= MAX_INTENDED_LENGTH) req.session.set(INTENDED, req.originalUrl)
  res.redirect(statusFor(req), page)
}

function statusFor(req: Request): number {
  return req.method === 'GET' || req.method === 'HEAD' ? 302 : 303
}
