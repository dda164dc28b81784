import { appSettings, type App, type RequestHandler } from '@atomicjs/core'
import { AtomicError, HttpError } from '@atomicjs/errors'
import { originProblem, realtimeSettings } from '../settings.ts'
import type { SocketRoute } from './types.ts'

/** Browsers let any page open a socket, with the visitor's cookies. Only the Origin header tells whose page it is. */
export function originCheck(app: App, path: string, own: SocketRoute['origins'] = []): RequestHandler[] {
  if (own === 'any') return []
  const problem = own.map((origin) => originProblem(`The origins of ${path}`, origin)).find(Boolean)
  if (problem) throw new AtomicError(problem)
  const listed = new Set([...app.settings(realtimeSettings).origins, ...own])
  const { domain, port } = app.settings(appSettings)

  const isOurs = (origin: string, host = ''): boolean => {
    if (origin === new URL(app.url).origin) return true
    if (!URL.canParse(origin)) return false
    const url = new URL(origin)
    if (domain?.startsWith('https:') && url.protocol !== 'https:') return false
    // `ws/serve` listens next to the site, on another port of the same host.
    return url.host === host || (!domain && url.host === host.replace(/:\d+$/, `:${port}`))
  }

  const origin: RequestHandler = (req, _res, next) => {
    const { origin: given, host } = req.headers
    if (given === undefined || listed.has(given) || isOurs(given, host)) return next()
    throw new HttpError(
      403,
      'Pages of that site may not open this socket. List it in WEBSOCKET_ORIGINS, or set DOMAIN.',
    )
  }
  return [origin]
}
