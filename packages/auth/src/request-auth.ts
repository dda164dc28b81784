import { validate, z, type App, type Request } from '@atomicjs/core'
import { HttpError, ValidationError } from '@atomicjs/errors'
import { localPath } from '@atomicjs/session'
import type { Credentials, Registration } from './accounts.ts'
import { Guard } from './guard.ts'
import type { User } from './users.ts'

export const INTENDED = 'auth.intended'

/** `req.auth`: who is making this request, and the ways to change that. */
export class RequestAuth extends Guard {
  readonly #app: App
  readonly #req: Request

  constructor(app: App, req: Request, user: User | null = null) {
    super(user)
    this.#app = app
    this.#req = req
  }

  /** The signed-in user. For a guest it throws a 401. */
  requireUser(): User {
    if (!this.user) throw new HttpError(401)
    return this.user
  }

  /** Signs in by password. An unknown account and a wrong password throw the same `ValidationError`. */
  async loginWithSecret(credentials: Credentials, secret: string): Promise<User> {
    const typed = { ...credentials, password: secret }
    await validate(z.record(z.string(), z.string().min(1).max(1024)), typed)
    const user = await this.#app.auth.accounts.findWithSecret(credentials, secret)
    if (user) return this.login(user)
    const [field = 'email'] = Object.keys(credentials)
    throw new ValidationError({ [field]: 'These details do not match an account.' })
  }

  /** Signs in a user whose identity you have established, under a new session id. */
  async login(user: User): Promise<User> {
    this.#req.session.setUser(user.uuid)
    this.become(user)
    await this.#app.hooks.doActionAsync('after_login', user, this.#req)
    return user
  }

  /** Makes an account from a form's `name`, `email` and `password`, and signs it in. */
  async register(input: Registration): Promise<User> {
    return this.login(await this.#app.auth.accounts.create(input))
  }

  async logout(): Promise<void> {
    const { user } = this
    this.#req.session.invalidate()
    this.become(null)
    if (user) await this.#app.hooks.doActionAsync('after_logout', user, this.#req)
  }

  /** The page that the visitor was turned away from, once. Always a path on this site. */
  intended(fallback = this.#app.auth.settings.pages.home): string {
    return localPath(this.#req.session.pull(INTENDED)) ?? fallback
  }
}
