import type { Translate } from '@atomicjs/errors'

export interface Address {
  name: string
  address: string
}

/** `ada@example.com`, `Ada <ada@example.com>` or an object. One string is always one mailbox. */
export type AddressInput = string | { name?: string | null; address: string }

type Addresses = AddressInput | readonly AddressInput[]

/** A file to attach: give `content` or `path`. */
export interface AttachmentInput {
  /** The last part of `path` unless given. */
  filename?: string
  content?: string | Uint8Array
  path?: string | URL
  /** Taken from the file name unless given. */
  contentType?: string
  /** Makes it an inline image, which the HTML shows with `<img src="cid:…">`. */
  cid?: string
}

/** What to send. It needs a recipient, a subject, and one of `template`, `html` and `text`. */
export interface Message {
  to?: Addresses
  cc?: Addresses
  bcc?: Addresses
  replyTo?: Addresses
  from?: AddressInput
  /** A function is given a translator for `lang`. */
  subject: string | ((t: Translate) => string)
  /** A theme template such as `mail/welcome`. One named `mail/welcome.text` supplies the text part. */
  template?: string
  data?: object
  /** The recipient's language. */
  lang?: string | null
  theme?: string
  html?: string
  /** Made from the HTML unless given. */
  text?: string
  attachments?: readonly AttachmentInput[]
  headers?: Readonly<Record<string, string>>
}

export interface Attachment {
  filename: string
  content: Buffer
  contentType: string
  cid?: string
}

/** A message that has been checked and rendered, ready for a transport. */
export interface Mail {
  /** The same on every attempt, so that a mailbox can drop a duplicate. */
  messageId: string
  /** In ISO 8601. */
  date: string
  from: Address
  to: Address[]
  cc: Address[]
  bcc: Address[]
  replyTo: Address[]
  subject: string
  html?: string
  text: string
  /** The web addresses it links to, in order. */
  links: string[]
  template?: string
  lang?: string
  attachments: Attachment[]
  headers: Record<string, string>
}

/** Everyone a mail goes to, each once. */
export function recipientsOf(mail: Mail): string[] {
  return [...new Set([...mail.to, ...mail.cc, ...mail.bcc].map(({ address }) => address))]
}
