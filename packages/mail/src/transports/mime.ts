import type { SendMailOptions } from 'nodemailer'
import type { Address, Mail } from '../message.ts'

/** A mail as nodemailer takes it. Bcc is left out: it belongs in the envelope alone. */
export function toNodemailer(mail: Mail, recipients: string[]): SendMailOptions {
  const { messageId, from, to, cc, replyTo, subject, html, text, attachments, headers } = mail
  return {
    envelope: { from: from.address, to: recipients },
    messageId,
    date: new Date(mail.date),
    from: named(from),
    to: to.map(named),
    cc: cc.map(named),
    replyTo: replyTo.map(named),
    subject: literal(subject),
    html,
    text,
    attachments,
    headers,
    disableFileAccess: true,
    disableUrlAccess: true,
  }
}

function named({ name, address }: Address): Address {
  return { name: literal(name), address }
}

/** Mail programs decode whatever looks like an RFC 2047 word, which could hide any text in a name. */
function literal(text: string): string {
  return text.replace(/=(?=\?[^?\s]+\?[bq]\?)/gi, '= ')
}
