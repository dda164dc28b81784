import { defineSettings, setting, type SettingsInput, type SettingsOf } from '@atomicjs/config'

const path = { pattern: /^(\/[\w.-]+)+$/, allowed: 'a path such as /health/live' }

/** The settings of `config/telemetry.ts`, published as `TELEMETRY`. */
export const telemetrySettings = defineSettings({
  file: 'telemetry',
  key: 'TELEMETRY',
  fields: {
    record: setting.boolean({
      env: 'TELEMETRY_RECORD',
      default: true,
      about: 'Whether requests, errors and events are written to the database for the panel.',
    }),
    flushInterval: setting.number({
      env: 'TELEMETRY_FLUSH_INTERVAL',
      default: 10,
      min: 0.1,
      max: 60,
      about: 'Seconds between those writes.',
    }),
    days: setting.integer({
      env: 'TELEMETRY_DAYS',
      default: 30,
      min: 1,
      max: 365,
      about: 'Days for which they are kept.',
    }),
    panel: {
      enabled: setting.boolean({ env: 'TELEMETRY_PANEL', default: true, about: 'Whether there is a panel.' }),
      roles: setting.list({
        env: 'TELEMETRY_ROLES',
        default: [],
        about: 'The roles that may use the panel, besides administrators.',
      }),
      mailLinks: setting.boolean({
        env: 'TELEMETRY_MAIL_LINKS',
        about: 'Whether kept mail is shown with working links. By default, everywhere but in production.',
      }),
    },
    health: {
      live: setting.string({
        env: 'HEALTH_LIVE_PATH',
        default: '/health/live',
        ...path,
        about: 'The path that says whether the process runs.',
      }),
      ready: setting.string({
        env: 'HEALTH_READY_PATH',
        default: '/health/ready',
        ...path,
        about: 'The path that says whether it should get traffic.',
      }),
      timeout: setting.number({
        env: 'HEALTH_TIMEOUT',
        default: 1.5,
        min: 0.05,
        max: 60,
        about: 'Seconds after which an unanswered ping counts as failed.',
      }),
    },
    metrics: {
      path: setting.string({
        env: 'METRICS_PATH',
        default: '/metrics',
        ...path,
        about: 'What Prometheus scrapes.',
      }),
      token: setting.string({
        env: 'METRICS_TOKEN',
        secret: true,
        pattern: /^[\x21-\x7e]{16,512}$/,
        allowed: '16 to 512 characters with no spaces; `openssl rand -hex 24` makes one',
        about: 'The bearer token for that path, which does not exist without one.',
      }),
    },
    maintenance: {
      poll: setting.number({
        env: 'MAINTENANCE_POLL',
        default: 1,
        min: 0.05,
        max: 60,
        about: 'Seconds between the looks that each web process takes at whether the site is down.',
      }),
      except: setting.list({
        env: 'MAINTENANCE_EXCEPT',
        default: [],
        about: 'Paths that stay open during maintenance: `/a/path` or `/a/prefix/*`.',
      }),
    },
  },
  check: ({ maintenance }) =>
    maintenance.except
      .filter((pattern) => !/^\/[^*\s]*((?<=\/)\*)?$/.test(pattern))
      .map((pattern) => `MAINTENANCE_EXCEPT has ${JSON.stringify(pattern)}. Write /a/path or /a/prefix/*.`),
})

export type TelemetrySettings = SettingsOf<typeof telemetrySettings>

/** What `config/telemetry.ts` exports. */
export type TelemetryConfig = SettingsInput<typeof telemetrySettings>
