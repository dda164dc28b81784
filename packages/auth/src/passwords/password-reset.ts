import { setTimeout } from 'node:timers/promises'
import { validate, z } from '@atomicjs/core'
import { ValidationError } from '@atomicjs/errors'
import { removeEarlierHolder } from '../earlier-holder.ts'
import { emailField } from '../fields.ts'
import { Flow } from '../request/flow.ts'
import type { Token } from '../tokens/token-store.ts'
import type { User } from '../users.ts'

/** Longer than queueing a mail takes, so that timing does not show whether an address has an account. */
const REQUEST_MS = 200

/** `req.auth.passwordReset`: the way back in for someone who has forgotten their password. */
export class PasswordReset extends Flow {
  /** Mails a link. The answer does not show whether the address has an account. */
  async request(address: string): Promise<void> {
    const { email } = await validate(z.object({ email: emailField() }), { email: address })
    await this.auth.throttle.attempt('reset-mail', email, this.req)
    this.auth.mail.requireMailer()
    const evenly = setTimeout(REQUEST_MS)
    const user = await this.auth.accounts.find({ email })
    await this.audit('password.reset_requested', user)
    if (user) await this.auth.mail.sendLink('reset-password', user, this.req)
    await evenly
  }

  /** Whether a link's token still works. Looking does not spend it. */
  async isValid(token: unknown): Promise<boolean> {
    return (await this.#open(token)) !== undefined
  }

  /**
   * Sets the password, and ends every session and API token. The user then signs in as usual. An account whose
   * address was never confirmed also loses its second factor and outside identities.
   */
  async complete(secret: unknown, password: string): Promise<User> {
    const { accounts, mail, store, throttle, tokens } = this.auth
    const link = await this.#open(secret)
    if (link) await accounts.validPassword(password)
    if (!link || !(await store.spend(link.token))) {
      throw new ValidationError({ token: 'This link has expired or has been used.' })
    }
    const { user } = link
    if (this.req.auth.isAuthenticated()) await this.req.auth.logout()
    await accounts.setPassword(user, password)
    await tokens.revokeAll(user, this.req)
    if (!user.email_verified_at) {
      await removeEarlierHolder(this.app, user, this.req)
      await accounts.update(user, { email_verified_at: new Date() })
      await this.app.events.emit('user.verified', { user })
    }
    await throttle.clear('password', user.uuid)
    await this.audit('password.reset', user)
    await mail.notify('password-changed', user, this.req)
    return user
  }

  async #open(secret: unknown): Promise<{ token: Token<'reset-password'>; user: User } | undefined> {
    const token = await this.auth.store.find('reset-password', secret)
    const user = token && (await this.auth.accounts.find({ uuid: token.userUuid }))
    return token && user?.email === token.data.email ? { token, user } : undefined
  }
}
