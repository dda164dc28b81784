import { randomUUID } from 'node:crypto'
import type { App, Request } from '@atomicjs/core'
import { feature, type User } from './features.ts'

type SessionRequest = Request & {
  auth: { login(user: User): Promise<unknown> }
}

type WithSessions = App & { sessions?: { of(req: Request): { csrfToken(): string } } }

/**
 * Adds a secret address that returns the CSRF token, and signs in `?user=<uuid>`. It is middleware rather than
 * a route, so the application's route guards do not apply to it. Returns its path.
 */
export function addSessionEndpoint(app: App): string {
  const path = `/_testing/${randomUUID()}`
  app.router.beforeRoute(async (request, res, next) => {
    if (request.path !== path) return next()
    const req = request as SessionRequest
    try {
      const uuid = req.query.user
      if (uuid !== undefined) {
        const user = await feature(app, 'auth').accounts.find({ uuid })
        if (!user) throw new Error('There is no such user. Make one with createUser().')
        await req.auth.login(user)
      }
      res.json({ token: (app as WithSessions).sessions?.of(req).csrfToken() })
    } catch (error) {
      res.json({ failure: (error as Error).message })
    }
  })
  return path
}
