import { AtomicError, HttpError } from '@atomicjs/errors'
import type { Rule } from './policy.ts'
import type { ApiToken } from './tokens/api-tokens.ts'
import type { User } from './users.ts'

/** The API token or the impersonator behind a request, if there is one. */
export interface AuthContext {
  token?: ApiToken | undefined
  impersonator?: User | undefined
}

/** Answers who someone is and what they may do. Synchronous, so a forgotten `await` opens nothing. */
export class Guard {
  #user: User | null
  #context: AuthContext

  constructor(user: User | null = null, context: AuthContext = {}) {
    this.#user = user
    this.#context = context
  }

  get user(): User | null {
    return this.#user
  }

  /** The API token that the request came with, in place of a session. */
  get token(): ApiToken | null {
    return this.#context.token ?? null
  }

  /** The administrator who is acting as `user`. */
  get impersonator(): User | null {
    return this.#context.impersonator ?? null
  }

  /** The signed-in user. For a guest it throws a 401. */
  requireUser(): User {
    if (!this.#user) throw new HttpError(401)
    return this.#user
  }

  getCurrentUser(): User | null {
    return this.#user
  }

  isAuthenticated(): boolean {
    return this.#user !== null
  }

  isGuest(): boolean {
    return this.#user === null
  }

  /** Whether the user has confirmed their e-mail address. */
  isVerified(): boolean {
    return Boolean(this.#user?.email_verified_at)
  }

  isImpersonating(): boolean {
    return this.impersonator !== null
  }

  /** Takes a role's name, or a member of a string enum. */
  hasRole(role: string): boolean {
    // A column that was not parsed is a string, in which `includes` would find parts of names.
    return Array.isArray(this.#user?.roles) && this.#user.roles.includes(role)
  }

  hasAnyRole(roles: readonly string[]): boolean {
    return roles.some((role) => this.hasRole(role))
  }

  lacksRole(role: string): boolean {
    return !this.hasRole(role)
  }

  /** The opposite of {@link hasAnyRole}. */
  lacksAllRoles(roles: readonly string[]): boolean {
    return !this.hasAnyRole(roles)
  }

  /** A user with a session has every ability, and a guest none. */
  tokenCan(ability: string): boolean {
    return this.isAuthenticated() && (this.token?.abilities.includes(ability) ?? true)
  }

  /** Asks a rule of a policy, as in `can(postPolicy.update, post)`. */
  can(rule: (user: User) => boolean): boolean
  can<T>(rule: Rule<T>, record: T): boolean
  can(rule: Rule<unknown>, record?: unknown): boolean {
    if (typeof rule !== 'function')
      throw new AtomicError('can() takes a rule of a policy, such as postPolicy.update.')
    const verdict: unknown = this.#user !== null && rule(this.#user, record)
    if (typeof (verdict as PromiseLike<unknown> | undefined)?.then === 'function') {
      throw new AtomicError(
        `The rule "${rule.name}" is async. Load what it needs first, and pass that as the record.`,
      )
    }
    return verdict === true
  }

  cannot(rule: (user: User) => boolean): boolean
  cannot<T>(rule: Rule<T>, record: T): boolean
  cannot(rule: Rule<unknown>, record?: unknown): boolean {
    return !this.can(rule, record)
  }

  /** Throws a 401 for a guest, and a 403 for a user whom the rule refuses. */
  authorize(rule: (user: User) => boolean): void
  authorize<T>(rule: Rule<T>, record: T): void
  authorize(rule: Rule<unknown>, record?: unknown): void {
    if (this.cannot(rule, record)) throw new HttpError(this.isGuest() ? 401 : 403)
  }

  /** @internal */
  become(user: User | null, context: AuthContext = {}): void {
    this.#user = user
    this.#context = context
  }
}
