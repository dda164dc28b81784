import { randomUUID } from 'node:crypto'
import { validate, z, type App, type Request } from '@atomicjs/core'
import { AtomicError, ValidationError } from '@atomicjs/errors'
import { removeEarlierHolder } from './earlier-holder.ts'
import { emailField, nameField, newPasswordField, normalizeEmail } from './fields.ts'
import { i18nOf } from './language.ts'
import type { AuthUser, User, UserChanges, UserProvider } from './users.ts'

export type Credentials = Readonly<Record<string, string>>

export interface Registration {
  name: string
  email: string
  password: string
}

interface Grants {
  roles?: readonly string[]
  /** Takes the address as confirmed. */
  verified?: boolean
  /** For the audit trail. */
  req?: Request
}

/** `app.auth.accounts`: finds, makes and changes accounts through the application's provider. */
export class Accounts {
  readonly #app: App
  readonly #provider: UserProvider

  constructor(app: App, provider: UserProvider) {
    this.#app = app
    this.#provider = provider
  }

  /** Looks an account up by `{ uuid }`, `{ email }` or any other fields the provider knows. */
  async find(credentials: Credentials): Promise<User | null> {
    const values = Object.values(credentials)
    if (values.length === 0) throw new AtomicError('Name a field to find the account by, as in { email }.')
    // Forms and JSON can hold anything, and a query builder gives arrays and objects a meaning.
    if (!values.every((value) => typeof value === 'string' && /^\P{Cc}{1,320}$/u.test(value.trim())))
      return null
    const email = credentials.email && normalizeEmail(credentials.email)
    // A replica may still have an old password or role, or no account yet, which would end the session.
    const user = await this.#app.onPrimary(() =>
      this.#provider.find(email ? { ...credentials, email } : credentials),
    )
    // MySQL's usual collations treat é as e, so a table that we did not make can return another address.
    return user && (!email || normalizeEmail(user.email ?? '') === email) ? user : null
  }

  /** Checks the input, stores the account and emits `user.created`. Other fields of the input are ignored. */
  async create(input: Registration, { roles = [], verified, req }: Grants = {}): Promise<User> {
    const { passwords, settings } = this.#app.auth
    const { name, email, password } = await validate(
      z.object({
        name: nameField(),
        email: emailField(),
        password: newPasswordField(settings.passwords.minLength),
      }),
      input,
    )
    await this.refuseTaken(email)
    const granted = { roles: this.#knownRoles(roles), email_verified_at: verified ? new Date() : null }
    const user = await this.insert({ name, email, password: await passwords.hash(password), ...granted }, req)
    await this.announce(user, req)
    return user
  }

  /** Replaces a user's roles. Their sessions move to new ids with their next request. */
  async setRoles(user: User, wanted: readonly string[], req?: Request): Promise<void> {
    const { audit, settings } = this.#app.auth
    const [from, to] = [user.roles, this.#knownRoles(wanted, user.roles)]
    if (
      req?.auth.user?.uuid === user.uuid &&
      from.includes(settings.adminRole) &&
      !to.includes(settings.adminRole)
    ) {
      throw new ValidationError({
        roles: 'You cannot stop being an administrator yourself. Ask another one.',
      })
    }
    if (from.length === to.length && from.every((role) => to.includes(role))) return
    await this.update(user, { roles: to })
    await audit.record('roles.changed', { user, req, details: { from, to } })
    await this.#app.events.emit('user.roles_changed', { user })
  }

  /** Sets a password, and ends every sign-in and mailed link that the old one could have led to. */
  async setPassword(user: User, password: string, { except }: { except?: Request } = {}): Promise<void> {
    const { passwords, store } = this.#app.auth
    await this.update(user, { password: await passwords.hash(await this.validPassword(password)) })
    await store.revokeAll(user.uuid, 'reset-password', 'change-email')
    await this.#app.auth.killAllSessions(user.uuid, { except })
  }

  /**
   * Confirms an address that you have proved yourself, as by a sign-in link. The first time, it removes every
   * way in that the account had, the password too, since a stranger may have registered it.
   */
  async confirmEmail(user: User, req?: Request): Promise<void> {
    if (user.email_verified_at) return
    if (user.email === null) throw new AtomicError('This account has no e-mail address to confirm.')
    await this.update(user, { password: null })
    await removeEarlierHolder(this.#app, user, req)
    await this.update(user, { email_verified_at: new Date() })
    await this.#app.auth.audit.record('email.verified', { user, req })
    await this.#app.events.emit('user.verified', { user })
  }

  /** Removes an account with its sessions, tokens and second factor. The audit trail stays. */
  async delete(user: User, req?: Request): Promise<void> {
    const { audit, identities, store, tokens, twoFactor } = this.#app.auth
    // This comes first and in one transaction, so that the account stays whole if a foreign key stops it.
    await this.#app.db.transaction(async () => {
      await this.#app.events.emit('user.deleting', { user })
      await this.#provider.delete(user)
    })
    await this.#app.auth.killAllSessions(user.uuid)
    await tokens.revokeAll(user, req)
    await store.revokeAll(user.uuid, 'verify-email', 'change-email', 'reset-password')
    await twoFactor.remove(user)
    await identities.unlinkAll(user)
    await audit.record('account.deleted', { user, req })
    await this.#app.events.emit('user.deleted', { user })
  }

  /** @internal */
  insert(fields: Omit<AuthUser, 'uuid' | 'locale'>, req: Request | undefined): Promise<User> {
    const locale = i18nOf(req)?.lang ?? null
    return this.#unlessTaken(fields.email, this.#provider.create({ uuid: randomUUID(), locale, ...fields }))
  }

  /** @internal Takes back an account that was inserted and never announced. */
  async discard(user: User): Promise<void> {
    await this.#provider.delete(user)
  }

  /** @internal */
  async announce(user: User, req: Request | undefined): Promise<void> {
    await this.#app.auth.audit.record('account.created', { user, req, details: { roles: user.roles } })
    await this.#app.events.emit('user.created', { user, req })
  }

  /** @internal */
  async update(user: User, changes: UserChanges): Promise<void> {
    await this.#unlessTaken(changes.email, this.#provider.update(user, changes))
  }

  /** @internal */
  async validPassword(password: unknown): Promise<string> {
    const field = newPasswordField(this.#app.auth.settings.passwords.minLength)
    return (await validate(z.object({ password: field }), { password })).password
  }

  /** @internal */
  async refuseTaken(email: string): Promise<void> {
    if (await this.find({ email })) {
      throw new ValidationError({ email: 'An account with this e-mail address already exists.' })
    }
  }

  /** Each database reports a duplicate differently, so after a failed write this looks for the address instead. */
  async #unlessTaken<T>(email: string | null | undefined, write: Promise<T>): Promise<T> {
    try {
      return await write
    } catch (error) {
      if (email) await this.refuseTaken(email)
      throw error
    }
  }

  /** A user may keep a role that is no longer in the settings, but cannot be given one. */
  #knownRoles(roles: readonly string[], held: readonly string[] = []): string[] {
    const known = this.#app.auth.settings.roles
    if (roles.every((role) => known.includes(role) || held.includes(role))) return [...new Set(roles)]
    const params = { values: known.join(', ') }
    throw new ValidationError([{ field: 'roles', message: 'Choose one of: {values}.', params }])
  }
}
