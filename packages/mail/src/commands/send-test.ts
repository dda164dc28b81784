import { appSettings, type App, type Terminal } from '@atomicjs/core'
import { escapeHtml } from '@atomicjs/errors'
import { mailSettings } from '../mail-settings.ts'
import { senderOf } from '../smtp-options.ts'

export async function sendTest(app: App, terminal: Terminal, to: string, queued: boolean): Promise<void> {
  const { name } = app.settings(appSettings)
  const { driver, host } = app.settings(mailSettings)
  const message = {
    to,
    subject: `Test mail from ${name}`,
    html: `<h1>Mail works</h1><p>This is a test from <a href="${escapeHtml(app.url)}">${escapeHtml(name)}</a>.</p>`,
  }
  const job = await (queued ? app.mail.queue(message) : app.mail.send(message).then(() => undefined))
  if (job) return terminal.line(`Queued as job ${job}. A worker sends it: "atomic queue/worker".`)
  const taker = driver === 'smtp' ? host : `The ${driver} driver`
  if (driver !== 'log')
    return terminal.line(`${taker} accepted the message from ${senderOf(app).address} to ${to}.`)
  terminal.line(
    'The log driver kept the message; "atomic mail/show" prints it. Set MAIL_DRIVER=smtp to deliver mail.',
  )
}
