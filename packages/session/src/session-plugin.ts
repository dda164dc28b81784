import type { ServerResponse } from 'node:http'
import { appSettings, Plugin, type App, type NextFunction, type Request, type Response } from '@atomicjs/core'
import { couldAnswer } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'
import { cookieProblem } from './cookie-checks.ts'
import { cookiePathOf } from './cookie-path.ts'
import { Csrf, isRead } from './csrf/csrf.ts'
import type { SessionEvents } from './events.ts'
import { warnOfExpressSession } from './express/express-session-warning.ts'
import { redirectBack } from './forms/redirect-back.ts'
import { exposeSession } from './request-session.ts'
import type { Session } from './session.ts'
import { Sessions } from './sessions.ts'
import { sessionSettings } from './settings.ts'
import { storeFor } from './stores/store-for.ts'
import { viewGlobals } from './view-globals.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly sessions: Sessions
    readonly csrf: Csrf
  }

  interface RouteOptions {
    /** False accepts writes with no CSRF token, as a webhook must. */
    csrf?: boolean
    /** False skips reading the session. A route that takes writes needs `csrf: false` with it. */
    session?: boolean
  }

  interface EventMap extends SessionEvents {}
}

declare global {
  namespace Express {
    interface Request {
      session: Session
      /** As in express-session: the session's id, or the one it will have once something is stored. */
      sessionID: string
    }
  }
}

/** Gives an application `req.session`, `app.sessions`, CSRF protection and forms that keep their input. */
export class SessionPlugin extends Plugin {
  readonly name = 'SessionPlugin'
  override readonly core = true
  override readonly after = ['DatabasePlugin']
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [sessionSettings]

  override register(app: App): void {
    const { cookie, csrf, external } = app.settings(sessionSettings)
    const problem = cookieProblem(cookie, app.settings(appSettings))
    if (problem) throw new AtomicError(problem)

    const sessionOf = (req: Request): Session => app.sessions.of(req)
    const globals = viewGlobals(sessionOf)
    app.router.defineOptions('csrf', 'session')
    app.provide('sessions', () => createSessions(app))
    app.provide('csrf', () => new Csrf({ ...csrf, sessionOf }))
    app.hooks.addFilter('view_globals', (others: object) => ({ ...others, ...globals }))
    if (!external) exposeSession(app.express.request, (req) => app.sessions.loader.held(req))
  }

  override boot(app: App): void {
    app.router.route(
      'GET /api/csrf',
      (req, res) => res.set('Cache-Control', 'no-store').json({ token: app.sessions.of(req).csrfToken() }),
      { name: 'csrf', summary: 'A token for the X-CSRF-Token header' },
    )
  }

  override initSession(app: App): void {
    const { sessions, csrf } = app
    const protect = (req: Request, res: Response, next: NextFunction): void => {
      if (needsToken(app, req)) csrf.middleware(req, res, next)
      else next()
    }
    // At the first request, because middleware can still be mounted after the boot.
    let checked = app.settings(sessionSettings).external
    app.router.beforeRoute((req, res, next) => {
      if (!checked) warnOfExpressSession(app)
      checked = true
      if (req.headers.cookie === undefined || req.matchedRoute?.options.session === false) next()
      else sessions.loader.load(req, res, next)
    })
    app.router.beforeRoute(protect)
    app.router.onError(redirectBack(app))
  }
}

/** A write that nothing would take is left to become the 404 or 405 that it is. */
function needsToken(app: App, req: Request): boolean {
  if (isRead(req)) return false
  if (req.matchedRoute) return req.matchedRoute.options.csrf !== false
  return couldAnswer(app.express, req.method, req.path)
}

function createSessions(app: App): Sessions {
  const settings = app.settings(sessionSettings)
  const secure = settings.cookie.secure ?? (app.url.startsWith('https:') || undefined)
  return new Sessions({
    ...settings,
    cookie: { ...settings.cookie, secure, path: cookiePathOf(app) },
    store: storeFor(app, settings.driver),
    warn: (message) => app.log.warn(message),
    // A listener's failure is reported and not thrown, because the session has ended regardless.
    emit: (name: string, payload: unknown) =>
      app.events.emit(name, payload).catch((error: unknown) => app.errors.report(error, { event: name })),
    onSaveError: (error, res: ServerResponse) =>
      app.errors.handle(error, res.req as Request, res as Response),
  })
}
