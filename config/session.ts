import type { SessionConfig } from '@atomicjs/session'

export default {
  // SESSION_DRIVER. 'database' needs no other server and works across machines. 'redis' is faster.
  // 'file' is for one machine, and 'memory' for tests.
  driver: 'database',

  // SESSION_LIFETIME and SESSION_ABSOLUTE_LIFETIME, in seconds: a session ends after two idle
  // hours, and a week after sign-in however active it is. "Remember me" outlasts both.
  lifetime: 2 * 60 * 60,
  absoluteLifetime: 7 * 24 * 60 * 60,

  // SESSION_BIND_IP. A cookie that turns up outside its /24 or /64 ends the session. 'strict' allows
  // no change of address. 'log' only reports it, which suits visitors on mobile networks.
  bindIp: 'network',

  // Paths that take writes with no CSRF token, such as '/webhooks/*'. A route can say `csrf: false`.
  csrf: { except: [] },
} satisfies SessionConfig
