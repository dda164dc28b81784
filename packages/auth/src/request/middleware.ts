import {
  defineMiddleware,
  type App,
  type MiddlewareConfig,
  type Request,
  type RequestHandler,
  type Response,
} from '@atomicjs/core'
import { referringPath } from '@atomicjs/core/internal'
import { AtomicError, HttpError, wantsJson } from '@atomicjs/errors'
import { hasBearerToken } from '@atomicjs/session'
import { holdInput } from '@atomicjs/session/internal'
import { authSettings } from '../auth-settings.ts'
import { ownerOf } from './flow.ts'
import { unauthorized } from './identify.ts'
import { redirect } from './redirect.ts'
import { INTENDED } from './session-keys.ts'

const MAX_INTENDED_LENGTH = 2000

/** The aliases that the plugin offers. `config/middleware.ts` can replace any of them. */
export function authMiddleware(app: App): MiddlewareConfig {
  const { pages, roles } = app.settings(authSettings)
  const auth: RequestHandler = (req, res, next) => {
    if (req.auth.isGuest()) return redirectOrRefuse(app, req, res, pages.login, unauthorized)
    // Otherwise the Back button would show the page to the next person at this computer.
    res.setHeader('Cache-Control', 'no-store')
    next()
  }

  const signedIn =
    (then: RequestHandler): RequestHandler =>
    (req, res, next) =>
      auth(req, res, () => then(req, res, next))

  const guest: RequestHandler = (req, res, next) => {
    if (req.auth.isGuest()) next()
    else if (wantsJson(req)) next(new HttpError(403))
    else redirect(req, res, pages.home)
  }

  const role = defineMiddleware((...wanted) => {
    if (wanted.length === 0 || !wanted.every((name) => roles.includes(name))) {
      throw new AtomicError(
        `The middleware "role:${wanted.join(',')}" must name roles from config/auth.ts: ${roles.join(', ')}.`,
      )
    }
    return signedIn((req, _res, next) => next(req.auth.hasAnyRole(wanted) ? undefined : new HttpError(403)))
  })

  const verified = signedIn((req, res, next) => {
    if (req.auth.isVerified()) next()
    else
      redirectOrRefuse(
        app,
        req,
        res,
        pages.verifyEmail,
        () => new HttpError(403, 'Confirm your e-mail address first.'),
      )
  })

  const confirmed = signedIn((req, res, next) => {
    ownerOf(req.auth)
    if (req.auth.account.isConfirmed()) next()
    else
      redirectOrRefuse(app, req, res, pages.confirm, () => new HttpError(403, 'Confirm your password first.'))
  })

  return { auth, guest, role, verified, confirmed }
}

/** Sends a browser to the page that can let it in, and remembers where it was going and what it had typed. */
function redirectOrRefuse(
  app: App,
  req: Request,
  res: Response,
  page: string,
  refusal: () => HttpError,
): void {
  if (wantsJson(req) || hasBearerToken(req) || req.matchedRoute?.options.session === false) throw refusal()
  const wanted = pageToReturnTo(app, req)
  if (wanted && wanted.length <= MAX_INTENDED_LENGTH) {
    app.sessions.of(req).set(INTENDED, wanted)
    holdInput(app, req, wanted)
  }
  redirect(req, res, page)
}

/** A form cannot be sent again, so its visitor returns to the page that it was on. */
function pageToReturnTo(app: App, req: Request): string | undefined {
  if ((req.headers['sec-fetch-dest'] ?? 'document') !== 'document') return undefined
  return req.method === 'GET' ? req.originalUrl : referringPath(app, req)
}
