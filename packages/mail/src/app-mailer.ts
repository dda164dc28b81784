import type { App, Logger } from '@atomicjs/core'
import type { PushOptions } from '@atomicjs/queue'
import { MailError } from './mail-error.ts'
import { mailSettings } from './mail-settings.ts'
import type { MailerOptions } from './mailer-options.ts'
import { Mailer, type SendResult } from './mailer.ts'
import { recipientsOf, type Mail, type Message } from './message.ts'
import type { Outbox } from './outbox/outbox.ts'
import { MAIL_JOB, seal, unseal, type SealedMail } from './sealed.ts'
import { describeRejections } from './transports/smtp-failure.ts'

type QueueOptions = Pick<PushOptions, 'delay' | 'queue' | 'priority' | 'key' | 'ttl'>

/** `app.mail`: a mailer that can also queue, and that logs what it did but never what a message says. */
export class AppMailer extends Mailer {
  /** The messages that the `log` driver has kept. */
  readonly outbox: Outbox
  readonly #app: App
  readonly #log: Logger

  /** @internal */
  constructor(app: App, options: MailerOptions & { outbox: Outbox }) {
    super(options)
    this.outbox = options.outbox
    this.#app = app
    this.#log = app.log.channel('mail')
  }

  /**
   * Renders now, and leaves delivery and its retries to a worker. Resolves to the job's id.
   * An application with no queue plugin sends at once.
   */
  async queue(message: Message, options: QueueOptions = {}): Promise<string | undefined> {
    const mail = await this.render(message)
    const { interceptor } = this
    const hasQueue = 'queue' in this.#app
    if (interceptor) {
      const intercept = (): unknown => interceptor(mail, { queued: true, delay: options.delay })
      await (hasQueue ? this.#app.afterCommit(intercept) : intercept())
    } else if (options.delay || hasQueue) return this.#push(mail, recipientsOf(mail), options)
    else await this.deliver(mail)
    return undefined
  }

  /** @internal Those who already have the mail must not get it again, so deferred recipients get a job of their own. */
  async work(data: SealedMail): Promise<object> {
    const { mail, recipients, queue } = await unseal(data, this.#app.crypto)
    const { accepted, rejected } = await this.deliver(mail, recipients)
    const deferred = rejected.filter(({ permanent }) => !permanent).map(({ address }) => address)
    const [delay] = this.#app.settings(mailSettings).queue.retryAfter
    const followUp = deferred.length > 0 ? await this.#push(mail, deferred, { delay, queue }) : undefined
    return { messageId: mail.messageId, accepted: accepted.length, rejected, followUp }
  }

  /** @internal */
  protected override async deliver(mail: Mail, recipients?: string[]): Promise<SendResult> {
    const { messageId, template } = mail
    const { driver } = this.#app.settings(mailSettings)
    const result = await super.deliver(mail, recipients)
    const context = { messageId, template, recipients: result.accepted.length }
    if (driver !== 'log') this.#log.info('Mail sent', context)
    if (result.rejected.length > 0) {
      this.#log.warn(`Mail was refused for ${describeRejections(result.rejected)}`, context)
    }
    // The mail has gone, and a failing listener must not make the queue send it again.
    await this.#app.events
      .emit('mail.sent', { ...result, template })
      .catch((error: unknown) => this.#app.errors.report(error, { event: 'mail.sent' }))
    return result
  }

  async #push(mail: Mail, recipients: string[], options: QueueOptions): Promise<string> {
    const { queue, crypto } = this.#app
    if (!queue)
      throw new MailError('Mail with a delay needs a queue. List QueuePlugin in config/providers.ts.')
    return queue.push(MAIL_JOB, await seal({ mail, recipients, queue: options.queue }, crypto), options)
  }
}
