import { HttpError } from '@atomicjs/errors'
import type { App } from '../app.ts'
import type { Handler } from '../routing/middleware.ts'

/** The `signed` middleware. */
export function requireSignature(app: App): Handler {
  return (req, _res, next) => {
    const state = app.crypto.checkUrl(req.baseUrl + req.url)
    if (state === 'valid') return next()
    throw new HttpError(
      403,
      state === 'expired' ? req.t('This link has expired.') : req.t('This link is not valid.'),
    )
  }
}
