import { MailError, quote } from '../mail-error.ts'

const MAX_HEADERS = 50
const MAX_VALUE = 4000
const BREAKS = /[\p{Cc}\u2028\u2029]+/gu
const MANAGED =
  /^(from|to|cc|bcc|reply-to|subject|date|message-id|mime-version|dkim-signature|content-(type|transfer-encoding|disposition))$/i

/** Subjects and names often hold what a visitor typed, so a line break becomes a space instead of losing the mail. */
export function oneLine(value: unknown, what: string, limit: number): string {
  if (typeof value !== 'string') throw new MailError(`${what} must be text, and is ${quote(value)}.`)
  if (value.length > limit) throw new MailError(`${what} is over ${limit} characters long. Shorten it.`)
  return value.replace(BREAKS, ' ').trim()
}

export function parseHeaders(headers: Readonly<Record<string, string>> = {}): Record<string, string> {
  const entries = Object.entries(headers)
  if (entries.length > MAX_HEADERS) throw new MailError(`A message takes up to ${MAX_HEADERS} headers.`)
  for (const [name, value] of entries) {
    if (!/^[a-z][a-z\d-]{0,75}$/i.test(name)) {
      throw new MailError(`${quote(name)} cannot name a mail header. Use letters, digits and dashes.`)
    }
    if (MANAGED.test(name)) {
      throw new MailError(
        `The header ${name} is written from the message's own fields. Take it out of "headers".`,
      )
    }
    if (oneLine(value, `The header ${name}`, MAX_VALUE) !== value.trim()) {
      throw new MailError(`The header ${name} holds a line break or a control character. Remove it.`)
    }
  }
  return Object.fromEntries(entries.map(([name, value]) => [name, value.trim()]))
}
