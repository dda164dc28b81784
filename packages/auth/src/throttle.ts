import { clientKey } from '@atomicjs/cache'
import type { App, Request } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import { authSettings } from './auth-settings.ts'
import type { User } from './users.ts'

/** Each has its own counter, so that a right password does not reset the count of wrong two-factor codes. */
type Purpose = 'password' | 'confirm' | 'two-factor' | 'reset-mail' | 'email-mail'

export interface Attempt {
  /** Forgets the credential's failures, and gives the IP address this one attempt back. */
  succeeded(): Promise<void>
}

/** With the counters out of reach, refusing is safer than allowing unlimited guesses. */
export function defineLimits(app: App): void {
  const { window, perCredential, perIp, registrations } = app.settings(authSettings).throttle
  const limits = {
    auth_credential: perCredential,
    auth_ip: perIp,
    auth_register: registrations,
    auth_audit: 1,
  }
  for (const [name, limit] of Object.entries(limits))
    app.rateLimiter.define(name, { limit, window, fail: 'closed' })
}

/** Counts by IP address and by credential. An attempt is counted before it is judged, so parallel ones gain nothing. */
export class Throttle {
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  /** Throws a 429 if either count is used up. */
  async attempt(purpose: Purpose, credential: string, req: Request, user?: User | null): Promise<Attempt> {
    const { rateLimiter } = this.#app
    const [address, key] = [`${purpose}:${clientKey(req.ip ?? '')}`, `${purpose}:${credential}`]
    const byIp = await rateLimiter.consume('auth_ip', address)
    if (!byIp.allowed) return this.#refuse(byIp.retryAfter, address, req, null, { purpose, by: 'ip' })
    const byCredential = await rateLimiter.consume('auth_credential', key)
    if (!byCredential.allowed) {
      // Nothing was guessed, and others may share the address.
      await byIp.release()
      return this.#refuse(byCredential.retryAfter, key, req, user, { purpose, by: 'credential' })
    }
    const succeeded = async (): Promise<void> => {
      await byIp.release()
      await this.clear(purpose, credential)
    }
    return { succeeded }
  }

  async clear(purpose: Purpose, credential: string): Promise<void> {
    await this.#app.rateLimiter.reset('auth_credential', `${purpose}:${credential}`)
  }

  async registration(req: Request): Promise<void> {
    const address = clientKey(req.ip ?? '')
    const { allowed, retryAfter } = await this.#app.rateLimiter.consume('auth_register', address)
    if (!allowed) await this.#refuse(retryAfter, address, req, null, { purpose: 'registration', by: 'ip' })
  }

  /** Audited once a window, or a flood would fill the table. */
  async #refuse(
    seconds: number,
    key: string,
    req: Request,
    user: User | null | undefined,
    details: Record<string, string>,
  ): Promise<never> {
    const first = await this.#app.rateLimiter.consume('auth_audit', key)
    if (first.allowed) await this.#app.auth.audit.record('throttled', { user, req, details })
    const message = req.t('Too many attempts. Try again in {minutes} min.', {
      minutes: Math.ceil(seconds / 60),
    })
    throw new HttpError(429, message, { headers: { 'Retry-After': Math.ceil(seconds) } })
  }
}
