import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

export const monopaySettings = defineSettings({
  file: 'monopay',
  key: 'MONOPAY',
  fields: {
    token: setting.string({ env: 'MONOPAY_TOKEN', secret: true, about: "The merchant's acquiring token." }),
    baseUrl: setting.url({
      env: 'MONOPAY_BASE_URL',
      default: 'https://api.monobank.ua/api/merchant',
      about: "The bank's API.",
    }),
    timeout: setting.number({
      env: 'MONOPAY_TIMEOUT',
      default: 20,
      min: 0.1,
      max: 600,
      about: 'Seconds to wait for each answer.',
    }),
    webhookPath: setting.string({
      env: 'MONOPAY_WEBHOOK_PATH',
      default: '/webhooks/monopay',
      pattern: /^(\/[\w.-]+)+$/,
      allowed: 'a path such as /webhooks/monopay',
      about: 'Where webhooks arrive, under `DOMAIN`.',
    }),
  },
})

/** What the application's config/monopay.ts may export. */
export type MonopayConfig = SettingsInput<typeof monopaySettings>
