import type { App, NextFunction, Request, Response } from '@atomicjs/core'
import { wantsJson } from '@atomicjs/errors'
import { SignInRefused, TwoFactorRequired } from '../errors.ts'

export function redirect(req: Request, res: Response, page: string): void {
  res.redirect(req.method === 'GET' || req.method === 'HEAD' ? 302 : 303, page)
}

/** Error middleware that takes a browser to the next step of an interrupted sign-in. */
export function continueSignIn(app: App) {
  return (error: unknown, req: Request, res: Response, next: NextFunction): void => {
    const { pages } = app.auth.settings
    if (res.headersSent || wantsJson(req)) return next(error)
    if (error instanceof TwoFactorRequired) return redirect(req, res, pages.twoFactor)
    if (!(error instanceof SignInRefused)) return next(error)
    app.sessions.of(req).flash('error', req.t(error.message))
    redirect(req, res, req.auth.isGuest() ? pages.login : req.auth.intended())
  }
}
