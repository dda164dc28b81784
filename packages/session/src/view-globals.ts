import type { Request } from '@atomicjs/core'

/** What templates get. Each is computed only if a template names it, so most pages start no session. */
export const viewGlobals: Record<string, (req: Request) => unknown> = {
  csrfField: (req) => () => `<input type="hidden" name="_csrf" value="${req.session.csrfToken()}">`,
  csrfToken: (req) => req.session.csrfToken(),
  old: (req) => (field: string, fallback?: unknown) => req.session.old(field, fallback),
  errors: (req) => req.session.errors(),
  flash: (req) => req.session.flashed(),
}
