import { types } from 'node:util'
import { AtomicError } from '@atomicjs/errors'
import type { ErrorRequestHandler } from 'express'
import type { App } from '../app.ts'
import { RequestBody } from '../body/request-body.ts'
import { withHelmetTakeover } from '../http/helmet-takeover.ts'
import type { StaticFolder } from '../http/static-folder.ts'
import {
  resolveMiddleware,
  type Handler,
  type MiddlewareDefinition,
  type MiddlewareRef,
} from './middleware.ts'
import { refuseMistypedOptions } from './option-names.ts'
import type { PathPattern } from './path-pattern.ts'
import { RouteTable } from './route-table.ts'
import type { Route } from './route.ts'
import { validationStep } from './validate.ts'

export interface Declarations {
  routes: Route[]
  /** The names of the route options that core and the plugins read. */
  optionNames: string[]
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
    withHelmetTakeover(resolveMiddleware(ref, declared.aliases, where))

  const table = new RouteTable()
  for (const route of declared.routes) {
    refuseMistypedOptions(
      route.options,
      declared.optionNames,
      `The route ${route.toString()}`,
      (name) => `, or if it is your own, call router.defineOptions('${name}')`,
    )
    const middleware = (route.options.middleware ?? []).map((ref) =>
      resolve(ref, `The route ${route.toString()}`),
    )
    table.add({
      route,
      handlers: [...middleware, refuseBadBody, ...validationStep(route.options), handlerOf(app, route)],
    })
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

/** After the route's middleware, since that may be a parser with limits of its own. */
const refuseBadBody: Handler = (req, _res, next) => {
  RequestBody.of(req)?.enforce()
  next()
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

/** Gives a handler `app.requestId`. Following it across awaits is costly, so that is done only for `async` handlers. */
function traced(app: App, declared: unknown, handler: Handler): Handler {
  if (!types.isAsyncFunction(declared))
    return (req, res, next) => app.traceSync(req.id, () => handler(req, res, next))
  return (req, res, next) =>
    app.requestId === req.id ? handler(req, res, next) : app.trace(req.id, () => handler(req, res, next))
}
