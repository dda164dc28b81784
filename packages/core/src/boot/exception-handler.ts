import { Hive } from '@atomicjs/config'
import { ErrorHandler, type ErrorHive } from '@atomicjs/errors'
import type { Request, Response } from 'express'
import type { App } from '../app.ts'
import { runHandlers } from '../routing/run-handlers.ts'

export function createErrorHandler(app: App): ErrorHandler<Request, Response> {
  const handler = new ErrorHandler<Request, Response>({
    debug: app.debug,
    log: app.log,
    redact: (text) => app.log.redactor.text(text),
    dump: (hive) => app.log.dumpHive(asHive(app, hive)),
    context: logContextOf,
    page: (code, req, res, fail) => sendErrorPage(app, code, req, res, fail),
  })
  app.config.set('ONERROR', handler.middleware)
  return handler
}

/** The route's pattern stands for the path where there is one, since a path may hold a token. */
export function logContextOf(req: Request): Record<string, unknown> {
  return { requestId: req.id, method: req.method, path: req.matchedRoute?.path ?? req.path }
}

/** Logs what no request or job caught. Returns a function that stops watching. */
export function watchProcess(app: App): () => void {
  const crashing = (error: unknown): void => app.errors.report(error, { uncaught: true })
  // A server logs an unhandled rejection and keeps serving its other requests. A command fails on it.
  const rejected = (error: unknown): void => {
    if (app.server) app.errors.report(error, { uncaught: true })
    else throw error
  }
  process.on('uncaughtExceptionMonitor', crashing).on('unhandledRejection', rejected)
  return () => void process.off('uncaughtExceptionMonitor', crashing).off('unhandledRejection', rejected)
}

function sendErrorPage(
  app: App,
  code: number,
  req: Request,
  res: Response,
  fail: (error: unknown) => void,
): boolean {
  const path = `/error/${code}`
  const endpoint = app.router.compiled().table.find('GET', path)?.store
  // Only a route of exactly this path: a catch-all must not become the error page.
  const handlers = endpoint?.route.path === path ? endpoint.handlers : app.fallbackErrorPages.get(code)
  if (!handlers) return false
  req.next = fail
  runHandlers([handlers].flat(), req, res, () => fail(new Error(`The route ${path} sent no page.`)))
  return true
}

function asHive(app: App, hive: ErrorHive): Hive {
  if (hive instanceof Hive) return hive
  const copy = app.config.child()
  for (const [key, value] of hive as Map<string, unknown>) copy.set(key, value)
  return copy
}
