import { validate, z } from '@atomicjs/core'
import { ValidationError } from '@atomicjs/errors'
import { RememberMe } from '../devices/remember-me.ts'
import { nameField } from '../fields.ts'
import { Flow } from './flow.ts'
import { CONFIRMED_AT } from './session-keys.ts'

/** `req.auth.account`: the user's name and password, and the end of the account. */
export class OwnAccount extends Flow {
  /** Whether the user has lately signed in or typed their password. Being remembered does not count. */
  isConfirmed(): boolean {
    const age = Date.now() - this.session.get(CONFIRMED_AT, 0)
    return age < this.auth.settings.lifetimes.confirmation * 1000
  }

  /** Checks the password again, for the field `current_password`. With none to check, a recent sign-in will do. */
  async confirm(password: string | undefined): Promise<void> {
    const user = this.owner()
    if (user.password === null) {
      if (this.isConfirmed()) return
      throw new ValidationError({ current_password: 'Sign out and in again to show that it is you.' })
    }
    if (typeof password !== 'string' || password === '') {
      throw new ValidationError({ current_password: 'This field is required.' })
    }
    const attempt = await this.auth.throttle.attempt('confirm', user.uuid, this.req, user)
    if (!(await this.auth.passwords.verify(password, user.password))) {
      await this.audit('confirmation.failed', user)
      throw new ValidationError({ current_password: 'This is not your current password.' })
    }
    await attempt.succeeded()
    if (!this.isConfirmed()) this.session.regenerate()
    this.session.set(CONFIRMED_AT, Date.now())
  }

  async rename(name: string): Promise<void> {
    const user = this.req.auth.requireUser()
    await this.auth.accounts.update(user, await validate(z.object({ name: nameField() }), { name }))
    await this.audit('account.renamed', user)
  }

  /** Ends the user's other sessions and all their remember tokens. This device stays signed in. */
  async changePassword(current: string | undefined, password: string): Promise<void> {
    const user = this.owner()
    await this.confirm(current)
    await this.auth.accounts.setPassword(user, password, { except: this.req })
    await new RememberMe(this.app, this.req).renew(user)
    this.session.regenerate()
    await this.audit('password.changed', user)
    await this.auth.mail.notify('password-changed', user, this.req)
  }

  async delete(password: string | undefined): Promise<void> {
    const user = this.owner()
    await this.confirm(password)
    await this.auth.accounts.delete(user, this.req)
    await new RememberMe(this.app, this.req).forget()
    this.session.invalidate()
    this.req.auth.become(null)
    await this.auth.mail.notify('account-deleted', user, this.req)
  }
}
