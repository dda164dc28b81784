import type { App, Request } from '@atomicjs/core'
import { freezeMethods } from '@atomicjs/core/internal'
import { Model } from '@atomicjs/database'
import { HttpError } from '@atomicjs/errors'
import { localPath, type Session } from '@atomicjs/session'
import { releaseInput } from '@atomicjs/session/internal'
import type { Credentials, Registration } from '../accounts.ts'
import { Devices } from '../devices/devices.ts'
import { Guard } from '../guard.ts'
import { EmailFlow } from '../mail/email-flow.ts'
import { GoogleSignIn } from '../outside/google-sign-in.ts'
import { OutsideSignIn } from '../outside/outside-sign-in.ts'
import { TelegramSignIn } from '../outside/telegram-sign-in.ts'
import { PasswordReset } from '../passwords/password-reset.ts'
import { OwnTokens } from '../tokens/own-tokens.ts'
import { TwoFactorFlow } from '../two-factor/two-factor-flow.ts'
import type { User } from '../users.ts'
import { mayImpersonate } from './claims.ts'
import { Flow } from './flow.ts'
import { OwnAccount } from './own-account.ts'
import { IMPERSONATING, INTENDED } from './session-keys.ts'
import { SignIn, type LoginOptions } from './sign-in.ts'

/** `req.auth`: who is making this request, and what they can do with their account. */
export class RequestAuth extends Guard {
  readonly #app: App
  readonly #req: Request

  constructor(app: App, req: Request) {
    super()
    this.#app = app
    this.#req = req
  }

  get account(): OwnAccount {
    return new OwnAccount(this.#app, this.#req)
  }

  get email(): EmailFlow {
    return new EmailFlow(this.#app, this.#req)
  }

  get passwordReset(): PasswordReset {
    return new PasswordReset(this.#app, this.#req)
  }

  get twoFactor(): TwoFactorFlow {
    return new TwoFactorFlow(this.#app, this.#req)
  }

  get devices(): Devices {
    return new Devices(this.#app, this.#req)
  }

  get tokens(): OwnTokens {
    return new OwnTokens(this.#app, this.#req)
  }

  /** Throws a 404 unless Google is set up. */
  google(): GoogleSignIn {
    if (!this.#app.auth.providers.includes('google')) throw new HttpError(404)
    return new GoogleSignIn(this.#app, this.#req)
  }

  /** Throws a 404 unless Telegram is set up. */
  telegram(): TelegramSignIn {
    if (!this.#app.auth.providers.includes('telegram')) throw new HttpError(404)
    return new TelegramSignIn(this.#app, this.#req)
  }

  /** Signs in by password. An unknown account and a wrong password throw the same `ValidationError`. */
  loginWithSecret(credentials: Credentials, secret: string, options: LoginOptions = {}): Promise<User> {
    return new SignIn(this.#app, this.#req).withSecret(credentials, secret, options)
  }

  /** Signs in a user whom you have identified. If they use two factors, it throws `TwoFactorRequired`. */
  login(user: User, options: LoginOptions = {}): Promise<User> {
    return new SignIn(this.#app, this.#req).as(user, options)
  }

  /** Makes an account from a form's `name`, `email` and `password`, signs it in, and mails a link to confirm. */
  async register(input: Registration): Promise<User> {
    const { accounts, mail, throttle } = this.#app.auth
    await throttle.registration(this.#req)
    const user = await this.login(await accounts.create(input, { req: this.#req }), {
      method: 'registration',
    })
    await mail.tryTo(() => mail.sendLink('verify-email', user, this.#req))
    return user
  }

  logout(): Promise<void> {
    return new SignIn(this.#app, this.#req).out()
  }

  /** The page that the visitor was turned away from, once. Always a path on this site. */
  intended(fallback = this.#app.auth.settings.pages.home): string {
    const page = localPath(this.#session.pull(INTENDED))
    releaseInput(this.#app, this.#req, page)
    return page ?? fallback
  }

  canImpersonate(target: User): boolean {
    return (
      this.user !== null &&
      !this.token &&
      !this.impersonator &&
      mayImpersonate(this.#app.auth, this.user, target)
    )
  }

  /** Lets an administrator act as a user who is not one, until {@link stopImpersonation}. */
  async impersonateUser(uuid: string): Promise<User> {
    const { accounts, audit, settings } = this.#app.auth
    const impersonator = this.requireUser()
    const user = await accounts.find({ uuid })
    if (!user && this.hasRole(settings.adminRole)) throw new HttpError(404)
    if (!user || !this.canImpersonate(user)) {
      await audit.record('impersonation.refused', { user, req: this.#req })
      throw new HttpError(403, 'Only an administrator can impersonate, and only someone who is not one.')
    }
    await audit.record('impersonation.started', { user, req: this.#req })
    this.#session.regenerate()
    this.#session.set(IMPERSONATING, user.uuid)
    this.become(user, { impersonator })
    return user
  }

  /** Does nothing if nobody is being impersonated. */
  async stopImpersonation(): Promise<void> {
    if (!this.impersonator) return
    await this.#app.auth.audit.record('impersonation.stopped', { user: this.user, req: this.#req })
    this.#session.regenerate()
    this.#session.delete(IMPERSONATING)
    this.become(this.impersonator)
  }

  /** @internal Starts a session without asking for a second factor. */
  enter(user: User): Promise<void> {
    return new SignIn(this.#app, this.#req).startSession(user)
  }

  get #session(): Session {
    return this.#app.sessions.of(this.#req)
  }
}

freezeMethods(
  Guard,
  RequestAuth,
  Flow,
  OwnAccount,
  EmailFlow,
  PasswordReset,
  TwoFactorFlow,
  Devices,
  OwnTokens,
)
freezeMethods(OutsideSignIn, GoogleSignIn, TelegramSignIn)
// `req.auth.user` is usually a model.
freezeMethods(Model)
