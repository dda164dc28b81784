import type { MailerOptions } from './mailer-options.ts'
import { recipientsOf, type Mail, type Message } from './message.ts'
import type { Delivery } from './transports/transport.ts'

export interface SendResult extends Delivery {
  messageId: string
}

export type Interceptor = (mail: Mail, how: { queued: boolean; delay?: number }) => unknown

/** Checks, renders and sends messages. */
export class Mailer {
  readonly #options: MailerOptions
  readonly #interceptors: Interceptor[] = []

  constructor(options: MailerOptions) {
    this.#options = options
  }

  /** Sends now. Throws a `MailError` if nobody was reached; if only some were, `rejected` names the others. */
  async send(message: Message): Promise<SendResult> {
    const mail = await this.render(message)
    const { interceptor } = this
    if (!interceptor) return this.deliver(mail)
    await interceptor(mail, { queued: false })
    return { messageId: mail.messageId, accepted: recipientsOf(mail), rejected: [] }
  }

  /** The mail that `send` would deliver. */
  async render(message: Message): Promise<Mail> {
    const { compose } = await import('./compose/compose.ts')
    return compose(message, this.#options)
  }

  /** For tests: hands each rendered mail to a function instead of sending it. Returns a function that ends this. */
  intercept(interceptor: Interceptor): () => void {
    this.#interceptors.push(interceptor)
    return () => {
      const index = this.#interceptors.lastIndexOf(interceptor)
      if (index >= 0) this.#interceptors.splice(index, 1)
    }
  }

  /** @internal */
  protected get interceptor(): Interceptor | undefined {
    return this.#interceptors.at(-1)
  }

  /** @internal */
  protected async deliver(mail: Mail, recipients = recipientsOf(mail)): Promise<SendResult> {
    return { messageId: mail.messageId, ...(await this.#options.transport.deliver(mail, recipients)) }
  }
}
