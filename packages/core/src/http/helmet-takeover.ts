import type { Handler } from '../routing/middleware.ts'
import { removeSecurityHeaders } from './default-headers.ts'
import { middlewareForEveryPath } from './express-internals.ts'

/**
 * Whether middleware is the application's own `helmet()`, or a router that runs one for every path. Helmet turns a
 * header off by not setting it, so where one runs, Atomic's security headers must first be taken away.
 */
export function runsHelmet(middleware: Handler): boolean {
  return [middleware, ...middlewareForEveryPath(middleware)].some(({ name }) => name === 'helmetMiddleware')
}

/** The middleware itself, unless it {@link runsHelmet}. */
export function withHelmetTakeover(middleware: Handler): Handler {
  if (!runsHelmet(middleware)) return middleware
  return function helmet(req, res, next) {
    removeSecurityHeaders(res)
    return middleware(req, res, next)
  }
}
