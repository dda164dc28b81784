// Every use of a part of Express that its manual does not describe. tests/express-internals.test.ts checks each one.
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express'

interface Layer {
  match(path: string): { path?: string } | boolean
  route?: { methods: Record<string, boolean | undefined> }
  handle: { name: string; length: number; stack?: Layer[] }
}

const BOOKKEEPING = Symbol('never answers a request')

/** Replaces what runs when the application is called with a request, or is mounted in another. */
export function replaceHandler(app: Express, handle: RequestHandler): void {
  Object.assign(app, { handle })
}

export function hasMountedCode(app: Express): boolean {
  return app.router.stack.length > 0
}

/** Whether middleware is an `express.Router` or a whole Express application. */
export function isRouter(middleware: object): boolean {
  return 'handle' in middleware
}

export function isApplication(middleware: object): boolean {
  return isRouter(middleware) && 'set' in middleware
}

/** Every function that is mounted on the application, at any depth of routers. */
export function mountedMiddleware(app: Express): Layer['handle'][] {
  const within = (stack: readonly Layer[]): Layer['handle'][] =>
    stack.flatMap(({ handle }) => (handle.stack ? within(handle.stack) : handle))
  return within(app.router.stack as unknown as Layer[])
}

/** What a router or application was given with `use` and no path. Empty for other middleware. */
export function middlewareForEveryPath(middleware: object): { name: string }[] {
  // Express 4 throws when an application's `router` is read, and has no `router` of this kind.
  const router = !isApplication(middleware)
    ? middleware
    : 'lazyrouter' in middleware
      ? {}
      : (middleware as Express).router
  const { stack = [] } = Object(router) as { stack?: Layer[] }
  return stack.filter((layer) => !layer.route && layer.match('/')).map(({ handle }) => handle)
}

/** The error middleware that is mounted on the application, each still under its own path. */
export function mountedErrorHandlers(app: Express): ErrorRequestHandler[] {
  const layers = app.router.stack.filter((layer) => layer.handle.length === 4)
  if (layers.length === 0) return []
  const offer: ErrorRequestHandler = (error, req, res, next) => {
    const chain = express.Router().use((_req, _res, raise) => raise(error))
    chain.stack.push(...layers)
    chain(req, res, (remaining?: unknown) => next(remaining || error))
  }
  return [offer]
}

/** Marks middleware of Atomic's own that always passes a request on, so that {@link couldAnswer} ignores it. */
export function asBookkeeping(middleware: RequestHandler): RequestHandler {
  return Object.assign(middleware, { [BOOKKEEPING]: true })
}

/** Whether anything mounted on the application could answer a request. When in doubt, it could. */
export function couldAnswer(app: Express, method: string, path: string): boolean {
  return anyLayerCouldAnswer(app.router.stack as unknown as Layer[], method, path)
}

function anyLayerCouldAnswer(stack: readonly Layer[], method: string, path: string): boolean {
  return stack.some((layer) => {
    const match = !(BOOKKEEPING in layer.handle) && layer.match(path)
    if (!match) return false
    if (layer.route) return Boolean(layer.route.methods._all || layer.route.methods[method.toLowerCase()])
    if (!layer.handle.stack) return layer.handle.length < 4
    // Older routers do not say how much of the path they matched.
    if (match === true || match.path === undefined) return true
    const rest = path.slice(match.path.length)
    return anyLayerCouldAnswer(layer.handle.stack, method, rest.startsWith('/') ? rest : `/${rest}`)
  })
}
