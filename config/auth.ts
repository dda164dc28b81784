import type { AuthConfig } from '@atomicjs/auth'
import { Role } from '../apps/skeleton/models/role.ts'

export default {
  // A route that names any other role stops the boot, so a typing mistake locks nobody out.
  roles: Object.values(Role),

  passwords: {
    // BCRYPT_ROUNDS. One more doubles the work, for you and for anyone guessing. Stored hashes
    // move to a new cost as their owners sign in.
    rounds: 12,
    minLength: 8,
  },

  // Where the middleware sends people. API calls get a 401 or 403 instead.
  pages: { login: '/login', home: '/dashboard' },
} satisfies AuthConfig
