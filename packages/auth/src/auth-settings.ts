import { defineSettings, setting, type SettingsInput, type SettingsOf } from '@atomicjs/config'

const DAY = 86_400

const page = (path: string, about: string) =>
  setting.string({
    default: path,
    about,
    pattern: /^\/(?![/\\])[^\s?#]*$/,
    allowed: `a path such as ${path}`,
  })

const seconds = (env: string, fallback: number, about: string) =>
  setting.integer({ env, default: fallback, min: 1, max: 3650 * DAY, about })

const count = (env: string, fallback: number, about: string) =>
  setting.integer({ env, default: fallback, min: 1, about })

/** The settings of `config/auth.ts`. */
export const authSettings = defineSettings({
  file: 'auth',
  key: 'AUTH',
  fields: {
    roles: setting.list({
      env: 'AUTH_ROLES',
      default: ['admin'],
      about: 'Every role that an account can be given.',
    }),
    adminRole: setting.string({
      default: 'admin',
      about: 'The role that may impersonate, and cannot be impersonated.',
    }),
    abilities: setting.list({
      env: 'AUTH_ABILITIES',
      default: ['read', 'write'],
      about: 'Every ability that an API token can be given.',
    }),
    passwords: {
      rounds: setting.integer({
        env: 'BCRYPT_ROUNDS',
        default: 12,
        min: 4,
        max: 20,
        about: 'The cost of a hash. One more doubles the work. Older hashes are replaced at sign-in.',
      }),
      minLength: setting.integer({
        env: 'PASSWORD_MIN_LENGTH',
        default: 8,
        min: 1,
        max: 72,
        about: 'The fewest characters in a new password.',
      }),
    },
    throttle: {
      window: seconds('AUTH_THROTTLE_WINDOW', 900, 'Seconds over which attempts are counted.'),
      perCredential: count(
        'AUTH_THROTTLE_CREDENTIAL',
        5,
        'Wrong guesses at one account, or mails to one address, in a window.',
      ),
      perIp: count(
        'AUTH_THROTTLE_IP',
        25,
        'Wrong guesses, or requests for mail, from one IP address in a window.',
      ),
      registrations: count(
        'AUTH_THROTTLE_REGISTRATIONS',
        100,
        'Attempts to register from one IP address in a window.',
      ),
    },
    lifetimes: {
      remember: seconds(
        'AUTH_REMEMBER_LIFETIME',
        30 * DAY,
        'Seconds for which an unused device stays remembered.',
      ),
      confirmation: seconds(
        'AUTH_CONFIRMATION_LIFETIME',
        900,
        'Seconds after typing a password during which `confirmed` does not ask again.',
      ),
      resetLink: seconds('AUTH_RESET_LIFETIME', 3600, 'Seconds for which a link to reset a password works.'),
      emailLink: seconds(
        'AUTH_VERIFY_LIFETIME',
        DAY,
        'Seconds for which a link to confirm an address works.',
      ),
      audit: seconds('AUTH_AUDIT_LIFETIME', 365 * DAY, 'Seconds for which the audit trail is kept.'),
    },
    pages: {
      login: page('/login', 'Where guests are sent to sign in.'),
      home: page('/dashboard', 'Where users land after signing in.'),
      twoFactor: page('/two-factor', 'Where the second factor is asked for.'),
      confirm: page('/confirm-password', 'Where `confirmed` sends users to type their password again.'),
      verifyEmail: page(
        '/verify-email',
        'Where `verified` sends users, and what links to confirm an address open.',
      ),
      resetPassword: page('/reset-password', 'What links to reset a password open.'),
      googleCallback: page('/auth/google/callback', 'Where Google sends visitors back to.'),
      telegramCallback: page('/auth/telegram/callback', 'Where Telegram sends visitors back to.'),
    },
    google: {
      clientId: setting.string({
        env: 'GOOGLE_CLIENT_ID',
        about: 'With the secret, turns on signing in with Google.',
      }),
      clientSecret: setting.string({
        env: 'GOOGLE_CLIENT_SECRET',
        secret: true,
        about: "The OAuth client's secret.",
      }),
      issuer: setting.url({
        env: 'GOOGLE_ISSUER',
        default: 'https://accounts.google.com',
        about: 'The OpenID provider. Plain HTTP works on loopback only.',
      }),
    },
    telegram: {
      botToken: setting.string({
        env: 'TELEGRAM_LOGIN_BOT_TOKEN',
        secret: true,
        pattern: /^\d+:[\w-]+$/,
        allowed: 'a token from @BotFather, such as 123456:ABC-def',
        about: 'Turns on signing in with Telegram.',
      }),
      maxAge: seconds(
        'TELEGRAM_LOGIN_MAX_AGE',
        DAY,
        "Seconds for which Telegram's signed answer is accepted.",
      ),
      url: setting.url({
        env: 'TELEGRAM_LOGIN_URL',
        default: 'https://oauth.telegram.org/auth',
        about: 'The page on which Telegram asks for consent.',
      }),
    },
  },
  check: ({ roles, adminRole, google }) => [
    ...(roles.includes(adminRole)
      ? []
      : [`The roles in config/auth.ts lack "${adminRole}"; add it, or change adminRole.`]),
    ...(!google.clientId === !google.clientSecret
      ? []
      : ['Set both GOOGLE_CLIENT_ID and GOOGLE_CLIENT_SECRET, or neither.']),
  ],
})

export type AuthConfig = SettingsInput<typeof authSettings>
export type AuthSettings = SettingsOf<typeof authSettings>
