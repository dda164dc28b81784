import type { App, Request } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import type { Session } from '@atomicjs/session'
import type { Auth } from '../auth.ts'
import type { Guard } from '../guard.ts'
import type { User } from '../users.ts'

/** One part of `req.auth`. */
export abstract class Flow {
  constructor(
    protected readonly app: App,
    protected readonly req: Request,
  ) {}

  protected get auth(): Auth {
    return this.app.auth
  }

  /** Not `req.session`, which other middleware may have taken over. */
  protected get session(): Session {
    return this.app.sessions.of(this.req)
  }

  /** The user, unless the request comes from an impersonator or an API token. */
  protected owner(): User {
    return ownerOf(this.req.auth)
  }

  /** The owner, provided that they have lately proved who they are. */
  protected confirmedOwner(): User {
    const user = this.owner()
    if (!this.req.auth.account.isConfirmed()) throw new HttpError(403, 'Confirm your password first.')
    return user
  }

  protected audit(
    event: string,
    user: User | string | null,
    details?: Record<string, unknown>,
  ): Promise<void> {
    return this.auth.audit.record(event, { user, req: this.req, details })
  }
}

export function ownerOf(guard: Guard): User {
  const user = guard.requireUser()
  if (guard.isImpersonating())
    throw new HttpError(403, 'Credentials and tokens cannot be changed while impersonating.')
  if (guard.token) throw new HttpError(403, 'Credentials and tokens cannot be changed with an API token.')
  return user
}
