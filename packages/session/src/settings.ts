import {
  defineSettings,
  driverFactoriesSetting,
  driverSetting,
  setting,
  type SettingsInput,
} from '@atomicjs/config'
import type { DriverFactory } from '@atomicjs/core'
import { COOKIE_DOMAIN, COOKIE_NAME, COOKIE_PATH, DEFAULT_COOKIE_NAME } from './cookie.ts'
import { EXCEPT_PATTERN } from './csrf/csrf.ts'
import { DEFAULTS } from './defaults.ts'
import type { SessionStore } from './store.ts'
import { DRIVERS } from './stores/store-for.ts'

const TEN_YEARS = 315_360_000

/** The settings of `config/session.ts`. */
export const sessionSettings = defineSettings({
  file: 'session',
  key: 'SESSION_CONFIG',
  fields: {
    driver: driverSetting(DRIVERS, {
      env: 'SESSION_DRIVER',
      default: 'database',
      about: 'Where sessions are kept.',
    }),
    drivers: driverFactoriesSetting<DriverFactory<SessionStore>>(
      DRIVERS,
      'Your own session [drivers](drivers.md).',
    ),
    lifetime: setting.integer({
      env: 'SESSION_LIFETIME',
      default: DEFAULTS.lifetime,
      min: 1,
      max: TEN_YEARS,
      about: 'Seconds without a request after which a session ends.',
    }),
    absoluteLifetime: setting.integer({
      env: 'SESSION_ABSOLUTE_LIFETIME',
      default: DEFAULTS.absoluteLifetime,
      min: 1,
      max: TEN_YEARS,
      about: 'Seconds after sign-in at which a session ends, however active it is.',
    }),
    bindIp: setting.choice(['strict', 'network', 'log', 'lenient'], {
      env: 'SESSION_BIND_IP',
      default: DEFAULTS.bindIp,
      about:
        'What ends a session besides another browser: any new address, one outside the same /24 or /64, or none. With `lenient`, only both together do.',
    }),
    maxSize: setting.integer({
      env: 'SESSION_MAX_SIZE',
      default: DEFAULTS.maxSize,
      min: 1024,
      max: 4 * 1024 * 1024,
      about: "The largest session's data, in bytes of JSON.",
    }),
    neverFlash: setting.list({
      env: 'SESSION_NEVER_FLASH',
      default: [],
      about: 'Form fields not kept as old input, besides those named like passwords, tokens and codes.',
    }),
    external: setting.boolean({
      env: 'SESSION_EXTERNAL',
      default: false,
      about: "Leaves `req.session` to express-session. Atomic's own is then `app.sessions.of(req)`.",
    }),
    cookie: {
      name: setting.string({
        env: 'SESSION_COOKIE',
        default: DEFAULT_COOKIE_NAME,
        pattern: COOKIE_NAME,
        allowed: 'up to 64 letters, digits, dashes and underscores',
        about: 'The name of the session cookie.',
      }),
      path: setting.string({
        env: 'SESSION_PATH',
        default: '/',
        pattern: COOKIE_PATH,
        allowed: 'a URL path such as /',
        about: 'The URL path that the cookie is sent to. Unless set, that of `DOMAIN`.',
      }),
      domain: setting.string({
        env: 'SESSION_DOMAIN',
        pattern: COOKIE_DOMAIN,
        allowed: 'a host name such as example.com',
        about: 'Shares the cookie with the subdomains of this host.',
      }),
      secure: setting.boolean({
        env: 'SESSION_SECURE',
        about: 'Sends the cookie over HTTPS only. By default, when `DOMAIN` or the request is HTTPS.',
      }),
      sameSite: setting.choice(['lax', 'strict', 'none'], {
        env: 'SESSION_SAME_SITE',
        default: 'lax',
        about: 'When browsers send the cookie with requests that start on other sites.',
      }),
      persistent: setting.boolean({
        env: 'SESSION_PERSISTENT',
        default: false,
        about: 'Keeps the cookie when the browser is closed.',
      }),
    },
    csrf: {
      except: setting.list({
        env: 'CSRF_EXCEPT',
        default: [],
        about: 'Paths that need no CSRF token, exact or ending in `/*`.',
      }),
      trustSameOrigin: setting.boolean({
        env: 'CSRF_TRUST_SAME_ORIGIN',
        default: false,
        about: 'Accepts a write with no token when the browser marks it `Sec-Fetch-Site: same-origin`.',
      }),
      credentialCookies: setting.list({
        env: 'CSRF_CREDENTIAL_COOKIES',
        default: [...DEFAULTS.credentialCookies],
        about: "Cookies besides Atomic's that sign someone in. An API call that carries one needs a token.",
      }),
    },
  },
  check: ({ csrf }) =>
    csrf.except
      .filter((pattern) => !EXCEPT_PATTERN.test(pattern))
      .map((pattern) => `CSRF_EXCEPT holds "${pattern}". Each entry must be /a/path or /a/prefix/*.`),
})

export type SessionConfig = SettingsInput<typeof sessionSettings>
