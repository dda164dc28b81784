import type { Knex } from '@atomicjs/database'
import { up } from '../migrations/20260101000100_create_sessions_table.ts'
import {
  decodeRecord,
  encodeRecord,
  untilUncontested,
  type SessionRecord,
  type SessionStore,
} from '../store.ts'

const PRUNE_BATCH = 500

interface Row {
  id: string
  user_id: string | null
  payload: string
  revision: number
  expires_at: number
}

/** Sessions in the `sessions` table of SQLite, MySQL or PostgreSQL. */
export class DatabaseStore implements SessionStore {
  readonly #connect: () => Knex

  /** `connect` is called for each query, so the connection can be made on first use. */
  constructor(connect: () => Knex) {
    this.#connect = connect
  }

  /** Creates the table, where there is no application to migrate it. */
  static createTable(db: Knex): Promise<void> {
    return up(db)
  }

  async read(id: string): Promise<SessionRecord | undefined> {
    return decodeRecord((await this.#table().where({ id }).first('payload'))?.payload)
  }

  async create(id: string, record: SessionRecord): Promise<void> {
    await this.#table().insert({ id, user_id: record.userId, ...columns(record, 0) })
  }

  update(id: string, change: (current: SessionRecord) => SessionRecord): Promise<boolean> {
    return untilUncontested(async () => {
      const row = await this.#table().where({ id }).first('payload', 'revision')
      const current = decodeRecord(row?.payload)
      if (!row || !current) return false
      const { revision } = row
      const changed = await this.#table()
        .where({ id, revision })
        .update(columns(change(current), revision + 1))
      return changed > 0 || undefined
    })
  }

  async delete(id: string): Promise<boolean> {
    return (await this.#table().where({ id }).delete()) > 0
  }

  async ofUser(userId: string): Promise<Map<string, SessionRecord>> {
    const found = new Map<string, SessionRecord>()
    for (const { id, payload } of await this.#table().where({ user_id: userId }).select('id', 'payload')) {
      const record = decodeRecord(payload)
      // A MySQL table made with the default collation ignores case.
      if (record?.userId === userId) found.set(id, record)
    }
    return found
  }

  /** In batches, so that sign-ins never wait long for the table. */
  async prune(now: number): Promise<number> {
    const expired = (): Knex.QueryBuilder<Row> => this.#table().where('expires_at', '<=', now)
    for (let count = 0; ;) {
      const ids = (await expired().limit(PRUNE_BATCH).pluck('id')) as string[]
      if (ids.length > 0) count += await expired().whereIn('id', ids).delete()
      if (ids.length < PRUNE_BATCH) return count
    }
  }

  #table(): Knex.QueryBuilder<Row, Row[]> {
    return this.#connect()<Row, Row[]>('sessions')
  }
}

function columns(record: SessionRecord, revision: number): Omit<Row, 'id' | 'user_id'> {
  return { payload: encodeRecord(record), revision, expires_at: record.expiresAt }
}
