import { validate, z } from '@atomicjs/core'
import { ValidationError } from '@atomicjs/errors'
import { removeOtherHolders } from '../earlier-holder.ts'
import { emailField } from '../fields.ts'
import { Flow } from '../request/flow.ts'
import type { Token } from '../tokens/token-store.ts'

/**
 * `req.auth.email`: confirming and changing the user's address. A link works only for its own user, signed in,
 * or one stray click would confirm an account that a stranger made with that address.
 */
export class EmailFlow extends Flow {
  /** Mails another link, unless there is nothing to confirm. */
  async sendVerification(): Promise<void> {
    const user = this.owner()
    if (user.email_verified_at || user.email === null) return
    await this.auth.throttle.attempt('email-mail', user.uuid, this.req, user)
    await this.auth.mail.sendLink('verify-email', user, this.req)
  }

  /** Mails a link to the new address. The old one stands until that is confirmed. */
  async change(address: string, password: string | undefined): Promise<void> {
    const user = this.owner()
    const { email } = await validate(z.object({ email: emailField() }), { email: address })
    await this.req.auth.account.confirm(password)
    await this.auth.throttle.attempt('email-mail', user.uuid, this.req, user)
    await this.auth.accounts.refuseTaken(email)
    await this.auth.store.revokeAll(user.uuid, 'change-email')
    await this.audit('email.change_requested', user, { to: email })
    await this.auth.mail.sendLink('change-email', user, this.req, email)
  }

  /** The address that a link's token would confirm, if it still works. Looking does not spend it. */
  async addressOf(token: unknown): Promise<string | undefined> {
    return (await this.#open(token))?.data.email
  }

  async confirm(secret: unknown): Promise<void> {
    const { accounts, mail, store } = this.auth
    const user = this.owner()
    const token = await this.#open(secret)
    const before = user.email
    const changed = token !== undefined && token.data.email !== before
    if (changed) await accounts.refuseTaken(token.data.email)
    if (!token || !(await store.spend(token))) {
      throw new ValidationError({ token: 'This link has expired or has been used.' })
    }

    // An account that never had an address was not made in anyone else's name.
    if (before !== null && !user.email_verified_at) await removeOtherHolders(this.app, user, this.req)
    await accounts.update(user, {
      ...(changed && { email: token.data.email }),
      email_verified_at: new Date(),
    })
    await store.revokeAll(user.uuid, 'verify-email')
    this.session.regenerate()
    if (changed) {
      await store.revokeAll(user.uuid, 'change-email', 'reset-password')
      await this.audit('email.changed', user, { from: before, to: user.email })
      await mail.notify('email-changed', user, this.req, before)
    } else await this.audit('email.verified', user)
    await this.app.events.emit('user.verified', { user })
  }

  async #open(secret: unknown): Promise<Token<'verify-email' | 'change-email'> | undefined> {
    const { uuid, email } = this.req.auth.requireUser()
    const verify = await this.auth.store.find('verify-email', secret)
    const token = verify?.data.email === email ? verify : await this.auth.store.find('change-email', secret)
    return token?.userUuid === uuid ? token : undefined
  }
}
