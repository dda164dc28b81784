import { AtomicError } from '@atomicjs/errors'
import type { Handler } from './middleware.ts'
import { runHandlers } from './run-handlers.ts'

/** The arguments of `router.use`, which may hold lists, as Express's may. */
export function readUse(args: readonly unknown[]): { path: string | undefined; handlers: Handler[] } {
  const path = typeof args[0] === 'string' ? args[0] : undefined
  const handlers = args.slice(path === undefined ? 0 : 1).flat(Infinity)
  if (handlers.length === 0 || handlers.some((handler) => typeof handler !== 'function')) {
    throw new AtomicError(
      "router.use takes middleware functions, after an optional path; for an alias write router.forRoute('/*', ['auth']).",
    )
  }
  if (path && !/^[/*{]/.test(path)) {
    throw new AtomicError(`router.use('${path}', …) matches nothing; start the path with a slash.`)
  }
  return { path, handlers: handlers as Handler[] }
}

/** Runs a group's middleware as one Express layer. It is resolved for each request, as an alias may be defined after the mount. */
export function guardLayer(middleware: () => readonly Handler[]): Handler {
  return (req, res, next) => {
    // To Express, `next('route')` here would mean going on to the very code that is guarded.
    req.next = (error?: unknown) => next(error === 'route' ? 'router' : error)
    runHandlers(middleware(), req, res, () => (req.next = next)())
  }
}
