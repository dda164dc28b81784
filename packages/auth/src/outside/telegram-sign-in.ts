import { createHash, createHmac } from 'node:crypto'
import type { User } from '../users.ts'
import { OutsideSignIn, same } from './outside-sign-in.ts'

const CLOCK_SKEW_SECONDS = 60
const MAX_FIELDS = 20

/** `req.auth.telegram()`: the Login Widget's protocol. */
export class TelegramSignIn extends OutsideSignIn {
  protected readonly provider = 'telegram'

  /** Telegram's consent page, which the widget would open. It needs no script of Telegram's on this site. */
  getLoginUrl(): string {
    const { url, botToken = '' } = this.auth.settings.telegram
    const [botId = ''] = botToken.split(':')
    const query = { bot_id: botId, origin: new URL(this.app.url).origin, return_to: this.getCallbackUrl() }
    return `${url}?${String(new URLSearchParams(query))}`
  }

  /** For the `data-auth-url` of an embedded widget. Its `state` ties the answer to this browser. */
  getCallbackUrl(): string {
    return `${this.app.url}${this.auth.settings.pages.telegramCallback}?state=${this.begin().state}`
  }

  /** Takes the callback's query: `state` and Telegram's signed fields. */
  async handleCallback({ state, hash, ...received }: Readonly<Record<string, unknown>>): Promise<User> {
    const { botToken = '', maxAge } = this.auth.settings.telegram
    const handshake = await this.resume(state)
    const fields = plainFields(received)
    if (!fields || typeof hash !== 'string' || !same(hash, signatureOf(fields, botToken)))
      return this.refuse('signature')

    const { id = '', auth_date: date, first_name: first, last_name: last, username } = fields
    const age = Date.now() / 1000 - Number(date)
    if (!/^\d{1,20}$/.test(id) || !(age >= -CLOCK_SKEW_SECONDS && age <= maxAge)) return this.refuse('age')
    const remembered = maxAge + 2 * CLOCK_SKEW_SECONDS
    if (!(await this.auth.store.isFirstUse(`telegram:${hash}`, remembered))) return this.refuse('replay')

    const name = [first, last].filter(Boolean).join(' ') || username
    return this.finish(handshake, { provider: this.provider, subject: id, name })
  }
}

/** A line break in a value could pass for the start of another field in the signed text. */
function plainFields(received: Readonly<Record<string, unknown>>): Record<string, string> | undefined {
  const entries = Object.entries(received)
  const plain = entries.every(
    ([key, value]) =>
      /^\w+$/.test(key) &&
      (typeof value === 'number' || (typeof value === 'string' && !value.includes('\n'))),
  )
  if (!plain || entries.length > MAX_FIELDS) return undefined
  return Object.fromEntries(entries.map(([key, value]) => [key, String(value)]))
}

function signatureOf(fields: Readonly<Record<string, string>>, botToken: string): string {
  const lines = Object.keys(fields)
    .sort()
    .map((key) => `${key}=${fields[key]}`)
  return createHmac('sha256', createHash('sha256').update(botToken).digest())
    .update(lines.join('\n'))
    .digest('hex')
}
