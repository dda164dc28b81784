import { ValidationError } from '@atomicjs/errors'
import express, { type ErrorRequestHandler, type Request, type Response } from 'express'
import type { App } from '../app.ts'

/** Offers an error to Express-style error middleware, and then to the central handler. */
export function recover(app: App, thrown: unknown, req: Request, res: Response): void {
  const central = (error: unknown): void => app.errors.handle(error, req, res)
  // From here on a failure, as in rendering an error page, must not start over.
  req.next = central

  try {
    const error = thrown instanceof ValidationError ? new ValidationError(thrown.issues, req.t) : thrown
    const own: ErrorRequestHandler[] = app.router.compiled().errorHandlers
    const passed = res.locals.passedMountedErrorHandlers === true
    const mounted = passed ? [] : app.express.router.stack.filter((layer) => layer.handle.length === 4)
    if (own.length === 0 && mounted.length === 0) return central(error)

    const chain = express.Router().use((_req, _res, next) => next(error))
    chain.stack.push(...mounted)
    for (const handler of own) chain.use(handler)
    chain(req, res, (remaining?: unknown) => central(remaining || error))
  } catch (error) {
    central(error)
  }
}
