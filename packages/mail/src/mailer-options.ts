import type { Translate } from '@atomicjs/errors'
import type { AddressInput } from './message.ts'
import type { Transport } from './transports/transport.ts'

/** What renders a message's `template`. The theme package's `Themes` fits. */
export interface MailTemplates {
  render(name: string, data: object, options: { lang?: string; theme?: string; escape?: boolean }): string
  has(name: string, options: { theme?: string }): boolean
}

export interface MailerOptions {
  transport: Transport
  from: AddressInput
  replyTo?: AddressInput
  templates?: MailTemplates
  /** Gives the `t` of a subject that is a function. */
  translator?(lang: string | undefined): Translate
  /** The most bytes of body and attachments together, before encoding. 18 MiB unless given. */
  maxSize?: number
}
