import type { App, Terminal } from '@atomicjs/core'
import { formatAddresses } from '../compose/addresses.ts'
import { MailError, quote } from '../mail-error.ts'

const NONE = 'No mail has been kept. The log driver keeps it once it is sent; queued mail needs a worker.'

export async function list(
  app: App,
  terminal: Terminal,
  options: { limit: number; json: boolean },
): Promise<void> {
  if (!Number.isInteger(options.limit) || options.limit < 1) {
    throw new MailError('--limit must be a whole number of 1 or more.')
  }
  const kept = await app.mail.outbox.list(options)
  if (options.json) return terminal.json(kept.map(({ html: _html, text: _text, ...summary }) => summary))
  const rows = kept.map(({ id, to, cc, bcc, subject }) => ({
    id,
    to: [...to, ...cc, ...bcc].map(({ address }) => address),
    subject,
  }))
  terminal.table(rows, NONE)
}

export async function show(
  app: App,
  terminal: Terminal,
  { id, json }: { id?: string; json: boolean },
): Promise<void> {
  const { outbox } = app.mail
  const mail = id ? await outbox.read(id) : (await outbox.list({ limit: 1 }))[0]
  if (!mail) throw new MailError(id ? `No kept mail has the id ${quote(id)}. See "atomic mail/list".` : NONE)
  if (json) return terminal.json(mail)
  const rows = {
    From: formatAddresses([mail.from]),
    To: formatAddresses(mail.to),
    Cc: formatAddresses(mail.cc),
    Bcc: formatAddresses(mail.bcc),
    Subject: mail.subject,
    Date: mail.date,
    Files: mail.attachments.map(({ filename }) => filename).join(', '),
    Open: mail.preview,
  }
  for (const [name, value] of Object.entries(rows))
    if (value) terminal.line(`${`${name}:`.padEnd(9)}${value}`)
  terminal.line()
  terminal.line(mail.text)
}
