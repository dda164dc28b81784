import type { Request, Response } from 'express'
import type { Handler } from './middleware.ts'

export type Done = (req: Request, res: Response) => void

/**
 * Runs middleware as Express does, then calls `done`. Errors go to `req.next`, which is
 * also where `res.sendFile` and `res.render` send theirs.
 */
export function runHandlers(handlers: readonly Handler[], req: Request, res: Response, done: Done): void {
  let index = 0
  const fail = req.next as (error: unknown) => void
  const rejected = (error: unknown): void => fail(error || new Error(`Thrown value: ${String(error)}`))

  const next = (error?: unknown): void => {
    req.next = fail
    if (error) return fail(error)
    try {
      const handler = handlers[index++]
      if (!handler) return done(req, res)
      const result = handler(req, res, next) as PromiseLike<unknown> | undefined
      if (typeof result?.then === 'function') result.then(undefined, rejected)
    } catch (thrown) {
      rejected(thrown)
    }
  }
  next()
}
