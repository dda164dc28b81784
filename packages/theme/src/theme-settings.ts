import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

export const THEME_NAME = /^\w[\w-]{0,63}$/

/** The settings of `config/theme.ts`. */
export const themeSettings = defineSettings({
  file: 'theme',
  key: 'THEME_CONFIG',
  fields: {
    name: setting.string({
      env: 'THEME',
      default: 'default',
      pattern: THEME_NAME,
      allowed: 'the name of a folder under themes/, in letters, digits, - and _',
      about: 'The theme of every request that does not choose another.',
    }),
    path: setting.string({
      env: 'ENQ_UI_FIX',
      default: 'themes',
      about: 'The folder that holds the themes.',
    }),
    cache: setting.boolean({
      env: 'THEME_CACHE',
      about: 'Reads templates, `theme.json` and asset hashes only once. On in production unless set.',
    }),
  },
})

export type ThemeConfig = SettingsInput<typeof themeSettings>
