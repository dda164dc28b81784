import { types } from 'node:util'
import { AtomicError } from '@atomicjs/errors'
import type { ErrorRequestHandler } from 'express'
import type { App } from '../app.ts'
import type { StaticFolder } from '../http/static-folder.ts'
import {
  resolveMiddleware,
  type Handler,
  type MiddlewareDefinition,
  type MiddlewareRef,
} from './middleware.ts'
import type { PathPattern } from './path-pattern.ts'
import { RouteTable } from './route-table.ts'
import type { Route } from './route.ts'
import { validationStep } from './validate.ts'

export interface Declarations {
  routes: Route[]
  aliases: Map<string, MiddlewareDefinition>
  global: Handler[]
  beforeRoute: Handler[]
  patterns: { pattern: PathPattern; middleware: readonly MiddlewareRef[] }[]
  /** The middleware of the group that each piece of Express code was mounted in. */
  mounts: { path: string; middleware: readonly MiddlewareRef[] }[]
  errorHandlers: ErrorRequestHandler[]
  folders: StaticFolder[]
}

/** Declarations made ready to serve, so that no request pays for resolving a name. */
export interface Routing extends Pick<Declarations, 'global' | 'beforeRoute' | 'errorHandlers' | 'folders'> {
  table: RouteTable
  guards: { pattern: PathPattern; handlers: Handler[] }[]
  mounts: Handler[][]
  resolve(middleware: MiddlewareRef, where: string): Handler
}

export function compileRouting(app: App, declared: Declarations): Routing {
  const resolve = (ref: MiddlewareRef, where: string): Handler =>
    resolveMiddleware(ref, declared.aliases, where)

  const table = new RouteTable()
  for (const route of declared.routes) {
    const middleware = (route.options.middleware ?? []).map((ref) =>
      resolve(ref, `The route ${route.toString()}`),
    )
    table.add({ route, handlers: [...middleware, ...validationStep(route.options), handlerOf(app, route)] })
  }
  const guards = declared.patterns.map(({ pattern, middleware }) => ({
    pattern,
    handlers: middleware.map((ref) => resolve(ref, `The pattern ${pattern.source}`)),
  }))
  const mounts = declared.mounts.map(({ path, middleware }) =>
    middleware.map((ref) => resolve(ref, `The group at ${path}`)),
  )
  return { ...declared, table, guards, mounts, resolve }
}

function handlerOf(app: App, route: Route): Handler {
  const { action } = route
  if (typeof action === 'function') return traced(app, action, action)
  if (!Array.isArray(action) || typeof action[0] !== 'function') {
    throw new AtomicError(
      `The route ${route.toString()} has no handler; give a function or [Controller, 'method'].`,
    )
  }
  const [Class, method] = action
  const declared = (Class.prototype as Record<string, unknown>)[method]
  if (typeof declared !== 'function') {
    throw new AtomicError(
      `The route ${route.toString()} calls ${route.actionName}, which is not a method; add it.`,
    )
  }
  return traced(app, declared, (req, res, next) =>
    (new Class(app, req, res) as Record<string, Handler>)[method]?.(req, res, next),
  )
}

/** Gives a handler `app.requestId`. Only one that is declared async pays for following it across awaits. */
function traced(app: App, declared: unknown, handler: Handler): Handler {
  if (!types.isAsyncFunction(declared))
    return (req, res, next) => app.traceSync(req.id, () => handler(req, res, next))
  return (req, res, next) =>
    app.requestId === req.id ? handler(req, res, next) : app.trace(req.id, () => handler(req, res, next))
}
