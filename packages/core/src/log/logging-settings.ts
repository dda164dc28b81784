import { defineSettings, setting, z, type SettingsInput } from '@atomicjs/config'

export const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const
export type Level = (typeof LEVELS)[number]

/** The settings of `config/logging.ts`. */
export const loggingSettings = defineSettings({
  file: 'logging',
  key: 'LOGGING',
  fields: {
    driver: setting.choice(['file', 'stdout', 'both'], {
      env: 'LOG_DRIVER',
      default: 'file',
      about: 'Where the JSON lines go: daily files, standard output or both.',
    }),
    level: setting.choice(LEVELS, {
      env: 'LOG_LEVEL',
      about: 'The least severe level kept. `debug` in debug mode, and `info` otherwise.',
    }),
    channels: setting.custom(z.record(z.string(), z.strictObject({ level: z.enum(LEVELS) })), {
      default: {},
      allowed: "an object such as { auth: { level: 'info' } }",
      about: 'Levels for single channels.',
    }),
    redact: setting.list({ env: 'LOG_REDACT', default: [], about: 'More keys whose values are masked.' }),
    days: setting.integer({
      env: 'LOG_DAYS',
      default: 14,
      min: 1,
      about: 'Days of logs and dumps that `logs/rotate` keeps.',
    }),
  },
})

export type LoggingConfig = SettingsInput<typeof loggingSettings>
