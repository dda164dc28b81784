import type { App } from '@atomicjs/core'

/** Middleware, or an Express router with the layers that lead to more. */
interface Handler {
  name: string
  length: number
  stack?: { handle: Handler }[]
}

/** express-session does nothing when `req.session` exists, and its owner should know that its store is unused. */
export function warnOfExpressSession(app: App): void {
  const { global } = (app.router as unknown as { compiled(): { global: Handler[] } }).compiled()
  if (![...global, app.express.router as unknown as Handler].some(isExpressSession)) return
  app.log.warn(
    "express-session seems to be mounted. Atomic's session is used in its place, so its store and cookie " +
      'options are ignored. Remove it, or set SESSION_EXTERNAL=true to use it.',
  )
}

/** It leaves no trace on a request that it passes over, so it is recognised by its function's name. */
function isExpressSession({ name, length, stack }: Handler): boolean {
  return stack ? stack.some(({ handle }) => isExpressSession(handle)) : name === 'session' && length === 3
}
