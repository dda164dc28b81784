import { AtomicError, HttpError } from '@atomicjs/errors'
import type { Express, Request, Response } from 'express'
import { RequestBody } from '../body/request-body.ts'
import type { Routing } from '../routing/compile.ts'
import type { Handler } from '../routing/middleware.ts'
import { spellingsOf } from '../routing/path-pattern.ts'
import type { Match } from '../routing/route-table.ts'
import { runHandlers } from '../routing/run-handlers.ts'
import { spellAsDeclared, withReservedDecoded } from '../routing/spelling.ts'
import { applyDefaultHeaders } from './default-headers.ts'
import { hasMountedCode } from './express-internals.ts'
import { checkUrl, pathOf } from './request-path.ts'
import { sendStaticFile } from './static-folder.ts'

const DISPATCH = Symbol('dispatch')
const MAX_REWRITES = 20

type Owner = Request & { [DISPATCH]?: Dispatch }

/** What every request of one application shares. */
export interface DispatchContext {
  express: Express
  mounted: { readonly onPaths: readonly Handler[]; readonly count: number }
  bodyLimit: number
  /** Told of the route's pattern when it is chosen. */
  nameTrace: ((pattern: string) => void) | undefined
}

/**
 * Takes one request from the choice of its route to its answer: body, `beforeRoute`, pattern guards, mounted
 * code and the route. When any of them rewrites the method or path, the route is chosen and guarded anew.
 */
export class Dispatch {
  readonly #context: DispatchContext
  readonly #routing: Routing
  readonly #req: Request
  readonly #res: Response
  readonly #fail: (error?: unknown) => void
  #method = ''
  #path = ''
  #match: Match | undefined
  #rewrites = 0
  /** The pattern guards and the pieces of mounted code that have run, none of which runs twice. */
  #passed: Set<object> | undefined
  #position = 0

  /** Undefined for a request that is not among an application's mounted code. */
  static of(req: Request): Dispatch | undefined {
    return (req as Owner)[DISPATCH]
  }

  constructor(context: DispatchContext, routing: Routing, req: Request, res: Response) {
    this.#context = context
    this.#routing = routing
    this.#req = req
    this.#res = res
    this.#fail = req.next as (error?: unknown) => void
  }

  start(path: string, match: Match | undefined): void {
    this.#choose(path, match, () =>
      hasMountedCode(this.#context.express) ? this.#runMounted() : this.#answer(),
    )
  }

  /** Called before a piece of code that is mounted on a path. */
  enter(piece: Handler): void {
    ;(this.#passed ??= new Set()).add(piece)
  }

  /** Called after each piece of mounted code, so that the next is behind the guards of a rewritten path. */
  leave(position: number, next: () => void): void {
    const req = this.#req
    const resume = req.next
    this.#position = position
    this.#restorePrototypes()
    if (!this.#isRewritten()) return next()
    req.next = this.#fail
    this.#settle(() => {
      RequestBody.of(req)?.hideIfUnparsed()
      req.next = resume
      next()
    })
  }

  #choose(path: string, match: Match | undefined, done: () => void): void {
    const req = this.#req
    const { express, bodyLimit, nameTrace } = this.#context
    if (match && hasMountedCode(express)) {
      const spelled = spellAsDeclared(path, match)
      req.url = spelled + req.url.slice(path.length)
      path = spelled
    }
    this.#method = req.method
    this.#path = path
    this.#match = match
    req.matchedRoute = match?.store.route
    req.route = req.matchedRoute?.copy()
    req.params = (match?.params ?? {}) as Request['params']
    if (match) nameTrace?.(match.store.route.path)

    const guard = (): void => runHandlers(this.#guards(), req, this.#res, () => this.#settle(done))
    const reading = RequestBody.for(req, bodyLimit)?.read(req.matchedRoute?.options)
    if (reading) reading.then(guard).catch(this.#fail)
    else guard()
  }

  #guards(): readonly Handler[] {
    const { beforeRoute, guards } = this.#routing
    if (guards.length === 0) return beforeRoute
    const spellings = spellingsOf(this.#path)
    let handlers = beforeRoute
    for (const guard of guards) {
      if (!guard.pattern.matches(spellings) || this.#passed?.has(guard)) continue
      ;(this.#passed ??= new Set()).add(guard)
      handlers = [...handlers, ...guard.handlers]
    }
    return handlers
  }

  /** Calls `done` once the route that was chosen fits the request. */
  #settle(done: () => void): void {
    if (!this.#isRewritten()) return done()
    if (++this.#rewrites > MAX_REWRITES) {
      throw new AtomicError(
        'Middleware keeps rewriting this request. beforeRoute runs again after each rewrite, so rewrite in router.use().',
      )
    }
    const req = this.#req
    checkUrl(req)
    RequestBody.of(req)?.reveal()
    const path = pathOf(req.url)
    this.#choose(path, this.#routing.table.find(req.method, path), done)
  }

  #isRewritten(): boolean {
    return this.#req.method !== this.#method || pathOf(this.#req.url) !== this.#path
  }

  #runMounted(): void {
    const req: Owner = this.#req
    const res = this.#res
    const { express, mounted } = this.#context
    const [outer, { params }] = [req[DISPATCH], req]
    const walk: Handler = (_req, _res, next) => {
      express.router(req, res, (error?: unknown) => {
        req[DISPATCH] = outer
        this.#restorePrototypes()
        RequestBody.of(req)?.reveal()
        req.params = this.#rewrites === 0 ? params : ((this.#match?.params ?? {}) as Request['params'])
        if (error) res.locals.passedMountedErrorHandlers = true
        // In Express, `next('router')` skips the routes too, and guards are written to rely on that.
        next(error || (this.#position < mounted.count ? 'router' : undefined))
      })
    }
    req[DISPATCH] = this
    applyDefaultHeaders(res)
    RequestBody.of(req)?.hideIfUnparsed()
    runHandlers([walk], req, res, () => this.#settle(() => this.#runMissedMounts()))
  }

  /**
   * Mounted code may guard the route and still not have run: it is mounted above the code that rewrote the path,
   * or it is on `/files/private` and the request said `/files/private%2Fa`.
   */
  #runMissedMounts(): void {
    const req = this.#req
    const mayHaveMissed = this.#match && (this.#decodeParameters(this.#match) || this.#rewrites > 0)
    const missed = mayHaveMissed
      ? this.#context.mounted.onPaths.filter((piece) => !this.#passed?.has(piece))
      : []
    const before = this.#rewrites
    runHandlers(missed, req, this.#res, () => {
      this.#restorePrototypes()
      this.#settle(() => {
        if (this.#rewrites > before) return this.#runMissedMounts()
        if (this.#match) req.route = this.#match.store.route.copy()
        this.#answer()
      })
    })
  }

  /** Not before the mounted code has run, since a proxy among it must forward the escapes as they were sent. */
  #decodeParameters(match: Match): boolean {
    const sent = this.#path
    if (!sent.includes('%')) return false
    const plain = withReservedDecoded(sent, match)
    if (plain === sent || this.#routing.table.find(this.#method, plain)?.store !== match.store) return false
    this.#req.url = plain + this.#req.url.slice(sent.length)
    this.#path = plain
    return true
  }

  /** An Express application nested in a router leaves its own prototypes on whatever it passes on. */
  #restorePrototypes(): void {
    const { request, response } = this.#context.express
    if (Object.getPrototypeOf(this.#res) === response) return
    Object.setPrototypeOf(this.#req, request)
    Object.setPrototypeOf(this.#res, response)
  }

  #answer(): void {
    const [req, res, match] = [this.#req, this.#res, this.#match]
    if (match) {
      // Again, since tracing of mounted code has given the trace that code's path.
      this.#context.nameTrace?.(match.store.route.path)
      runHandlers(match.store.handlers, req, res, notHandled)
    } else if (this.#rewrites > 0 && (req.method === 'GET' || req.method === 'HEAD')) {
      sendStaticFile(this.#routing.folders, this.#path, req, res, () => this.#unmatched())
    } else this.#unmatched()
  }

  #unmatched(): void {
    const methods = this.#routing.table.methodsFor(this.#path)
    if (methods.length === 0) return notHandled(this.#req)
    const headers = { Allow: methods.join(', ') }
    if (this.#req.method !== 'OPTIONS') throw new HttpError(405, undefined, { headers })
    this.#res.set(headers).status(204).end()
  }
}

function notHandled(req: Request): void {
  req.next?.()
}
