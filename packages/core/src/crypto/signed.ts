import { HttpError } from '@atomicjs/errors'
import type { App } from '../app.ts'
import type { Handler } from '../routing/middleware.ts'

/** The `signed` middleware. */
export function requireSignature(app: App): Handler {
  return (req, _res, next) => {
    // The two differ by a language prefix, which may have been added before or after signing.
    const urls = [req.baseUrl + req.url, req.originalUrl]
    // An absolute link is signed with the path of DOMAIN, and a relative one without.
    const states = [...urls, ...urls.map((url) => app.basePath + url)].map((url) => app.crypto.checkUrl(url))
    if (states.includes('valid')) return next()
    throw new HttpError(
      403,
      states.includes('expired') ? 'This link has expired.' : 'This link is not valid.',
    )
  }
}
