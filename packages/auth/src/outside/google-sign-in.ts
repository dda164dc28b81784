import type { User } from '../users.ts'
import { OutsideSignIn } from './outside-sign-in.ts'

/** `req.auth.google()`. */
export class GoogleSignIn extends OutsideSignIn {
  protected readonly provider = 'google'

  /** Where to send the browser. It works once, in this session, for ten minutes. */
  async getLoginUrl(): Promise<string> {
    return this.auth.google.authorizationUrl(this.begin(), this.#callback().href).catch(this.#failed)
  }

  /** Takes the `code` and `state` that Google sent back, and signs their owner in. */
  async handleCallback(code: unknown, state: unknown): Promise<User> {
    const handshake = await this.resume(state)
    if (typeof code !== 'string') return this.refuse('declined')
    const callback = this.#callback()
    const { iss } = this.req.query
    callback.search = String(
      new URLSearchParams({ code, state: handshake.state, ...(typeof iss === 'string' && { iss }) }),
    )
    return this.finish(handshake, await this.auth.google.exchange(handshake, callback).catch(this.#failed))
  }

  #callback(): URL {
    return new URL(this.app.url + this.auth.settings.pages.googleCallback)
  }

  /** The visitor can only try again, so the cause goes to the log. */
  readonly #failed = (failure: Error & { error?: string }): Promise<never> => {
    const cause = [failure.message, failure.error, (failure.cause as Error | undefined)?.message]
      .filter(Boolean)
      .join(': ')
    this.req.log.warn(
      `Signing in with Google failed (${cause}). Check GOOGLE_CLIENT_ID, GOOGLE_CLIENT_SECRET and DOMAIN.`,
    )
    return this.refuse('provider', failure)
  }
}
