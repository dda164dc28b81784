import express, { type Express, type IRoute, type RequestHandler } from 'express'
import { RequestBody } from '../body/request-body.ts'
import { escapeAsBrowsersDo } from '../routing/spelling.ts'
import { removeSecurityHeaders } from './default-headers.ts'
import { Dispatch } from './dispatch.ts'
import { asBookkeeping, isApplication } from './express-internals.ts'
import { runsHelmet } from './helmet-takeover.ts'

type MountPath = string | RegExp | (string | RegExp)[]

/**
 * Watches `app.express.use`. Routes run after all mounted code, which may rewrite a request or end its walk early,
 * so each piece is mounted between two steps that tell the request's {@link Dispatch} how far it has come.
 */
export class MountedCode {
  /** Each piece that is mounted on a path, ready to run alone. */
  readonly onPaths: RequestHandler[] = []
  /** How many pieces there are. */
  count = 0

  constructor(app: Express) {
    const use = app.use.bind(app) as (...args: unknown[]) => Express
    app.use = (...args: unknown[]): Express => {
      const hasPath = typeof args.flat(Infinity)[0] !== 'function'
      const path = hasPath ? withEscapedSpellings(args[0] as MountPath) : '/'
      const pieces = args.slice(hasPath ? 1 : 0).flat(Infinity) as RequestHandler[]
      // Express explains what is wrong.
      if (pieces.length === 0 || pieces.some((piece) => typeof piece !== 'function')) return use(...args)
      for (const piece of pieces) {
        if (piece.length < 4) use(path, this.#before(path, piece))
        use(path, piece)
        use(this.#after())
      }
      return app
    }

    // `app.get`, `app.all` and their like declare their routes through this.
    const route = app.route.bind(app) as (path: MountPath) => IRoute
    app.route = (path: MountPath): IRoute => {
      const declared = route(withEscapedSpellings(path))
      use(this.#after())
      return declared
    }
  }

  #before(path: MountPath, piece: RequestHandler): RequestHandler {
    const alone = path === '/' ? undefined : express.Router().use(path, piece)
    if (alone) this.onPaths.push(alone)
    const swapsPrototypes = isApplication(piece)
    let replacesHeaders: boolean | undefined
    return asBookkeeping(function enterMount(req, res, next) {
      // Asked at the first request, since a router may be filled after it is mounted.
      if ((replacesHeaders ??= runsHelmet(piece))) removeSecurityHeaders(res)
      if (alone) Dispatch.of(req)?.enter(alone)
      if (swapsPrototypes) RequestBody.of(req)?.revealUnlessUnread()
      next()
    })
  }

  #after(): RequestHandler {
    const position = ++this.count
    return asBookkeeping(function leaveMount(req, _res, next) {
      const dispatch = Dispatch.of(req)
      if (dispatch) dispatch.leave(position, next)
      else next()
    })
  }
}

/** Express compares the raw path, so by itself it would never run what is mounted on `/café`. */
function withEscapedSpellings(path: MountPath): MountPath {
  const given = [path].flat(Infinity) as (string | RegExp)[]
  const escaped = given
    .filter((each) => typeof each === 'string')
    .map((each) => each.replace(/([:*](?:"[^"]*"|\p{ID_Continue}*))|[^:*]+/gu, escapeUnlessParameter))
    .filter((each) => !given.includes(each))
  return escaped.length > 0 ? [...given, ...escaped] : path
}

function escapeUnlessParameter(text: string, parameter: string | undefined): string {
  return parameter ?? escapeAsBrowsersDo(text)
}
