import { AtomicError } from '@atomicjs/errors'
import type { ErrorRequestHandler } from 'express'
import type { App } from '../app.ts'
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
import { PathPattern, spellingsOf } from './path-pattern.ts'
import type { MethodOf, Schema, TypedHandler, TypedOptions } from './route-types.ts'
import { Route, withColons, type Action, type RouteOptions } from './route.ts'

interface Group {
  prefix?: string
  middleware?: readonly MiddlewareRef[]
}

/** Where routes and middleware are declared. */
export class Router {
  readonly #app: App
  readonly #named = new Map<string, Route>()
  readonly #declared: Declarations = {
    routes: [],
    aliases: new Map(),
    global: [],
    beforeRoute: [],
    patterns: [],
    mounts: [],
    errorHandlers: [],
    folders: [],
  }
  #group: Required<Group> = { prefix: '', middleware: [] }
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
  route(definition: string, action: unknown, given: readonly MiddlewareRef[] | RouteOptions = {}): Route {
    const options = Array.isArray(given) ? { middleware: given as MiddlewareRef[] } : (given as RouteOptions)
    const middleware = [...this.#group.middleware, ...(options.middleware ?? [])]
    const route = new Route(definition, action as Action, { ...options, middleware }, this.#group.prefix)
    if (options.name) {
      if (this.#named.has(options.name))
        throw new AtomicError(`Two routes are named "${options.name}"; rename one.`)
      this.#named.set(options.name, route)
    }
    this.#change().routes.push(route)
    return route
  }

  /** Gives the routes declared inside a common prefix and middleware. */
  group({ prefix = '', middleware = [] }: Group, declare: (router: Router) => Route | Router | void): this {
    const outer = this.#group
    const path = prefix
      .split('/')
      .filter(Boolean)
      .map((part) => `/${part}`)
      .join('')
    this.#group = { prefix: outer.prefix + path, middleware: [...outer.middleware, ...middleware] }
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
  use(...args: unknown[]): this {
    const { path, handlers } = readUse(args)
    if (path !== undefined) return this.#mount(path, handlers)
    for (const handler of handlers) {
      if ('handle' in handler) this.#mount('', [handler])
      else if (handler.length === 4) this.onError(handler as unknown as ErrorRequestHandler)
      else this.#ungrouped('router.use(middleware)').global.push(handler)
    }
    return this
  }

  /** Middleware that runs once the route is known and the body is read, ahead of all guards. */
  beforeRoute(middleware: Handler): this {
    this.#change().beforeRoute.push(middleware)
    return this
  }

  /** Express error middleware. What it passes on reaches the central handler. */
  onError(handler: ErrorRequestHandler): this {
    this.#change().errorHandlers.push(handler)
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
