import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/

export const wooCommerceSettings = defineSettings({
  file: 'woocommerce',
  key: 'WOOCOMMERCE',
  fields: {
    url: setting.url({ env: 'WOOCOMMERCE_URL', about: "The shop's home address, without /wp-json." }),
    consumerKey: setting.string({ env: 'WOOCOMMERCE_KEY', secret: true, about: 'The consumer key, `ck_…`.' }),
    consumerSecret: setting.string({
      env: 'WOOCOMMERCE_SECRET',
      secret: true,
      about: 'The consumer secret, `cs_…`.',
    }),
    auth: setting.choice(['basic', 'query', 'oauth'], {
      env: 'WOOCOMMERCE_AUTH',
      about: 'How the key is sent: `basic` over HTTPS and `oauth` over HTTP, unless set.',
    }),
    timeout: setting.number({
      env: 'WOOCOMMERCE_TIMEOUT',
      default: 60,
      min: 0.1,
      max: 600,
      about: 'Seconds to wait for each answer.',
    }),
    webhookSecret: setting.string({
      env: 'WOOCOMMERCE_WEBHOOK_SECRET',
      secret: true,
      about: "The secret of the shop's webhooks. Without it there is no webhook route.",
    }),
    webhookPath: setting.string({
      env: 'WOOCOMMERCE_WEBHOOK_PATH',
      default: '/webhooks/woocommerce',
      pattern: /^(\/[\w.-]+)+$/,
      allowed: 'a path such as /webhooks/woocommerce',
      about: 'Where webhooks arrive.',
    }),
  },
  check: ({ url, auth = 'oauth' }) =>
    auth !== 'oauth' && url?.startsWith('http://') && !LOOPBACK.test(new URL(url).hostname)
      ? [`WOOCOMMERCE_AUTH is ${auth}, which would send the secret in the clear. Unset it, or use https://.`]
      : [],
})

/** What the application's config/woocommerce.ts may export. */
export type WooCommerceConfig = SettingsInput<typeof wooCommerceSettings>
