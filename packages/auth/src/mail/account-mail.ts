import type { App, Request } from '@atomicjs/core'
import { AtomicError, type Translate } from '@atomicjs/errors'
import type {} from '@atomicjs/mail'
import { i18nOf, inLanguage } from '../language.ts'
import type { User } from '../users.ts'

/** By template: each is `mail/<name>` in the theme. */
const SUBJECTS = {
  'verify-email': (t: Translate) => t('Confirm your e-mail address'),
  'change-email': (t: Translate) => t('Confirm your new e-mail address'),
  'reset-password': (t: Translate) => t('Reset your password'),
  'password-changed': (t: Translate) => t('Your password was changed'),
  'email-changed': (t: Translate) => t('Your e-mail address was changed'),
  'two-factor-enabled': (t: Translate) => t('Two-factor authentication is on'),
  'two-factor-disabled': (t: Translate) => t('Two-factor authentication is off'),
  'account-deleted': (t: Translate) => t('Your account was deleted'),
}

type Link = 'verify-email' | 'change-email' | 'reset-password'
type Notice = Exclude<keyof typeof SUBJECTS, Link>

/** The mail that accounts get. Links start with `app.url`, which no request can influence. */
export class AccountMail {
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  async sendLink(kind: Link, user: User, req: Request, to = user.email): Promise<void> {
    this.requireMailer()
    if (to === null) return
    const {
      store,
      settings: { pages, lifetimes },
    } = this.#app.auth
    const [page, lifetime] =
      kind === 'reset-password'
        ? [pages.resetPassword, lifetimes.resetLink]
        : [pages.verifyEmail, lifetimes.emailLink]
    const token = await store.issue(kind, user.uuid, { email: to }, lifetime)
    const path = inLanguage(this.#app, `${page}?token=${token}`, languageOf(user, req))
    await this.#queue(kind, user, req, to, { link: this.#app.url + path, lifetime })
  }

  /** Tells the user of a change that has been made. */
  notify(kind: Notice, user: User, req?: Request, to = user.email): Promise<void> {
    return this.tryTo(() => to !== null && this.#queue(kind, user, req, to))
  }

  /** Reports a failure instead of throwing it, because the change that the mail announces has been made. */
  async tryTo(send: () => unknown): Promise<void> {
    try {
      if ('mail' in this.#app) await send()
    } catch (error) {
      this.#app.errors.report(error, { during: 'account mail' })
    }
  }

  requireMailer(): void {
    if (!Reflect.has(this.#app, 'mail')) {
      throw new AtomicError('Links cannot be mailed without MailPlugin; add it to config/providers.ts.')
    }
  }

  #queue(
    kind: Link | Notice,
    user: User,
    req: Request | undefined,
    to: string,
    data?: object,
  ): Promise<unknown> {
    return this.#app.mail.queue({
      to,
      subject: SUBJECTS[kind],
      template: `mail/${kind}`,
      data: { user, ...data },
      lang: languageOf(user, req),
    })
  }
}

function languageOf(user: User, req: Request | undefined): string | undefined {
  return user.locale ?? i18nOf(req)?.lang
}
