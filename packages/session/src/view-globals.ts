import type { Request } from '@atomicjs/core'
import type { Session } from './session.ts'

/** What templates get. Each is computed only if a template names it, so most pages start no session. */
export function viewGlobals(of: (req: Request) => Session): Record<string, (req: Request) => unknown> {
  return {
    csrfField: (req) => () => `<input type="hidden" name="_csrf" value="${of(req).csrfToken()}">`,
    csrfToken: (req) => of(req).csrfToken(),
    old: (req) => (field: string, fallback?: unknown) => of(req).old(field, fallback),
    errors: (req) => of(req).errors(),
    flash: (req) => of(req).flashed(),
  }
}
