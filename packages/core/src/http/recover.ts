import { ValidationError } from '@atomicjs/errors'
import express, { type Request, type Response } from 'express'
import type { App } from '../app.ts'
import { RequestBody } from '../body/request-body.ts'
import { logContextOf } from '../boot/exception-handler.ts'
import { mountedErrorHandlers } from './express-internals.ts'

/** Offers an error to Express-style error middleware, and then to the central handler. */
export function recover(app: App, error: unknown, req: Request, res: Response): void {
  const central = (failure: unknown): void => app.errors.handle(failure, req, res)
  // From here on a failure, as in rendering an error page, must not start over.
  req.next = central

  try {
    RequestBody.of(req)?.waive()
    if (error instanceof ValidationError) translateFields(error, req)
    const mounted = res.locals.passedMountedErrorHandlers === true ? [] : mountedErrorHandlers(app.express)
    const handlers = [...mounted, ...app.router.compiled().errorHandlers]
    if (handlers.length === 0) return central(error)

    // A handler that answers must not make the failure vanish from the log.
    let passedOn = false
    const record = (): void => {
      const sentBack = isRefusal(error) && res.statusCode >= 300 && res.statusCode < 400
      if (!passedOn && !sentBack) app.errors.report(error, logContextOf(req))
    }
    if (res.closed) setImmediate(record)
    else res.once('close', record)
    const chain = express.Router().use((_req, _res, next) => next(error))
    chain.use(...handlers)
    chain(req, res, (remaining?: unknown) => {
      passedOn = true
      const replaced = remaining && remaining !== error && (remaining as Error).cause !== error
      if (replaced && !isRefusal(error)) app.errors.report(error, logContextOf(req))
      central(remaining || error)
    })
  } catch (failure) {
    central(failure)
  }
}

/** In place, so that handlers get the very error that was thrown, with its class and its own properties. */
function translateFields(error: ValidationError, req: Request): void {
  const { fields, message } = new ValidationError(error.issues, req.t)
  Reflect.set(error, 'fields', fields)
  Reflect.set(error, 'message', message)
}

function isRefusal(error: unknown): boolean {
  const { status, statusCode } = Object(error) as { status?: unknown; statusCode?: unknown }
  return Number(status ?? statusCode) < 500
}
