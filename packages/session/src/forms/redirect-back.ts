import type { App, NextFunction, Request, Response } from '@atomicjs/core'
import { referringPath } from '@atomicjs/core/internal'
import { ValidationError, wantsJson } from '@atomicjs/errors'
import { hasBearerToken } from '../bearer.ts'
import { ExpiredToken, isRead } from '../csrf/csrf.ts'
import { isFromOwnPage } from '../csrf/same-origin.ts'
import { localPath } from '../local-path.ts'
import { ERRORS, OLD_INPUT } from '../session.ts'
import { typedInput } from './held-input.ts'

const MAX_ERRORS = 100

/** Error middleware that sends an invalid or expired form back to its page, with why and what was typed. */
export function redirectBack(app: App) {
  return (error: unknown, req: Request, res: Response, next: NextFunction): void => {
    const invalid = error instanceof ValidationError
    // An expired token proves nothing about the sender, and another site must not fill in our forms.
    const expired = error instanceof ExpiredToken && isFromOwnPage(req, app.url)
    if (!(invalid || expired) || res.headersSent || !isForm(req)) return next(error)
    const page = localPath(referringPath(app, req)) ?? ownPage(app, req)
    if (!page) return next(error)

    const session = app.sessions.of(req)
    if (invalid) session.flash(ERRORS, Object.fromEntries(Object.entries(error.fields).slice(0, MAX_ERRORS)))
    else
      session.flash(
        'error',
        req.t('This page had expired, so nothing was saved. Send the form again, with cookies allowed.'),
      )
    session.flash(OLD_INPUT, typedInput(app, req))
    res.redirect(303, page)
  }
}

function isForm(req: Request): boolean {
  if (isRead(req) || wantsJson(req) || hasBearerToken(req)) return false
  if (req.matchedRoute?.options.session === false) return false
  // A webhook's sender would mistake a redirect for success.
  if (req.matchedRoute?.options.csrf === false && !req.headers.accept?.includes('text/html')) return false
  return /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(req.headers['content-type'] ?? '')
}

/** For browsers that send no Referer: most forms post to their own address. */
function ownPage(app: App, req: Request): string | undefined {
  const hasPage = app.router
    .all()
    .some(({ path, methods }) => path === req.matchedRoute?.path && methods.includes('GET'))
  return hasPage ? localPath(req.originalUrl) : undefined
}
