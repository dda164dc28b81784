import type { SessionConfig } from '@atomicjs/session'

export default {
  // SESSION_DRIVER. 'database' needs no other server and works across machines. 'redis' is faster.
  // 'file' is for one machine, and 'memory' for tests.
  driver: 'database',

  // SESSION_LIFETIME and SESSION_ABSOLUTE_LIFETIME, in seconds: a session ends after two idle
  // hours, and a week after sign-in however active it is. "Remember me" outlasts both.
  lifetime: 2 * 60 * 60,
  absoluteLifetime: 7 * 24 * 60 * 60,

  // SESSION_BIND_IP. A cookie that turns up on another network, or in another browser, is audited, and the
  // password is asked for again before sensitive changes. Both at once end the session. With 'network' or
  // 'strict' either one does, which signs out phones as they leave Wi-Fi.
  bindIp: 'lenient',

  csrf: {
    // CSRF_TRUST_SAME_ORIGIN. A write needs no token when the browser says that it came from one of this
    // site's pages, so a form still works after its session has ended.
    trustSameOrigin: true,

    // Paths that take writes with no token, such as '/webhooks/*'. A route can say `csrf: false`.
    except: [],
  },
} satisfies SessionConfig
