import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'
import { DEFAULT_APP_FOLDER } from '@atomicjs/config/internal'
import { problemsOfLanguages } from './languages.ts'

const NAME = /^[\w-]{1,64}$/

/** The settings of `config/i18n.ts`. */
export const i18nSettings = defineSettings({
  file: 'i18n',
  key: 'I18N_CONFIG',
  fields: {
    languages: setting.list({
      env: 'I18N_LANGUAGES',
      default: ['en'],
      about: 'The languages on offer, as tags such as `en` or `pt-BR`.',
    }),
    default: setting.string({
      env: 'I18N_DEFAULT',
      about: 'For visitors who ask for none of them. The first language unless set.',
    }),
    path: setting.string({
      env: 'I18N_PATH',
      default: `${DEFAULT_APP_FOLDER}/locales`,
      about: "The folder of the application's catalogues.",
    }),
    prefix: setting.boolean({
      env: 'I18N_PREFIX',
      default: true,
      about: 'Puts the language in paths, as in `/uk/about`. When off, links to a language use the query.',
    }),
    query: setting.string({
      env: 'I18N_QUERY',
      default: 'lang',
      pattern: NAME,
      about: 'The query parameter that chooses a language.',
    }),
    cookie: setting.string({
      env: 'I18N_COOKIE',
      default: 'lang',
      pattern: NAME,
      about: 'The cookie that remembers a choice.',
    }),
    cookieLifetime: setting.integer({
      env: 'I18N_COOKIE_LIFETIME',
      default: 365 * 86_400,
      about: 'Seconds that a choice is remembered. 0 sets no cookie.',
    }),
    sessionKey: setting.string({
      env: 'I18N_SESSION_KEY',
      default: 'locale',
      about: 'The session key that may hold a language.',
    }),
    timeZone: setting.string({
      env: 'I18N_TIME_ZONE',
      default: 'UTC',
      about: 'The zone that dates are shown in unless a call names another.',
    }),
  },
  check: (values) => [
    ...problemsOfLanguages(values.languages, values.default),
    ...problemsOfZone(values.timeZone),
  ],
})

export type I18nConfig = SettingsInput<typeof i18nSettings>

function problemsOfZone(timeZone: string): string[] {
  try {
    // Making a formatter loads ICU's data, which slows the boot, so UTC is accepted without one.
    if (timeZone !== 'UTC') new Intl.DateTimeFormat('en', { timeZone }).format()
    return []
  } catch {
    return [`I18N_TIME_ZONE is "${timeZone}". It must be a zone such as UTC or Europe/Kyiv.`]
  }
}
