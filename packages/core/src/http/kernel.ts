import { HttpError } from '@atomicjs/errors'
import type { NextFunction, Request, Response } from 'express'
import type { App } from '../app.ts'
import type { Match } from '../routing/route-table.ts'
import { runHandlers } from '../routing/run-handlers.ts'
import { applyDefaultHeaders } from './default-headers.ts'
import { Dispatch, type DispatchContext } from './dispatch.ts'
import { tidyForwardedFor } from './forwarded-for.ts'
import { recover } from './recover.ts'
import { checkUrl, pathOf } from './request-path.ts'
import { sendStaticFile } from './static-folder.ts'

/** Where a request enters: global middleware, then static files, then its {@link Dispatch}. */
export class Kernel {
  readonly #app: App
  readonly #context: DispatchContext

  constructor(app: App, context: DispatchContext) {
    this.#app = app
    this.#context = context
  }

  /** `outer` is given when this application is mounted in another, and takes what no route wants. */
  readonly handle = (req: Request, res: Response, outer?: NextFunction): void => {
    const app = this.#app
    if (Object.getPrototypeOf(req) !== app.express.request) {
      Object.setPrototypeOf(req, app.express.request)
      Object.setPrototypeOf(res, app.express.response)
      applyDefaultHeaders(res)
    }
    req.res = res
    req.originalUrl ??= req.url
    req.baseUrl ??= ''
    req.params = {}
    res.locals ??= Object.create(null) as Response['locals']
    const { url } = req
    if (app.basePath) app.base.enter(req, res)
    req.next = (error?: unknown): void => {
      if (error && error !== 'route' && error !== 'router') recover(app, error, req, res)
      else if (outer) handBack(req, url, outer)
      else if (!res.headersSent) recover(app, new HttpError(404), req, res)
    }

    if (req.method === 'GET' || req.method === 'HEAD') return this.#start(req, res)
    // A write is traced from start to end. For a read that costs too much, so only its handler is.
    void app.trace(req.id, () => new Promise((resolve) => this.#start(req, res.once('close', resolve))))
  }

  #start(req: Request, res: Response): void {
    try {
      if (req.headers['x-forwarded-for'] !== undefined) tidyForwardedFor(req)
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
    const dispatch = new Dispatch(this.#context, routing, req, res)
    if (!mayBeFile(req, path, match)) return dispatch.start(path, match)
    sendStaticFile(routing.folders, path, req, res, () => dispatch.start(path, match))
  }
}

/** A file wins over a route with parameters, or `/@slug` would swallow `/robots.txt`. */
function mayBeFile({ method }: Request, path: string, match: Match | undefined): boolean {
  if (method !== 'GET' && method !== 'HEAD') return false
  return !match || (path.lastIndexOf('.') > path.lastIndexOf('/') && /[:*]/.test(match.store.route.path))
}

/** The outer application's guards saw the original path, so its routes must not see a rewritten one. */
function handBack(req: Request, url: string, outer: NextFunction): void {
  req.url = url
  outer()
}
