import { types } from 'node:util'
import type { Knex } from '@atomicjs/database'
import { digest, newSecret } from './secret.ts'

/** What is kept beside each kind of token. */
interface TokenData {
  api: { name: string; abilities: string[] }
  remember: { ip: string; userAgent: string }
  recovery: object
  'verify-email': { email: string }
  'change-email': { email: string }
  'reset-password': { email: string }
  spent: object
}

export type TokenKind = keyof TokenData

export interface Token<K extends TokenKind> {
  id: number
  userUuid: string
  data: TokenData[K]
  createdAt: Date
  lastUsedAt: Date | null
  expiresAt: Date | null
}

interface Row {
  id: number
  kind: string
  user_uuid: string
  hash: string
  previous_hash: string | null
  data: string
  created_at: Date
  last_used_at: Date | null
  expires_at: Date | null
}

/** A driver may read a date that it cannot parse as null, so the database is asked whether there is one. */
type ReadRow = Row & { endless: number | string }

const MAY_BE_ENDLESS: readonly string[] = ['api', 'recovery']
const FORMAT = 1
const MAX_SECRET_LENGTH = 200

/** Secrets of every kind, kept as hashes. Lifetimes are in seconds, and null is for ever. */
export class TokenStore {
  readonly #db: () => Knex

  constructor(db: () => Knex) {
    this.#db = db
  }

  /** Resolves to the secret, which cannot be read back later. */
  async issue<K extends TokenKind>(
    kind: K,
    userUuid: string,
    data: TokenData[K],
    lifetime: number | null,
    secret = newSecret(),
  ): Promise<string> {
    await this.#table().insert({
      kind,
      user_uuid: userUuid,
      hash: digest(secret),
      data: JSON.stringify({ v: FORMAT, ...data }),
      created_at: new Date(),
      expires_at: lifetime === null ? null : fromNow(lifetime),
    })
    return secret
  }

  find<K extends TokenKind>(kind: K, secret: unknown): Promise<Token<K> | undefined> {
    return this.#findBy('hash', kind, secret)
  }

  /** The token that had this secret until its last rotation. */
  findRotated<K extends TokenKind>(kind: K, secret: unknown): Promise<Token<K> | undefined> {
    return this.#findBy('previous_hash', kind, secret)
  }

  /** Newest first, expired ones included. */
  async list<K extends TokenKind>(kind: K, userUuid: string): Promise<Token<K>[]> {
    const rows = await this.#rows().where({ kind, user_uuid: userUuid }).orderBy('id', 'desc')
    return rows.map((row) => toToken<K>(row))
  }

  /** Of parallel callers, exactly one gets true. */
  async spend({ id }: { id: number }): Promise<boolean> {
    return (await this.#table().where({ id }).delete()) > 0
  }

  /** Gives a token a new secret and lifetime. Of parallel callers, exactly one gets the secret. */
  async rotate(secret: string, data: TokenData['remember'], lifetime: number): Promise<string | undefined> {
    const next = newSecret()
    const changed = await this.#table()
      .where({ hash: digest(secret) })
      .update({
        hash: digest(next),
        previous_hash: digest(secret),
        data: JSON.stringify({ v: FORMAT, ...data }),
        last_used_at: new Date(),
        expires_at: fromNow(lifetime),
      })
    return changed > 0 ? next : undefined
  }

  /** True the first time that a value from outside is seen. The unique index settles races. */
  async isFirstUse(value: string, lifetime: number): Promise<boolean> {
    try {
      await this.issue('spent', '', {}, lifetime, value)
      return true
    } catch (error) {
      if (
        await this.#table()
          .where({ hash: digest(value) })
          .first('id')
      )
        return false
      throw error
    }
  }

  async touch({ id }: { id: number }): Promise<void> {
    await this.#table().where({ id }).update({ last_used_at: new Date() })
  }

  async revokeAll(userUuid: string, ...kinds: TokenKind[]): Promise<void> {
    await this.#table().where({ user_uuid: userUuid }).whereIn('kind', kinds).delete()
  }

  prune(): Promise<number> {
    return this.#table().where('expires_at', '<=', fromNow(0)).delete()
  }

  async #findBy<K extends TokenKind>(
    column: string,
    kind: K,
    secret: unknown,
  ): Promise<Token<K> | undefined> {
    if (typeof secret !== 'string' || secret.length > MAX_SECRET_LENGTH) return undefined
    const row = await this.#rows().where(column, digest(secret)).where({ kind }).first()
    const token = row && toToken<K>(row)
    return token && isLive(token) ? token : undefined
  }

  #rows(): Knex.QueryBuilder<Row, ReadRow[]> {
    const endless = this.#db().raw('case when ?? is null then 1 else 0 end as ??', ['expires_at', 'endless'])
    return this.#table().select<ReadRow[]>('auth_tokens.*', endless)
  }

  #table(): Knex.QueryBuilder<Row, Row[]> {
    return this.#db()<Row, Row[]>('auth_tokens')
  }
}

export function isLive({ expiresAt }: { expiresAt: Date | null }): boolean {
  return expiresAt === null || expiresAt.getTime() > Date.now()
}

function fromNow(seconds: number): Date {
  return new Date(Date.now() + seconds * 1000)
}

function toToken<K extends TokenKind>(row: ReadRow): Token<K> {
  return {
    id: Number(row.id),
    userUuid: row.user_uuid,
    data: JSON.parse(row.data) as TokenData[K],
    createdAt: row.created_at,
    lastUsedAt: row.last_used_at,
    expiresAt: expiryOf(row),
  }
}

/** An expiry that is missing or cannot be read counts as long past. */
function expiryOf({ kind, endless, expires_at: date }: ReadRow): Date | null {
  if (Number(endless) === 1 && MAY_BE_ENDLESS.includes(kind)) return null
  return types.isDate(date) && !Number.isNaN(date.getTime()) ? date : new Date(0)
}
