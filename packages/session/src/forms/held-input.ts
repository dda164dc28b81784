import type { App, Request } from '@atomicjs/core'
import { isFromOwnPage } from '../csrf/same-origin.ts'
import { OLD_INPUT } from '../session.ts'
import { sessionSettings } from '../settings.ts'
import { oldInput } from './old-input.ts'

const HELD_INPUT = '_held'

interface HeldInput {
  page: string
  input: Record<string, unknown>
}

/** What was typed into the request's form, without secrets, and small enough for the session. */
export function typedInput(app: App, req: Request): Record<string, unknown> {
  const { neverFlash, maxSize } = app.settings(sessionSettings)
  return oldInput(req.body, neverFlash, maxSize / 2)
}

/**
 * Keeps what was typed on `page` while the visitor is sent elsewhere first, such as to sign in. Flash would
 * not last through those pages. A form from another site is not kept, or that site could fill in ours.
 */
export function holdInput(app: App, req: Request, page: string): void {
  const session = app.sessions.of(req)
  const flashed = session.flashed<HeldInput['input']>(OLD_INPUT)
  const input = req.method === 'GET' ? flashed : isFromOwnPage(req, app.url) && typedInput(app, req)
  if (input && Object.keys(input).length > 0) session.set(HELD_INPUT, { page, input })
}

/** Turns the held input into old input for the next page, if that is the page it was typed on. */
export function releaseInput(app: App, req: Request, page: string | undefined): void {
  const session = app.sessions.of(req)
  const held = session.pull<HeldInput>(HELD_INPUT)
  if (!held || held.page !== page) return
  session.flash(OLD_INPUT, held.input)
  session.flash('error', req.t('What you typed has not been saved yet. Check it, and send the form again.'))
}
