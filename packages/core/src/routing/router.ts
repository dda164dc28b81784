import { AtomicError } from '@atomicjs/errors'
import type { ErrorRequestHandler } from 'express'
import type { App } from '../app.ts'
import { isRouter } from '../http/express-internals.ts'
import { withHelmetTakeover } from '../http/helmet-takeover.ts'
import { StaticFolder, type StaticOptions } from '../http/static-folder.ts'
import { compileRouting, type Declarations, type Routing } from './compile.ts'
import type { ControllerClass } from './controller.ts'
import {
  nameOfMiddleware,
  type Handler,
  type MiddlewareDefinition,
  type MiddlewareRef,
} from './middleware.ts'
import { guardLayer, readUse } from './mount.ts'
import { ROUTE_OPTIONS } from './option-names.ts'
import { PathPattern, spellingsOf } from './path-pattern.ts'
import { checkGroupOptions, RouteGroup, type GroupOptions } from './route-group.ts'
import type { MethodOf, Schema, TypedHandler, TypedOptions } from './route-types.ts'
import { Route, withColons, type Action, type RouteOptions } from './route.ts'

/** Where routes and middleware are declared. */
export class Router {
  readonly #app: App
  readonly #named = new Map<string, Route>()
  readonly #declared: Declarations = {
    routes: [],
    optionNames: [...ROUTE_OPTIONS],
    aliases: new Map(),
    global: [],
    beforeRoute: [],
    patterns: [],
    mounts: [],
    errorHandlers: [],
    folders: [],
  }
  #group = new RouteGroup()
  #compiled: Routing | undefined

  constructor(app: App) {
    this.#app = app
  }

  /** Declares a route such as `GET|POST /posts/@id`. The last argument is its middleware, or its options. */
  route<
    S extends string,
    B extends Schema = undefined,
    Q extends Schema = undefined,
    P extends Schema = undefined,
  >(
    definition: S,
    handler: TypedHandler<S, B, Q, P>,
    options?: readonly MiddlewareRef[] | TypedOptions<B, Q, P>,
  ): Route
  route<C>(
    definition: string,
    action: readonly [ControllerClass<C>, MethodOf<C>],
    options?: readonly MiddlewareRef[] | RouteOptions,
  ): Route
  route(definition: string, action: unknown, given: unknown = {}, ...extra: unknown[]): Route {
    // Express takes middleware in any position, so here it could be passed and silently never run.
    if (typeof given !== 'object' || extra.length > 0) {
      throw new AtomicError(
        `The route ${definition} has middleware outside a list; write router.route(definition, handler, [middleware]).`,
      )
    }
    const options = (Array.isArray(given) ? { middleware: given } : { ...given }) as RouteOptions
    const middleware = [...this.#group.middleware, ...[options.middleware ?? []].flat()]
    const route = new Route(definition, action as Action, { ...options, middleware }, this.#group.prefix)
    if (options.name) {
      if (this.#named.has(options.name))
        throw new AtomicError(`Two routes are named "${options.name}"; rename one.`)
      this.#named.set(options.name, route)
    }
    this.#group.addRoute(route)
    this.#change().routes.push(route)
    return route
  }

  /** Gives the routes declared inside a common prefix and middleware. */
  group(options: GroupOptions, declare: (router: Router) => Route | Router | void): this {
    checkGroupOptions(options, this.#declared.optionNames)
    const outer = this.#group
    this.#group = new RouteGroup(options, outer)
    try {
      // Routes declared after an await would silently lose the group's guards.
      if ((declare(this) as unknown) instanceof Promise)
        throw new AtomicError('A route group cannot be async.')
    } finally {
      this.#group = outer
    }
    return this
  }

  /** Runs middleware for every path that matches a pattern such as `/admin/*`, however it is spelled. */
  forRoute(pattern: string, middleware: readonly MiddlewareRef[]): this {
    this.#change().patterns.push({ pattern: new PathPattern(this.#group.prefix + pattern), middleware })
    return this
  }

  /** Names middleware, as `config/middleware.ts` does. The first definition of a name stands. */
  alias(name: string, middleware: MiddlewareDefinition): this {
    if (!this.#declared.aliases.has(name)) this.#change().aliases.set(name, middleware)
    return this
  }

  /**
   * Express middleware that sees every request first, before static files, body and session.
   * Anything given a path, and any `express.Router`, is mounted behind the `forRoute` guards instead.
   */
  use(...middleware: (Handler | readonly Handler[])[]): this
  use(path: string, ...middleware: (Handler | readonly Handler[])[]): this
  use(errorHandler: ErrorRequestHandler): this
  use(path: string, ...middleware: (Handler | ErrorRequestHandler)[]): this
  use(...args: unknown[]): this {
    const { path, handlers } = readUse(args)
    if (path !== undefined) return this.#mount(path, handlers)
    for (const handler of handlers) {
      if (isRouter(handler)) this.#mount('', [handler])
      else if (handler.length === 4) this.onError(handler as unknown as ErrorRequestHandler)
      else this.#ungrouped('router.use(middleware)').global.push(withHelmetTakeover(handler))
    }
    return this
  }

  /** Middleware that runs once the route is known, ahead of all guards, and again if a rewrite changes the route. */
  beforeRoute(middleware: Handler): this {
    const group = this.#group
    const scoped: Handler = (req, res, next) => (group.covers(req) ? middleware(req, res, next) : next())
    this.#change().beforeRoute.push(group.isTopLevel ? middleware : scoped)
    return this
  }

  /** Express error middleware. What it passes on reaches the central handler. */
  onError(handler: ErrorRequestHandler): this {
    const group = this.#group
    this.#change().errorHandlers.push((error, req, res, next) =>
      group.isTopLevel || group.covers(req) ? handler(error, req, res, next) : next(error),
    )
    return this
  }

  /** Makes route options known, so that they are accepted and a near miss of one stops the boot. */
  defineOptions(...names: string[]): this {
    this.#change().optionNames.push(...names)
    return this
  }

  /** Serves a folder under a URL prefix, to everyone: guards do not apply. */
  static(prefix: string, folder: string, options?: StaticOptions): this {
    this.#ungrouped('router.static').folders.push(new StaticFolder(prefix, folder, options))
    return this
  }

  /** The path of a named route. Values that are not parameters become the query string. */
  url(name: string, values?: Parameters<Route['url']>[0]): string {
    const route = this.#named.get(name)
    if (!route) throw new AtomicError(`No route is named "${name}". "atomic routes" lists the names.`)
    return route.url(values)
  }

  /** Whether a route has this name. */
  has(name: string): boolean {
    return this.#named.has(name)
  }

  all(): readonly Route[] {
    return this.#declared.routes
  }

  /** The names of the middleware that guards a route: from patterns, then its own. */
  middlewareOf(route: Route): string[] {
    const spellings = spellingsOf(route.path.replaceAll('%', '%25'))
    const guards = this.#declared.patterns.filter(({ pattern }) => pattern.matches(spellings))
    return [...guards.flatMap(({ middleware }) => middleware), ...(route.options.middleware ?? [])].map(
      nameOfMiddleware,
    )
  }

  /** The Express middleware that an alias stands for, to run it outside a route. */
  resolve(middleware: MiddlewareRef, where = 'A caller'): Handler {
    return this.compiled().resolve(middleware, where)
  }

  /** @internal */
  compiled(): Routing {
    return (this.#compiled ??= compileRouting(this.#app, this.#declared))
  }

  #mount(below: string, handlers: Handler[]): this {
    const { prefix, middleware } = this.#group
    const path = withColons(prefix + below) || '/'
    this.#group.addMount(path)
    if (middleware.length > 0) {
      const index = this.#change().mounts.push({ path, middleware }) - 1
      this.#app.express.use(
        path,
        guardLayer(() => this.compiled().mounts[index] as Handler[]),
      )
    }
    this.#app.express.use(path, ...handlers)
    return this
  }

  #ungrouped(call: string): Declarations {
    if (!this.#group.prefix && this.#group.middleware.length === 0) return this.#change()
    throw new AtomicError(
      `${call} inside a group would ignore the group; move it out, or mount it with router.use(path, …).`,
    )
  }

  #change(): Declarations {
    this.#compiled = undefined
    return this.#declared
  }
}
