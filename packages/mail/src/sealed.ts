import { promisify } from 'node:util'
import { deflate, inflate } from 'node:zlib'
import type { App } from '@atomicjs/core'
import { MailError } from './mail-error.ts'
import type { Mail } from './message.ts'

export const MAIL_JOB = 'mail.send'

/** The data of such a job. Only the template's name is readable. */
export interface SealedMail {
  version: 1
  template?: string
  sealed: string
}

interface Contents {
  mail: Mail
  recipients: string[]
  queue?: string
}

export async function seal({ mail, ...rest }: Contents, crypto: App['crypto']): Promise<SealedMail> {
  const attachments = mail.attachments.map((file) => ({ ...file, content: file.content.toString('base64') }))
  const packed = await promisify(deflate)(JSON.stringify({ mail: { ...mail, attachments }, ...rest }))
  return { version: 1, template: mail.template, sealed: crypto.encrypt(packed) }
}

export async function unseal(data: SealedMail, crypto: App['crypto']): Promise<Contents> {
  if (data?.version !== 1 || typeof data.sealed !== 'string') {
    throw new MailError(
      'This job holds no mail that this release can read. Queue mail with app.mail.queue().',
    )
  }
  const json = await promisify(inflate)(crypto.decryptBytes(data.sealed))
  const contents = JSON.parse(json.toString()) as Contents
  for (const file of contents.mail.attachments) file.content = Buffer.from(String(file.content), 'base64')
  return contents
}
