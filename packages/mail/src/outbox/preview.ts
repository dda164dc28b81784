import { escapeHtml } from '@atomicjs/errors'
import MailComposer from 'nodemailer/lib/mail-composer'
import { formatAddresses } from '../compose/addresses.ts'
import type { Attachment, Mail } from '../message.ts'
import { toNodemailer } from '../transports/mime.ts'

const POLICY = "default-src 'none'; img-src data: http: https:; style-src 'unsafe-inline'"
const STYLE = `
  body { margin: 0; height: 100vh; display: flex; flex-direction: column; font: 14px/1.5 system-ui, sans-serif; color: #0f172a; background: #fff }
  header { padding: 16px; border-bottom: 1px solid #e2e8f0; overflow-wrap: anywhere }
  h1 { margin: 0 0 8px; font-size: 18px }
  dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 12px; margin: 0 0 8px }
  dt, summary { color: #526077 } dd { margin: 0 } a { color: #4f46e5 } summary { cursor: pointer }
  pre { white-space: pre-wrap; margin: 8px 0 0 } iframe { flex: 1; min-height: 60vh; border: 0 }`

export function rawMessage(mail: Mail, recipients: string[]): Promise<Buffer> {
  return new MailComposer(toNodemailer(mail, recipients)).compile().build()
}

/** A page that shows a mail as a mail program would: no scripts run, and links open in a new tab. */
export function previewPage(mail: Mail, id: string): string {
  const rows = {
    From: escapeHtml(formatAddresses([mail.from])),
    To: escapeHtml(formatAddresses(mail.to)),
    Cc: escapeHtml(formatAddresses(mail.cc)),
    Bcc: escapeHtml(formatAddresses(mail.bcc)),
    'Reply to': escapeHtml(formatAddresses(mail.replyTo)),
    Date: new Date(mail.date).toUTCString(),
    Files: mail.attachments.map(downloadLink).join(', '),
    Source: `<a href="${id}.eml">${id}.eml</a>`,
  }
  const details = Object.entries(rows).map(([name, html]) => html && `<dt>${name}</dt><dd>${html}</dd>`)
  const frame = `<iframe title="Message" sandbox="allow-popups allow-popups-to-escape-sandbox" srcdoc="${escapeHtml(framed(mail))}"></iframe>`
  return `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(mail.subject)}</title>
<style>${STYLE}</style>
<header>
<h1>${escapeHtml(mail.subject)}</h1>
<dl>${details.join('')}</dl>
<details${mail.html ? '' : ' open'}><summary>Text part</summary><pre>${linked(mail)}</pre></details>
</header>
${mail.html ? frame : ''}
`
}

function framed({ html = '', attachments }: Mail): string {
  const withImages = html.replace(/cid:([\w.@-]+)/g, (reference, cid) => {
    const image = attachments.find((attachment) => attachment.cid === cid)
    return image ? dataUrl(image) : reference
  })
  return `<base target="_blank">${withImages}`
}

function linked({ text }: Mail): string {
  return text
    .split(/(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)])/)
    .map((part) => escapeHtml(part))
    .map((part, index) => (index % 2 === 1 ? `<a href="${part}" target="_blank">${part}</a>` : part))
    .join('')
}

function downloadLink(attachment: Attachment): string {
  const name = escapeHtml(attachment.filename)
  return `<a download="${name}" href="${dataUrl(attachment)}">${name}</a>`
}

function dataUrl({ contentType, content }: Attachment): string {
  return `data:${contentType};base64,${content.toString('base64')}`
}
