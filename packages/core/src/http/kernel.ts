import { HttpError } from '@atomicjs/errors'
import type { NextFunction, Request, Response } from 'express'
import type { App } from '../app.ts'
import type { Routing } from '../routing/compile.ts'
import type { Handler } from '../routing/middleware.ts'
import { spellingsOf } from '../routing/path-pattern.ts'
import type { Match } from '../routing/route-table.ts'
import { runHandlers } from '../routing/run-handlers.ts'
import { BodyParsers, hasBody } from './body.ts'
import { recover } from './recover.ts'
import { checkUrl, pathOf } from './request-path.ts'

/**
 * The path of a request: global middleware, static files, body, `beforeRoute`, pattern guards,
 * whatever is mounted on Express, and the route.
 */
export class Kernel {
  readonly #app: App
  readonly #parsers: BodyParsers

  constructor(app: App, bodyLimit: number) {
    this.#app = app
    this.#parsers = new BodyParsers(bodyLimit)
  }

  /** `outer` is given when this application is mounted in another, and takes what no route wants. */
  readonly handle = (req: Request, res: Response, outer?: NextFunction): void => {
    const app = this.#app
    if (Object.getPrototypeOf(req) !== app.express.request) {
      Object.setPrototypeOf(req, app.express.request)
      Object.setPrototypeOf(res, app.express.response)
    }
    req.res = res
    req.originalUrl ??= req.url
    req.baseUrl ??= ''
    req.params = {}
    res.locals ??= Object.create(null) as Response['locals']
    const { url } = req
    req.next = (error?: unknown): void => {
      if (error && error !== 'route' && error !== 'router') recover(app, error, req, res)
      else if (outer) handBack(req, url, outer)
      else if (!res.headersSent) recover(app, new HttpError(404), req, res)
    }

    if (req.method === 'GET' || req.method === 'HEAD') return this.#start(req, res)
    // A write is traced from start to end. For a read that is too dear, so only its handler is.
    void app.trace(req.id, () => new Promise((resolve) => this.#start(req, res.once('close', resolve))))
  }

  #start(req: Request, res: Response): void {
    try {
      checkUrl(req)
      runHandlers(this.#app.router.compiled().global, req, res, this.#lookUp)
    } catch (error) {
      req.next?.(error)
    }
  }

  readonly #lookUp = (req: Request, res: Response): void => {
    const routing = this.#app.router.compiled()
    const path = pathOf(req.url)
    const match = routing.table.find(req.method, path)
    if (!mayBeFile(req, path, match)) return this.#dispatch(req, res, routing, path, match)

    const send = async (): Promise<void> => {
      for (const folder of routing.folders) if (await folder.send(path, req, res)) return
      this.#dispatch(req, res, routing, path, match)
    }
    send().catch((error: unknown) => req.next?.(error))
  }

  #dispatch(req: Request, res: Response, routing: Routing, path: string, match: Match | undefined): void {
    const route = match?.store.route
    req.matchedRoute = req.route = route
    if (match) req.params = match.params as Request['params']

    let handlers: readonly Handler[] = routing.beforeRoute
    if (hasBody(req)) handlers = [...this.#parsers.for(route?.options), emptyBody, ...handlers]
    else if (req.method !== 'GET' && req.method !== 'HEAD') handlers = [emptyBody, ...handlers]

    if (routing.guards.length > 0) {
      const spellings = spellingsOf(path)
      for (const guard of routing.guards) {
        if (guard.pattern.matches(spellings)) handlers = [...handlers, ...guard.handlers]
      }
    }
    if (this.#app.express.router.stack.length > 0) handlers = [...handlers, this.#mounted]

    runHandlers(handlers, req, res, () => {
      if (match) runHandlers(match.store.handlers, req, res, notHandled)
      else this.#unmatched(req, res, routing.table.methodsFor(path))
    })
  }

  readonly #mounted: Handler = (req, res, next) => {
    const { matchedRoute } = req
    this.#app.express.router(req, res, (error?: unknown) => {
      if (matchedRoute) req.route = matchedRoute
      if (error) res.locals.passedMountedErrorHandlers = true
      next(error)
    })
  }

  #unmatched(req: Request, res: Response, methods: string[]): void {
    if (methods.length === 0) return notHandled(req)
    const headers = { Allow: methods.join(', ') }
    if (req.method !== 'OPTIONS') throw new HttpError(405, undefined, { headers })
    res.set(headers).status(204).end()
  }
}

/** A file wins over a route with parameters, or `/@slug` would swallow `/robots.txt`. */
function mayBeFile({ method }: Request, path: string, match: Match | undefined): boolean {
  if (method !== 'GET' && method !== 'HEAD') return false
  return !match || (path.lastIndexOf('.') > path.lastIndexOf('/') && /[:*]/.test(match.store.route.path))
}

const emptyBody: Handler = (req, _res, next) => {
  req.body ??= req.matchedRoute?.options.parseBody === 'raw' ? Buffer.alloc(0) : {}
  next()
}

/** The outer application's guards saw the original path, so its routes must not see a rewritten one. */
function handBack(req: Request, url: string, outer: NextFunction): void {
  req.url = url
  outer()
}

function notHandled(req: Request): void {
  req.next?.()
}
