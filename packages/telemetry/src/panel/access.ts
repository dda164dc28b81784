import type { App, Request } from '@atomicjs/core'

export function isAdmin(app: App, req: Request): boolean {
  return isOperator(app, req, [])
}

/** An administrator who is impersonating someone sees what that user sees, so gets no panel. */
export function isOperator(app: App, req: Request, roles: readonly string[]): boolean {
  if (!app.plugins.has('AuthPlugin') || req.auth.impersonator) return false
  return req.auth.hasAnyRole([app.auth.settings.adminRole, ...roles])
}
