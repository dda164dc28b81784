import type { App, NextFunction, Request, Response } from '@atomicjs/core'
import { ValidationError, wantsJson } from '@atomicjs/errors'
import { hasBearerToken } from './bearer.ts'
import { isRead } from './csrf/csrf.ts'
import { localPath } from './local-path.ts'
import { oldInput } from './old-input.ts'
import { ERRORS, OLD_INPUT } from './session.ts'

const MAX_ERRORS = 100

interface Options {
  neverFlash: readonly string[]
  maxSize: number
}

/** Error middleware that sends a refused form back to its page, with the errors and what was typed. */
export function redirectBack(app: App, { neverFlash, maxSize }: Options) {
  return (error: unknown, req: Request, res: Response, next: NextFunction): void => {
    if (!(error instanceof ValidationError) || res.headersSent || !isForm(req)) return next(error)
    const page = referringPage(app, req) ?? ownPage(app, req)
    if (!page) return next(error)
    req.session.flash(ERRORS, Object.fromEntries(Object.entries(error.fields).slice(0, MAX_ERRORS)))
    req.session.flash(OLD_INPUT, oldInput(req.body, neverFlash, maxSize / 2))
    res.redirect(303, page)
  }
}

function isForm(req: Request): boolean {
  if (isRead(req) || wantsJson(req) || hasBearerToken(req)) return false
  if (req.matchedRoute?.options.session === false) return false
  // A webhook's sender would take a redirect for success.
  if (req.matchedRoute?.options.csrf === false && !req.headers.accept?.includes('text/html')) return false
  return /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(req.headers['content-type'] ?? '')
}

function referringPage(app: App, { headers: { referer = '', host } }: Request): string | undefined {
  if (!URL.canParse(referer)) return undefined
  const url = new URL(referer)
  const ours = url.host === host || url.host === new URL(app.url).host
  return ours ? localPath(url.pathname + url.search) : undefined
}

/** For browsers that send no Referer: most forms post to their own address. */
function ownPage(app: App, req: Request): string | undefined {
  const hasPage = app.router
    .all()
    .some(({ path, methods }) => path === req.matchedRoute?.path && methods.includes('GET'))
  return hasPage ? localPath(req.originalUrl) : undefined
}
