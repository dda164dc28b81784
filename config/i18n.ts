import type { I18nConfig } from '@atomicjs/i18n'

export default {
  // I18N_LANGUAGES. The first is the default. To add one, list it here, write
  // apps/skeleton/locales/<language>.json, and let `atomic i18n/check` say what is left.
  languages: ['en', 'uk'],

  // I18N_PREFIX. /uk/login is the route /login, in Ukrainian. When false, links use ?lang=uk.
  prefix: true,

  // I18N_TIME_ZONE. The zone that pages and mail show dates in.
  timeZone: 'UTC',
} satisfies I18nConfig
