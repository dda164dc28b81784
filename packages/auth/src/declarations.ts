import type { Request } from '@atomicjs/core'
import type { Auth } from './auth.ts'
import type { RequestAuth } from './request/request-auth.ts'
import type { User } from './users.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly auth: Auth
  }

  interface RouteOptions {
    /** Whether API tokens count here. By default they do under `/api/`, and where there is an `ability`. */
    bearer?: boolean
    /** Refuses guests, and API tokens that lack this ability. */
    ability?: string
  }

  interface EventMap {
    'user.created': { user: User; req?: Request | undefined }
    /** An address was confirmed: the first, or a new one. */
    'user.verified': { user: User }
    /** The address's owner took over an unconfirmed account. The time to remove what its earlier holder left. */
    'user.reclaimed': { user: User }
    'user.roles_changed': { user: User }
    /** The time to delete the user's other rows. It shares a transaction with deleting the account. */
    'user.deleting': { user: User }
    'user.deleted': { user: User }
    'token.revoked': { id: number; userUuid: string }
  }

  interface ActionMap {
    after_login: [user: User, req: Request]
    after_logout: [user: User, req: Request]
  }
}

declare global {
  namespace Express {
    interface Request {
      /** Who is making the request. Known from `beforeRoute` on. */
      auth: RequestAuth
    }
  }
}
