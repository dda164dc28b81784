import { defineSettings, setting, type SettingsInput, type SettingsOf } from '@atomicjs/config'

const PAGE = { pattern: /^\/(?![/\\])\S*$/, allowed: 'a path such as /login' }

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
    pages: {
      login: setting.string({ ...PAGE, default: '/login', about: 'Where guests are sent to sign in.' }),
      home: setting.string({ ...PAGE, default: '/dashboard', about: 'Where users land after signing in.' }),
    },
  },
})

export type AuthConfig = SettingsInput<typeof authSettings>
export type AuthSettings = SettingsOf<typeof authSettings>
