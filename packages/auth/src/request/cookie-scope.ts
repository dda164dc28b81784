import type { App, RequestHandler } from '@atomicjs/core'
import { AtomicError, escapeHtml } from '@atomicjs/errors'
import { localPath, sessionSettings } from '@atomicjs/session'
import { authSettings } from '../auth-settings.ts'

/** Stops the boot if browsers would not send the session cookie to one of the pages of signing in. */
export function checkCookiePath(app: App): void {
  const { path } = app.settings(sessionSettings).cookie
  const routes = new Set(app.router.all().map((route) => route.path))
  const page = Object.values(app.settings(authSettings).pages)
    .filter((each) => routes.has(each))
    .map((each) => new URL(app.url + each).pathname)
    .find((each) => !`${each}/`.startsWith(path.endsWith('/') ? path : `${path}/`))
  if (page === undefined) return
  throw new AtomicError(
    `With SESSION_PATH=${path} the session cookie is not sent to ${page}, so nobody could sign in. ` +
      'Remove the setting or, if the whole site is under that path, add the path to DOMAIN.',
  )
}

/**
 * A `SameSite=Strict` cookie is not sent when a visitor comes back from Google or follows a link in webmail.
 * Those pages therefore answer with one that opens them again, which the browser counts as same-site.
 * This is safe because each of them checks its own state or token.
 */
export function reloadWithCookies(app: App): RequestHandler {
  const { googleCallback, telegramCallback, verifyEmail, resetPassword } = app.settings(authSettings).pages
  const pages = new Set([googleCallback, telegramCallback, verifyEmail, resetPassword])
  return (req, res, next) => {
    const path = req.matchedRoute?.path ?? ''
    const arriving = req.method === 'GET' && req.headers['sec-fetch-site'] === 'cross-site' && pages.has(path)
    // Telegram's answer may be in the fragment, which only the page's own script can pass on.
    const inFragment = path === telegramCallback && req.query.hash === undefined
    const url = localPath(req.originalUrl)
    if (!arriving || inFragment || !url?.includes('?')) return next()
    // Only the query, so that the browser keeps whatever prefix a proxy took off the path.
    const target = escapeHtml(url.slice(url.indexOf('?')))
    res
      .set('Cache-Control', 'no-store')
      .send(`<!doctype html><meta http-equiv="refresh" content="0; url=${target}">`)
  }
}
