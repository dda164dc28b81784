import type { Request } from '@atomicjs/core'
import type { Auth } from './auth.ts'
import type { RequestAuth } from './request-auth.ts'
import type { User } from './users.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly auth: Auth
  }

  interface EventMap {
    'user.created': { user: User }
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
