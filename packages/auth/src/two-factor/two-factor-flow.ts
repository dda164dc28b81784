import { appSettings } from '@atomicjs/core'
import { HttpError, ValidationError } from '@atomicjs/errors'
import { RememberMe } from '../devices/remember-me.ts'
import { SignInRefused } from '../errors.ts'
import { passwordFingerprint } from '../request/claims.ts'
import { Flow } from '../request/flow.ts'
import { CHALLENGE, ENROLLING } from '../request/session-keys.ts'
import { SignIn, type Challenge } from '../request/sign-in.ts'
import type { User } from '../users.ts'
import { enrolmentOf, newTotpSecret, stepOf, type Enrolment } from './totp.ts'

const WRONG_CODE = { code: 'This code is wrong, or has been used.' }

/** `req.auth.twoFactor`: turning the second factor on and off, and showing it at sign-in. */
export class TwoFactorFlow extends Flow {
  /** Whether this visitor has passed the first factor and must still enter a code. */
  isPending(): boolean {
    return this.#challenge() !== undefined
  }

  /** Finishes the pending sign-in with a code from the app, or a recovery code. */
  async complete(code: string): Promise<User> {
    const challenge = this.#challenge()
    const user = challenge && (await this.auth.accounts.find({ uuid: challenge.uuid }))
    if (!challenge || !user || passwordFingerprint(user) !== challenge.stamp) {
      throw new SignInRefused('This sign-in has expired. Please start again.')
    }
    const attempt = await this.auth.throttle.attempt('two-factor', user.uuid, this.req, user)
    const factor = typeof code === 'string' ? await this.auth.twoFactor.spend(user, code) : undefined
    if (!factor) {
      await this.audit('two_factor.failed', user)
      throw new ValidationError(WRONG_CODE)
    }
    await attempt.succeeded()
    await this.audit('two_factor.passed', user, { factor })
    return new SignIn(this.app, this.req).complete(user, challenge)
  }

  /** A secret for the user's app. It stays the same for the session, and counts only after {@link enable}. */
  async enrol(): Promise<Enrolment> {
    const user = this.confirmedOwner()
    const secret = this.#enrolling() ?? (await newTotpSecret())
    this.session.set(ENROLLING, this.app.crypto.encrypt(secret))
    return enrolmentOf(secret, this.app.settings(appSettings).name, user.email ?? user.name)
  }

  /** Takes the app's first code, and resolves to the recovery codes. Devices that showed one factor are signed out. */
  async enable(code: string): Promise<string[]> {
    const user = this.confirmedOwner()
    const secret = this.#enrolling()
    const step = secret === undefined ? undefined : await stepOf(secret, code)
    if (!secret || step === undefined || !(await this.auth.twoFactor.add(user, secret, step))) {
      throw new ValidationError(WRONG_CODE)
    }
    const codes = await this.auth.twoFactor.replaceRecoveryCodes(user)
    await this.auth.killAllSessions(user.uuid, { except: this.req })
    await new RememberMe(this.app, this.req).renew(user)
    this.session.delete(ENROLLING)
    this.session.regenerate()
    await this.audit('two_factor.enabled', user)
    await this.auth.mail.notify('two-factor-enabled', user, this.req)
    return codes
  }

  async disable(): Promise<void> {
    const user = this.confirmedOwner()
    if (!(await this.auth.twoFactor.remove(user))) return
    this.session.regenerate()
    await this.audit('two_factor.disabled', user)
    await this.auth.mail.notify('two-factor-disabled', user, this.req)
  }

  /** Voids the old codes. */
  async newRecoveryCodes(): Promise<string[]> {
    const user = this.confirmedOwner()
    if (!(await this.auth.twoFactor.isEnabled(user)))
      throw new HttpError(409, 'Two-factor authentication is off.')
    await this.audit('two_factor.codes_replaced', user)
    return this.auth.twoFactor.replaceRecoveryCodes(user)
  }

  #challenge(): Challenge | undefined {
    const challenge = this.session.get<Challenge>(CHALLENGE)
    return challenge && challenge.expires > Date.now() ? challenge : undefined
  }

  #enrolling(): string | undefined {
    const sealed = this.session.get<string>(ENROLLING)
    return sealed === null ? undefined : this.app.crypto.decrypt(sealed)
  }
}
