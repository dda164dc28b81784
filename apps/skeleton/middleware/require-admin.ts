import type { Middleware, Request } from '@atomicjs/core'
import { Role } from '../models/role.ts'

/** Returning false answers 403. List it after `auth`, which sends guests to sign in. */
export class RequireAdmin implements Middleware {
  handle(req: Request): boolean {
    return req.auth.hasRole(Role.Admin)
  }
}
