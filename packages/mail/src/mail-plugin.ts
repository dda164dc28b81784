import { join } from 'node:path'
import { appSettings, Plugin, type App } from '@atomicjs/core'
import { CustomDriver } from '@atomicjs/core/internal'
import { interpolate, type Translate } from '@atomicjs/errors'
import { defineJob } from '@atomicjs/queue'
import { AppMailer } from './app-mailer.ts'
import { mailCommands } from './commands/commands.ts'
import { formatAddresses } from './compose/addresses.ts'
import { mailSettings } from './mail-settings.ts'
import type { MailTemplates } from './mailer-options.ts'
import type { SendResult } from './mailer.ts'
import { Outbox, type KeptMail } from './outbox/outbox.ts'
import { MAIL_JOB, type SealedMail } from './sealed.ts'
import { senderOf, smtpOptionsOf } from './smtp-options.ts'
import { checkedTransport, MAIL_DRIVER_KIND } from './transports/custom-transport.ts'
import { SmtpTransport } from './transports/smtp-transport.ts'
import type { Transport } from './transports/transport.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly mail: AppMailer
  }

  interface EventMap {
    'mail.sent': SendResult & { template: string | undefined }
  }
}

/** The services of the theme and i18n plugins, where they are listed. */
interface Optional {
  themes?: MailTemplates
  i18n?: { in(lang?: string): { t: Translate } }
}

/** Offers `app.mail`, the job that delivers queued mail, and the `mail/` commands. */
export class MailPlugin extends Plugin {
  readonly name = 'MailPlugin'
  override readonly core = true
  override readonly after = ['QueuePlugin']
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [mailSettings]
  override readonly commands = mailCommands
  readonly #custom = new WeakMap<App, CustomDriver<Transport>>()

  override register(app: App): void {
    const { driver, drivers, replyTo, maxSize, keep } = app.settings(mailSettings)
    // Made now, so that a bad key or certificate file stops the boot rather than the first mail.
    const smtp = driver === 'smtp' ? new SmtpTransport(smtpOptionsOf(app)) : undefined
    const custom = CustomDriver.chosenIn(app, MAIL_DRIVER_KIND, { driver, drivers })
    if (custom) this.#custom.set(app, custom)
    const transport = custom ? checkedTransport(custom.proxy) : smtp
    app.provide('mail', () => {
      if (transport && app.production && !app.settings(appSettings).domain) {
        app.log.warn(`DOMAIN is not set, so links in mail lead to ${app.url}. Set it to the site's address.`)
      }
      const folder = join(app.paths.storage, 'mail')
      const outbox = new Outbox({ folder, keep, onKept: (mail) => announce(app, mail) })
      return new AppMailer(app, {
        outbox,
        transport: transport ?? outbox,
        from: senderOf(app),
        replyTo,
        maxSize,
        templates: (app as Optional).themes,
        translator: (lang) => (app as Optional).i18n?.in(lang).t ?? interpolate,
      })
    })
  }

  override boot(app: App): void {
    const { name, retryAfter } = app.settings(mailSettings).queue
    const options = { queue: name, attempts: retryAfter.length + 1, backoff: retryAfter }
    app.queue?.register(defineJob(MAIL_JOB, (data: SealedMail) => app.mail.work(data), options))
  }

  override async shutdown(app: App): Promise<void> {
    await this.#custom.get(app)?.close()
  }
}

function announce(app: App, { messageId, template, preview, to, cc, bcc }: KeptMail): void {
  const log = app.log.channel('mail')
  const context = { messageId, template, preview }
  if (app.production) return log.warn('Mail was kept, not sent. Set MAIL_DRIVER=smtp to deliver it.', context)
  log.info('Mail kept', context)
  if (app.settings(appSettings).env === 'test') return
  const recipients = formatAddresses([...to, ...cc, ...bcc].map(({ address }) => ({ name: '', address })))
  process.stderr.write(`Mail to ${recipients}: ${preview}\n`)
}
