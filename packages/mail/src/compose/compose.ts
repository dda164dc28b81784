import { randomUUID } from 'node:crypto'
import { interpolate } from '@atomicjs/errors'
import { MailError, quote } from '../mail-error.ts'
import type { MailerOptions } from '../mailer-options.ts'
import type { Mail, Message } from '../message.ts'
import { parseAddress, parseAddresses } from './addresses.ts'
import { loadAttachments, SizeLimit } from './attachments.ts'
import { oneLine, parseHeaders } from './headers.ts'
import { linksOf, toPlainText } from './plain-text.ts'

/** The number that RFC 5321 obliges every server to take. */
const MAX_RECIPIENTS = 100
const MAX_SUBJECT = 900
const MAX_SIZE = 18 * 1024 * 1024

/** Checks and renders a message. Everything a transport is later given has come through here. */
export async function compose(message: Message, options: MailerOptions): Promise<Mail> {
  const lang = message.lang ?? undefined
  const people = peopleOf(message, options)
  const headers = parseHeaders(message.headers)
  const { subject } = message
  const line = typeof subject === 'function' ? subject(options.translator?.(lang) ?? interpolate) : subject
  const { html, text: ownText } = bodyOf(message, options)

  const size = new SizeLimit(options.maxSize ?? MAX_SIZE)
  size.add(Buffer.byteLength(html ?? '') + Buffer.byteLength(ownText ?? ''))
  const text = ownText ?? toPlainText(html ?? '').trim()
  return {
    messageId: `<${randomUUID()}@${people.from.address.split('@')[1]}>`,
    date: new Date().toISOString(),
    ...people,
    subject: oneLine(line, 'The "subject"', MAX_SUBJECT),
    html,
    text,
    links: linksOf(html, text),
    template: message.template,
    lang,
    attachments: await loadAttachments(message.attachments ?? [], size),
    headers,
  }
}

function peopleOf(
  message: Message,
  options: MailerOptions,
): Pick<Mail, 'from' | 'to' | 'cc' | 'bcc' | 'replyTo'> {
  const count = [message.to, message.cc, message.bcc].flat().filter((each) => each !== undefined).length
  if (count === 0) throw new MailError('The message has no recipient. Give it "to", "cc" or "bcc".')
  if (count > MAX_RECIPIENTS) {
    throw new MailError(
      `A message takes up to ${MAX_RECIPIENTS} recipients, not ${count}. Queue one for each.`,
    )
  }
  return {
    from: parseAddress(message.from ?? options.from, 'from'),
    to: parseAddresses(message.to, 'to'),
    cc: parseAddresses(message.cc, 'cc'),
    bcc: parseAddresses(message.bcc, 'bcc'),
    replyTo: parseAddresses(message.replyTo ?? options.replyTo, 'replyTo'),
  }
}

function bodyOf(message: Message, { templates }: MailerOptions): { html?: string; text?: string } {
  const { template, html, text, data = {}, theme } = message
  for (const [field, value] of Object.entries({ template, html, text })) {
    // nodemailer would take an object for a file or URL to load.
    if (value !== undefined && typeof value !== 'string') {
      throw new MailError(`"${field}" must be text, and is ${quote(value)}.`)
    }
  }
  if (template === undefined) {
    if (html || text) return { html, text }
    throw new MailError('The message has no body. Give it "template", "html" or "text".')
  }
  if (html !== undefined) throw new MailError('The message has both "template" and "html". Keep one.')
  if (!templates) {
    throw new MailError(`Nothing can render ${quote(template)}. List ThemePlugin in config/providers.ts.`)
  }
  const context = { lang: message.lang ?? undefined, theme }
  const plain = `${template}.text`
  const renderText = (): string | undefined =>
    templates.has(plain, { theme }) ? templates.render(plain, data, { ...context, escape: false }) : undefined
  return { html: templates.render(template, data, context), text: text ?? renderText() }
}
