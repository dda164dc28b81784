import { randomUUID } from 'node:crypto'
import { validate, z, type Events } from '@atomicjs/core'
import { AtomicError, ValidationError } from '@atomicjs/errors'
import { emailField, nameField, newPasswordField, normalizeEmail } from './fields.ts'
import type { PasswordHasher } from './passwords/password-hasher.ts'
import type { User, UserProvider } from './users.ts'

export type Credentials = Readonly<Record<string, string>>

export interface Registration {
  name: string
  email: string
  password: string
}

interface Options {
  provider: UserProvider
  passwords: PasswordHasher
  events: Events
  minPasswordLength: number
}

/** Finds and makes accounts through the application's provider. */
export class Accounts {
  readonly #options: Options

  constructor(options: Options) {
    this.#options = options
  }

  /** Looks an account up by `{ uuid }`, `{ email }` or any other fields the provider knows. */
  async find(credentials: Credentials): Promise<User | null> {
    const values = Object.values(credentials)
    if (values.length === 0) throw new AtomicError('Name a field to find the account by, as in { email }.')
    // Forms and JSON can hold anything, and a query builder gives arrays and objects a meaning.
    if (!values.every((value) => typeof value === 'string' && /^\P{Cc}{1,320}$/u.test(value.trim())))
      return null
    const email = credentials.email && normalizeEmail(credentials.email)
    const user = await this.#options.provider.find(email ? { ...credentials, email } : credentials)
    // MySQL's usual collations take é for e.
    return user && (!email || normalizeEmail(user.email ?? '') === email) ? user : null
  }

  /** The account, if the password is its own. An outdated hash is replaced. */
  async findWithSecret(credentials: Credentials, secret: string): Promise<User | null> {
    const { passwords, provider } = this.#options
    const user = await this.find(credentials)
    if (!(await passwords.verify(secret, user?.password)) || !user?.password) return null
    if (passwords.needsRehash(user.password)) {
      await provider.update(user, { password: await passwords.hash(secret) })
    }
    return user
  }

  /** Checks the input, stores the account and emits `user.created`. Other fields of the input are ignored. */
  async create(input: Registration): Promise<User> {
    const { passwords, provider, events, minPasswordLength } = this.#options
    const { name, email, password } = await validate(
      z.object({ name: nameField(), email: emailField(), password: newPasswordField(minPasswordLength) }),
      input,
    )
    await this.#refuseTaken(email)
    const fields = { uuid: randomUUID(), name, email, emailVerifiedAt: null, roles: [] }
    const user = await provider
      .create({ ...fields, password: await passwords.hash(password) })
      .catch(async (error: unknown) => {
        await this.#refuseTaken(email)
        throw error
      })
    await events.emit('user.created', { user })
    return user
  }

  async #refuseTaken(email: string): Promise<void> {
    if (await this.find({ email })) {
      throw new ValidationError({ email: 'An account with this e-mail address already exists.' })
    }
  }
}
