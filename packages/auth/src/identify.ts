import type { App, RequestHandler } from '@atomicjs/core'
import { RequestAuth } from './request-auth.ts'

/** Loads the user ahead of the guards. A request that names nobody passes straight through. */
export function identify(app: App): RequestHandler {
  return (req, _res, next) => {
    const uuid = req.headers.cookie === undefined ? null : req.session.userId
    if (uuid === null) return next()
    return app.auth.accounts.find({ uuid }).then((user) => {
      if (user) req.auth = new RequestAuth(app, req, user)
      else req.session.invalidate()
      next()
    })
  }
}
