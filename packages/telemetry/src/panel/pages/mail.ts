import type { App } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import type { KeptMail } from '@atomicjs/mail'
import { telemetrySettings } from '../../telemetry-settings.ts'
import type { PanelRequest } from '../panel-request.ts'

const PAGE = 50
/** No scripts, no forms, no origin of its own, and no request that would tell anyone it was opened. */
const SANDBOX =
  "sandbox allow-popups allow-popups-to-escape-sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; frame-ancestors 'self'"
const ADDRESS = /(https?:\/\/[^\s"'<>/?#]+)[/?#][^\s"'<>]+/gi
/** The redactor cuts off long text, so it is given pieces, which end between words where they can. */
const PIECE = /.{1,4000}(?!\S)|.{1,4000}/g

export async function list(request: PanelRequest): Promise<void> {
  const { app, filters } = request
  const text = filters.text('q')?.toLowerCase() ?? ''
  const before = filters.text('before')
  const found = (await app.mail.outbox.list())
    .filter(({ id }) => !before || id < before)
    .map(({ id, date, to, subject, template }) => ({
      id,
      date,
      to,
      subject: app.log.redactor.text(masked(app, subject)),
      template,
    }))
    .filter(({ to, subject }) =>
      [subject, ...to.map(({ address }) => address)].join(' ').toLowerCase().includes(text),
    )
  request.show('mail', {
    driver: app.config.get('MAIL.driver'),
    messages: found.slice(0, PAGE),
    next: found.length > PAGE ? found[PAGE - 1]?.id : null,
  })
}

export async function show(request: PanelRequest): Promise<void> {
  const { app } = request
  const { id, date, from, to, cc, bcc, replyTo, subject, text, html, attachments } = await read(request)
  await request.audit('mail_read', { mail: id })
  request.show('message', {
    linksShown: showsLinks(app),
    message: {
      id,
      date,
      from,
      to,
      cc,
      bcc,
      replyTo,
      subject: app.log.redactor.text(masked(app, subject)),
      text: masked(app, text),
      html: html ? maskedHtml(app, html) : null,
      attachments: attachments.map(({ filename, contentType, size }) => ({ filename, contentType, size })),
    },
  })
}

export async function body(request: PanelRequest): Promise<void> {
  const { app, res } = request
  const { id, html } = await read(request)
  if (!html) throw new HttpError(404, 'That message has no HTML part.')
  await request.audit('mail_read', { mail: id, part: 'html' })
  res.set({ 'Content-Security-Policy': SANDBOX, 'Referrer-Policy': 'no-referrer' })
  // This header does not apply to a sandboxed document, and browsers warn about it in the console.
  res.removeHeader('Origin-Agent-Cluster')
  res.send(`<!doctype html><base target="_blank">${maskedHtml(app, html)}`)
}

async function read({ app, id }: PanelRequest): Promise<KeptMail> {
  const mail = await app.mail.outbox.read(id)
  if (mail) return mail
  throw new HttpError(
    404,
    'That message is not on this machine. It was kept on another, or has made way for newer ones.',
  )
}

function showsLinks(app: App): boolean {
  return app.settings(telemetrySettings).panel.mailLinks ?? !app.production
}

/** A link can reset a password, and its secret can be in any part after the host. */
function masked(app: App, content: string): string {
  if (showsLinks(app)) return content
  return content.replace(ADDRESS, '$1/[REDACTED]').replace(PIECE, (piece) => app.log.redactor.text(piece))
}

/** Tag by tag, or the mask of a value would swallow the markup after it. */
function maskedHtml(app: App, html: string): string {
  return showsLinks(app) ? html : html.replace(/[^<]+/g, (part) => masked(app, part))
}
