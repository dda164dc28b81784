import type { App, Request } from '@atomicjs/core'

export function isAdmin(app: App, req: Request): boolean {
  return isOperator(app, req, [])
}

/** Whoever impersonates sees the site as a user does, and that is without the panel. */
export function isOperator(app: App, req: Request, roles: readonly string[]): boolean {
  if (!app.plugins.has('AuthPlugin') || req.auth.impersonator) return false
  return req.auth.hasAnyRole([app.auth.settings.adminRole, ...roles])
}
