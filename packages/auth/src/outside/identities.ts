import type { App, Request } from '@atomicjs/core'
import type { Knex } from '@atomicjs/database'
import { SignInRefused } from '../errors.ts'
import { emailField } from '../fields.ts'
import type { User } from '../users.ts'

/** Someone as an outside provider vouches for them. */
export interface OutsideIdentity {
  provider: string
  /** The provider's own id for them. Addresses change hands, and this does not. */
  subject: string
  name?: string | undefined
  email?: string | undefined
  emailVerified?: boolean
}

/** `app.auth.identities`: which outside identities open which accounts. */
export class Identities {
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  /** The names of the providers that a user has connected. */
  providersOf(user: User): Promise<string[]> {
    return this.#table().where({ user_uuid: user.uuid }).orderBy('provider').pluck<string[]>('provider')
  }

  /** The identity's account. It joins one by e-mail only if both sides have verified it, and else makes its own. */
  async accountFor(identity: OutsideIdentity, req?: Request): Promise<User> {
    const { accounts } = this.#app.auth
    const known = await this.#ownerOf(identity)
    if (known) return known

    const email = emailField().safeParse(identity.email).data
    const existing = email ? await accounts.find({ email }) : null
    if (existing) {
      if (!identity.emailVerified || !existing.email_verified_at) {
        throw new SignInRefused(
          'An account already has this e-mail address. Sign in to it, then connect this service in your account settings.',
        )
      }
      await this.link(existing, identity, req)
      return existing
    }

    const address =
      email && identity.emailVerified
        ? { email, email_verified_at: new Date() }
        : { email: null, email_verified_at: null }
    const user = await accounts.insert({ name: nameOf(identity), ...address, password: null, roles: [] }, req)
    await this.link(user, identity, req).catch(async (error: unknown) => {
      await accounts.discard(user)
      throw error
    })
    await accounts.announce(user, req)
    return user
  }

  /** Lets the identity open this account from now on. */
  async link(user: User, identity: OutsideIdentity, req?: Request): Promise<void> {
    const { provider, subject } = identity
    const owner = await this.#ownerOf(identity)
    if (owner?.uuid === user.uuid) return
    try {
      await this.#table().insert({ provider, subject, user_uuid: user.uuid, created_at: new Date() })
    } catch (cause) {
      if (await this.#ownerOf(identity))
        throw new SignInRefused('That identity is connected to another account.', { cause })
      if (!(await this.providersOf(user)).includes(provider)) throw cause
      throw new SignInRefused('This account is already connected to another identity of that service.', {
        cause,
      })
    }
    await this.#app.auth.audit.record('identity.linked', { user, req, details: { provider } })
  }

  async unlink(user: User, provider: string, req?: Request): Promise<void> {
    const removed = await this.#table().where({ user_uuid: user.uuid, provider }).delete()
    if (removed > 0)
      await this.#app.auth.audit.record('identity.unlinked', { user, req, details: { provider } })
  }

  /** @internal */
  async unlinkAll(user: User, req?: Request): Promise<void> {
    for (const provider of await this.providersOf(user)) await this.unlink(user, provider, req)
  }

  async #ownerOf({ provider, subject }: OutsideIdentity): Promise<User | null> {
    const row = await this.#table().where({ provider, subject }).first<{ user_uuid: string } | undefined>()
    const user = row ? await this.#app.auth.accounts.find({ uuid: row.user_uuid }) : null
    // Its account was deleted behind this package's back.
    if (row && !user) await this.#table().where({ provider, user_uuid: row.user_uuid }).delete()
    return user
  }

  #table(): Knex.QueryBuilder {
    return this.#app.db('auth_identities')
  }
}

function nameOf({ name = '', provider }: OutsideIdentity): string {
  const plain = name
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .slice(0, 100)
  // The cut may have split a surrogate pair.
  return plain.replace(/\p{Cs}/gu, '') || provider
}
