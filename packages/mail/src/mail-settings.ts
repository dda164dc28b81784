import {
  defineSettings,
  driverFactoriesSetting,
  driverSetting,
  setting,
  type SettingsInput,
} from '@atomicjs/config'
import { z, type DriverFactory } from '@atomicjs/core'
import { asciiDomain, asMailbox } from './compose/addresses.ts'
import type { Transport } from './transports/transport.ts'

const DRIVERS = ['log', 'smtp'] as const
const mailbox = z.string().refine(asMailbox)
const AN_ADDRESS = 'an address such as hello@example.com'

/** The settings of `config/mail.ts`. */
export const mailSettings = defineSettings({
  file: 'mail',
  key: 'MAIL',
  fields: {
    driver: driverSetting(DRIVERS, {
      env: 'MAIL_DRIVER',
      default: 'log',
      about: '`log` keeps messages under `storage/mail` and delivers nothing.',
    }),
    drivers: driverFactoriesSetting<DriverFactory<Transport>>(DRIVERS, 'Your own [drivers](drivers.md).'),
    host: setting.string({ env: 'MAIL_HOST', default: '127.0.0.1', about: 'The SMTP server.' }),
    port: setting.integer({
      env: 'MAIL_PORT',
      min: 1,
      max: 65_535,
      about: 'The SMTP port: 587 unless set, or 465 with `tls`.',
    }),
    username: setting.string({ env: 'MAIL_USERNAME', about: 'The name to sign in to the SMTP server with.' }),
    password: setting.string({ env: 'MAIL_PASSWORD', secret: true, about: 'The SMTP password or API key.' }),
    encryption: setting.choice(['auto', 'tls', 'starttls', 'none'], {
      env: 'MAIL_ENCRYPTION',
      default: 'auto',
      about: '`auto` is TLS on port 465 and STARTTLS elsewhere, optional only for a server on this machine.',
    }),
    caFile: setting.string({
      env: 'MAIL_CA_FILE',
      about: "A PEM file with the issuer of the SMTP server's certificate, if it is a private one.",
    }),
    timeout: setting.number({
      env: 'MAIL_TIMEOUT',
      default: 30,
      min: 0.1,
      max: 120,
      about: 'Seconds to wait for the SMTP connection and for each reply.',
    }),
    from: {
      address: setting.custom(mailbox, {
        env: 'MAIL_FROM_ADDRESS',
        allowed: AN_ADDRESS,
        about: 'The sender. Unless set, `no-reply` at the host of `DOMAIN`.',
      }),
      name: setting.string({ env: 'MAIL_FROM_NAME', about: "The sender's name. `APP_NAME` unless set." }),
    },
    replyTo: setting.custom(mailbox, {
      env: 'MAIL_REPLY_TO',
      allowed: AN_ADDRESS,
      about: 'Where replies go, unless a message says otherwise.',
    }),
    maxSize: setting.integer({
      env: 'MAIL_MAX_SIZE',
      default: 18 * 1024 * 1024,
      min: 1,
      about: 'The most bytes of body and attachments in one message. Encoding adds about a third.',
    }),
    keep: setting.integer({
      env: 'MAIL_KEEP',
      default: 200,
      min: 1,
      max: 10_000,
      about: 'How many messages the `log` driver keeps.',
    }),
    queue: {
      name: setting.string({ env: 'MAIL_QUEUE', about: 'The queue for mail. The default queue unless set.' }),
      retryAfter: setting.custom(
        z.preprocess(secondsList, z.array(z.number().min(0).max(604_800)).min(1).max(50)),
        {
          env: 'MAIL_RETRY_AFTER',
          default: [30, 120, 600, 1800, 3600, 4 * 3600, 12 * 3600],
          allowed: 'a comma-separated list of up to 50 waits in seconds',
          about: 'The seconds to wait before each retry of queued mail that failed for a passing reason.',
        },
      ),
    },
    dkim: {
      domain: setting.custom(z.string().refine(asciiDomain), {
        env: 'MAIL_DKIM_DOMAIN',
        allowed: 'a domain such as example.com',
        about: "The domain that signs. The sender's unless set.",
      }),
      selector: setting.string({
        env: 'MAIL_DKIM_SELECTOR',
        pattern: /^[\w-]{1,63}(\.[\w-]{1,63}){0,3}$/,
        allowed: 'the name in front of ._domainkey, such as mail',
        about: 'The name under which the public key is published.',
      }),
      privateKey: setting.string({
        env: 'MAIL_DKIM_PRIVATE_KEY',
        secret: true,
        about: 'An RSA key in PEM, or the path of a file with one. Setting it turns signing on.',
      }),
    },
    dns: setting.list({
      env: 'MAIL_DNS',
      default: [],
      about: "The DNS servers that `mail/check` asks. The system's unless set.",
    }),
  },
  check: ({ username, password, dkim }) =>
    [
      username && !password ? 'MAIL_USERNAME is set, so MAIL_PASSWORD must be too.' : [],
      password && !username ? 'MAIL_PASSWORD is set, so MAIL_USERNAME must be too.' : [],
      dkim.privateKey && !dkim.selector
        ? 'MAIL_DKIM_PRIVATE_KEY is set, so MAIL_DKIM_SELECTOR must be too.'
        : [],
    ].flat(),
})

export type MailConfig = SettingsInput<typeof mailSettings>

function secondsList(value: unknown): unknown {
  const items = typeof value === 'string' ? value.split(',') : [value].flat()
  return items.map((item) => (typeof item === 'string' && item.trim() ? Number(item) : item))
}
