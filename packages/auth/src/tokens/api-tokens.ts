import { validate, z, type App, type Request } from '@atomicjs/core'
import { ValidationError } from '@atomicjs/errors'
import { nameField } from '../fields.ts'
import type { User } from '../users.ts'
import { newSecret } from './secret.ts'
import { isLive, type Token } from './token-store.ts'

/** A personal API token, without its secret. */
export interface ApiToken {
  id: number
  userUuid: string
  name: string
  abilities: string[]
  createdAt: Date
  /** To the minute. */
  lastUsedAt: Date | null
  expiresAt: Date | null
}

export interface NewApiToken {
  name: string
  abilities: string | readonly string[]
  /** In seconds. Without it the token lasts until it is revoked. */
  expiresIn?: number | string | undefined
}

/** Lets secret scanners recognise a leaked token, and spares other bearer tokens a query. */
const PREFIX = 'atm_'
const MAX_TOKENS = 50
const MAX_LIFETIME = 3650 * 86_400
const TOUCH_EVERY_MS = 60_000

/** `app.auth.tokens`: what users send as `Authorization: Bearer`. */
export class ApiTokens {
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  /** Resolves to the token with its `secret`, which cannot be read back later. */
  async create(user: User, input: NewApiToken, req?: Request): Promise<ApiToken & { secret: string }> {
    const { store, audit, settings } = this.#app.auth
    const { expiresIn, ...data } = await validate(schemaOf(settings.abilities), input)
    if ((await this.list(user)).length >= MAX_TOKENS) {
      const message = 'An account can have {max} tokens. Revoke one first.'
      throw new ValidationError([{ field: 'name', message, params: { max: MAX_TOKENS } }])
    }
    const secret = await store.issue('api', user.uuid, data, expiresIn ?? null, PREFIX + newSecret())
    const token = toApiToken((await store.find('api', secret)) as Token<'api'>)
    await audit.record('token.created', { user, req, details: { id: token.id, ...data } })
    return { ...token, secret }
  }

  /** The tokens that still work, newest first. */
  async list(user: User): Promise<ApiToken[]> {
    return (await this.#app.auth.store.list('api', user.uuid)).filter(isLive).map(toApiToken)
  }

  /** The token that this secret opens. It counts as a use. */
  async verify(secret: string): Promise<ApiToken | undefined> {
    const { store } = this.#app.auth
    const token = secret.startsWith(PREFIX) ? await store.find('api', secret) : undefined
    if (token && Date.now() - (token.lastUsedAt?.getTime() ?? 0) > TOUCH_EVERY_MS) await store.touch(token)
    return token && toApiToken(token)
  }

  /** False if the user has no such token. Emits `token.revoked`. */
  async revoke(user: User, id: number | string, req?: Request): Promise<boolean> {
    const token = (await this.list(user)).find((each) => String(each.id) === String(id))
    return token !== undefined && this.#revoke(token, req)
  }

  async revokeAll(user: User, req?: Request): Promise<void> {
    for (const token of await this.#app.auth.store.list('api', user.uuid))
      await this.#revoke(toApiToken(token), req)
  }

  async #revoke({ id, userUuid, name }: ApiToken, req: Request | undefined): Promise<boolean> {
    const { store, audit } = this.#app.auth
    if (!(await store.spend({ id }))) return false
    await audit.record('token.revoked', { user: userUuid, req, details: { id, name } })
    // A failing listener must not leave the user's other tokens working.
    await this.#app.events
      .emit('token.revoked', { id, userUuid })
      .catch((error: unknown) => this.#app.errors.report(error, { event: 'token.revoked' }))
    return true
  }
}

function schemaOf(abilities: readonly string[]) {
  return z.object({
    name: nameField(),
    // A form sends one ticked box as text, and several as a list.
    abilities: z.preprocess((given) => [...new Set([given ?? []].flat())], z.array(z.enum(abilities)).min(1)),
    expiresIn: z
      .preprocess(
        (given) => (typeof given === 'string' ? (given ? Number(given) : undefined) : given),
        z.number().int().min(1).max(MAX_LIFETIME).nullish(),
      )
      .optional(),
  })
}

function toApiToken({ data: { name, abilities }, ...token }: Token<'api'>): ApiToken {
  return { ...token, name, abilities }
}
