import type { App, Request, RequestHandler } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import { hasBearerToken } from '@atomicjs/session'
import { RememberMe, hasRememberCookie } from '../devices/remember-me.ts'
import { Guard } from '../guard.ts'
import { fromBearer, fromSession } from './claims.ts'
import { IMPERSONATING, ROLES, PASSWORD_AT_LOGIN } from './session-keys.ts'

/** Loads the user ahead of the guards. A request with no cookie or token passes straight through. */
export function identify(app: App): RequestHandler {
  return (req, _res, next) => {
    const proceed = (): void =>
      next(req.matchedRoute?.options.ability && req.auth.isGuest() ? unauthorized() : undefined)
    const loading = load(app, req)
    return loading ? loading.then(proceed) : proceed()
  }
}

export function unauthorized(): HttpError {
  return new HttpError(401, undefined, { headers: { 'WWW-Authenticate': 'Bearer' } })
}

function load(app: App, req: Request): Promise<void> | undefined {
  if (hasBearerToken(req)) return loadByToken(app, req)
  if (req.headers.cookie === undefined || req.matchedRoute?.options.session === false) return undefined
  const uuid = app.sessions.of(req).userId
  if (uuid !== null) {
    // This runs again when middleware rewrites the request, and a new session is for its next request to check.
    const known = (req.auth.impersonator ?? req.auth.user)?.uuid === uuid
    return known ? undefined : loadBySession(app, req, uuid)
  }
  // Recalling replaces the cookie, and the answer to a WebSocket upgrade may not deliver the new one.
  return hasRememberCookie(app, req) && !req.headers.upgrade ? new RememberMe(app, req).recall() : undefined
}

/** A token counts only on API routes, so that one made for reading data cannot open an account's pages. */
async function loadByToken(app: App, req: Request): Promise<void> {
  // After a rewrite, the token must be judged afresh for the new route.
  if (req.auth instanceof Guard && req.auth.token) req.auth.become(null)
  const { ability: declared, bearer } = req.matchedRoute?.options ?? {}
  if (!(bearer ?? (declared || (req.matchedRoute?.path ?? req.path).startsWith('/api/')))) return
  const claim = await fromBearer(app.auth, req)
  if (!claim) return
  const ability = declared ?? (['GET', 'HEAD', 'OPTIONS'].includes(req.method) ? 'read' : 'write')
  if (!claim.token?.abilities.includes(ability)) {
    const headers = { 'WWW-Authenticate': `Bearer error="insufficient_scope", scope="${ability}"` }
    throw new HttpError(403, `This token lacks the "${ability}" ability.`, { headers })
  }
  req.auth.become(claim.user, claim)
}

async function loadBySession(app: App, req: Request, uuid: string): Promise<void> {
  const session = app.sessions.of(req)
  const actingAs = session.get<string>(IMPERSONATING)
  const claim = await fromSession(app.auth, uuid, (key) => session.get(key))
  if (!claim) return session.invalidate()
  req.auth.become(claim.user, claim)
  session.delete(PASSWORD_AT_LOGIN)

  const roles = (claim.impersonator ?? claim.user).roles.join()
  if (session.get(ROLES, roles) !== roles) {
    session.regenerate()
    session.set(ROLES, roles)
  }
  if (actingAs !== null && !claim.impersonator) {
    session.regenerate()
    session.delete(IMPERSONATING)
    await app.auth.audit.record('impersonation.stopped', {
      user: actingAs,
      req,
      details: { reason: 'no longer allowed' },
    })
    // The form was filled in for the other account, and must not land on the administrator's own.
    if (req.method !== 'GET' && req.method !== 'HEAD')
      throw new HttpError(409, 'The impersonation has ended.')
  }
}
