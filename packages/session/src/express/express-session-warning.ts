import type { App } from '@atomicjs/core'
import { allMiddleware } from '@atomicjs/core/internal'

/** express-session does nothing when `req.session` exists, and its owner should know that its store is unused. */
export function warnOfExpressSession(app: App): void {
  // It leaves no trace on a request that it passes over, so it is recognised by its function's name.
  if (!allMiddleware(app).some(({ name, length }) => name === 'session' && length === 3)) return
  app.log.warn(
    "express-session seems to be mounted. Atomic's session is used in its place, so its store and cookie " +
      'options are ignored. Remove it, or set SESSION_EXTERNAL=true to use it.',
  )
}
