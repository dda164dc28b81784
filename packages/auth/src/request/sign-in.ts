import { validate, z } from '@atomicjs/core'
import { HttpError, ValidationError } from '@atomicjs/errors'
import { hasBearerToken } from '@atomicjs/session'
import type { Credentials } from '../accounts.ts'
import { RememberMe } from '../devices/remember-me.ts'
import { TwoFactorRequired } from '../errors.ts'
import { normalizeEmail } from '../fields.ts'
import { checkPassword } from '../passwords/check-password.ts'
import type { User } from '../users.ts'
import { passwordFingerprint } from './claims.ts'
import { Flow } from './flow.ts'
import { noteOwn } from './own-credentials.ts'
import { CHALLENGE, CONFIRMED_AT, ROLES, PASSWORD_AT_LOGIN } from './session-keys.ts'

export interface LoginOptions {
  /** Keeps this device signed in after its session ends. */
  remember?: boolean
  /** How the user was identified, for the audit trail. */
  method?: string
}

export interface Challenge extends LoginOptions {
  uuid: string
  /** The password's fingerprint, so that changing the password voids the challenge. */
  stamp: string
  expires: number
}

const CHALLENGE_MS = 600_000

/** The one way into an account, and so the one place that asks for the second factor. */
export class SignIn extends Flow {
  async withSecret(credentials: Credentials, secret: string, options: LoginOptions): Promise<User> {
    await validate(z.record(z.string(), z.string().min(1).max(1024)), { ...credentials, password: secret })
    const claimed = await this.auth.accounts.find(credentials)
    // Attempts are counted by account, so that another spelling or another field does not allow more guesses.
    const credential = claimed?.uuid ?? Object.values(credentials).map(normalizeEmail).join('\n')
    const attempt = await this.auth.throttle.attempt('password', credential, this.req, claimed)

    const user = await checkPassword(this.auth, claimed, secret)
    if (!user) {
      // What was typed is left out: it is often a password in the wrong field.
      await this.audit('login.failed', claimed)
      const [field = 'email'] = Object.keys(credentials)
      throw new ValidationError({ [field]: 'These details do not match an account.' })
    }
    await attempt.succeeded()
    return this.as(user, { method: 'password', ...options })
  }

  async as(user: User, options: LoginOptions): Promise<User> {
    if (hasBearerToken(this.req))
      throw new HttpError(400, 'A request with a bearer token cannot start a session.')
    if (this.req.auth.isAuthenticated()) await this.out()
    if (!(await this.auth.twoFactor.isEnabled(user))) return this.complete(user, options)

    const challenge: Challenge = {
      ...options,
      uuid: user.uuid,
      stamp: passwordFingerprint(user),
      expires: Date.now() + CHALLENGE_MS,
    }
    this.session.regenerate()
    this.session.set(CHALLENGE, challenge)
    await this.audit('two_factor.challenged', user, { method: options.method })
    throw new TwoFactorRequired()
  }

  /** Finishes the sign-in of a user who has passed every factor. */
  async complete(user: User, { remember = false, method = 'application' }: LoginOptions): Promise<User> {
    await this.audit('login', user, { method, remember })
    if (remember) await new RememberMe(this.app, this.req).remember(user)
    this.session.set(CONFIRMED_AT, Date.now())
    // For an outside sign-in the method is the provider's name. Any other matches no identity.
    if (!user.email_verified_at) noteOwn(this.session, { provider: method })
    await this.startSession(user)
    return user
  }

  async startSession(user: User): Promise<void> {
    const { session } = this
    session.setUser(user.uuid)
    session.delete(CHALLENGE)
    session.put({ [ROLES]: user.roles.join(), [PASSWORD_AT_LOGIN]: passwordFingerprint(user) })
    this.req.auth.become(user)
    await this.app.hooks.doActionAsync('after_login', user, this.req)
  }

  async out(): Promise<void> {
    const { auth } = this.req
    const { session } = this
    const user = auth.impersonator ?? auth.user
    if (auth.impersonator) await this.audit('impersonation.stopped', auth.user, { reason: 'signed out' })
    await new RememberMe(this.app, this.req).forget()
    session.invalidate()
    auth.become(null)
    if (!user) return
    await this.audit('logout', user)
    await this.app.hooks.doActionAsync('after_logout', user, this.req)
  }
}
