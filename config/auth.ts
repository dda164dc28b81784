import type { AuthConfig } from '@atomicjs/auth'
import { Role } from '../apps/skeleton/models/role.ts'

const MINUTE = 60
const DAY = 86_400

// To offer Google, put GOOGLE_CLIENT_ID and GOOGLE_CLIENT_SECRET in .env. For Telegram, TELEGRAM_LOGIN_BOT_TOKEN.
export default {
  // A route that names any other role stops the boot, so a typing mistake locks nobody out.
  roles: Object.values(Role),
  adminRole: Role.Admin,

  // What an API token can be allowed. GET needs `read` and all else `write`, unless a route names another.
  abilities: ['read', 'write'],

  passwords: {
    // BCRYPT_ROUNDS. One more doubles the work, for you and for anyone guessing. Stored hashes
    // move to a new cost as their owners sign in.
    rounds: 12,
    minLength: 8,
  },

  // Wrong guesses allowed in each window. Offices and phone networks share addresses, so an IP gets more.
  throttle: { window: 15 * MINUTE, perCredential: 5, perIp: 25 },

  lifetimes: { remember: 30 * DAY, resetLink: 60 * MINUTE, emailLink: DAY, audit: 365 * DAY },

  // Where the middleware sends people, and what mailed links open. API calls get a 401 or 403 instead.
  pages: {
    login: '/login',
    home: '/dashboard',
    twoFactor: '/two-factor',
    confirm: '/confirm-password',
    verifyEmail: '/verify-email',
    resetPassword: '/reset-password',
  },
} satisfies AuthConfig
