import type { App, Request, Response } from '@atomicjs/core'
import { cookieValues, spellingsOf, type PathPattern } from '@atomicjs/core/internal'
import { inlineErrorPage, wantsJson } from '@atomicjs/errors'
import type { Downtime } from './maintenance.ts'

const COOKIE = 'atomic_maintenance'
const PASS_PATH = /^\/maintenance\/([\w-]{32})$/

/** Answers a request during maintenance, or returns false to let it through. It touches no store and logs nothing. */
export function turnAway(
  app: App,
  downtime: Downtime,
  open: readonly PathPattern[],
  req: Request,
  res: Response,
): boolean {
  const { path } = req
  const spellings = spellingsOf(path)
  if (open.some((pattern) => pattern.matchesEvery(spellings))) return false

  const pass = PASS_PATH.exec(path)?.[1]
  if (app.maintenance.admits(pass)) {
    res.cookie(COOKIE, pass, {
      path: app.basePath || '/',
      httpOnly: true,
      sameSite: 'lax',
      secure: req.secure,
    })
    res.set('Cache-Control', 'no-store').redirect('/')
    return true
  }
  if (cookieValues(req, COOKIE).some((value) => app.maintenance.admits(value))) return false

  res.status(503).set({ 'Retry-After': String(downtime.retry), 'Cache-Control': 'no-store' })
  if (wantsJson(req)) {
    const text = downtime.message ?? 'Service Unavailable'
    res.json({ error: { status: '503 Service Unavailable', code: 503, text, trace: null } })
  } else sendPage(app, downtime, req, res)
  return true
}

function sendPage(app: App, { message }: Downtime, req: Request, res: Response): void {
  const send = (html = inlineErrorPage(503)): void => void res.type('html').send(html)
  if (!app.plugins.has('ThemePlugin')) return send()
  try {
    req.theme.instance('ErrorPages')
    req.hive.set('PAGE.title', req.t('Service Unavailable'))
    res.render('layout/503', { code: 503, message, debug: undefined }, (error, html) =>
      send(error ? undefined : html),
    )
  } catch {
    send()
  }
}
