import { outsideTransaction, type Connections, type Knex } from '@atomicjs/database'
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

type Table = Knex.QueryBuilder<Row, Row[]>

/** Sessions in the `sessions` table of SQLite, MySQL or PostgreSQL. */
export class DatabaseStore implements SessionStore {
  readonly #connections: Pick<Connections, 'sql'>

  constructor(connections: Pick<Connections, 'sql'>) {
    this.#connections = connections
  }

  /** Creates the table unless it exists, where there is no application to migrate it. */
  static async createTables(db: Knex): Promise<void> {
    if (!(await db.schema.hasTable('sessions'))) await up(db)
  }

  async read(id: string): Promise<SessionRecord | undefined> {
    return decodeRecord((await this.#query((table) => table.where({ id }).first('payload')))?.payload)
  }

  async create(id: string, record: SessionRecord): Promise<void> {
    await this.#query((table) => table.insert({ id, user_id: record.userId, ...columns(record, 0) }))
  }

  update(id: string, change: (current: SessionRecord) => SessionRecord): Promise<boolean> {
    return untilUncontested(async () => {
      const row = await this.#query((table) => table.where({ id }).first('payload', 'revision'))
      const current = decodeRecord(row?.payload)
      if (!row || !current) return false
      const { revision } = row
      const next = columns(change(current), revision + 1)
      return (await this.#query((table) => table.where({ id, revision }).update(next))) > 0 || undefined
    })
  }

  async delete(id: string): Promise<boolean> {
    return (await this.#query((table) => table.where({ id }).delete())) > 0
  }

  async ofUser(userId: string): Promise<Map<string, SessionRecord>> {
    const found = new Map<string, SessionRecord>()
    const rows = await this.#query((table) => table.where({ user_id: userId }).select('id', 'payload'))
    for (const { id, payload } of rows) {
      const record = decodeRecord(payload)
      // A MySQL table made with the default collation ignores case.
      if (record?.userId === userId) found.set(id, record)
    }
    return found
  }

  /** In batches, so that sign-ins never wait long for the table. */
  async prune(now: number): Promise<number> {
    const expired = (table: Table): Table => table.where('expires_at', '<=', now)
    for (let count = 0; ;) {
      const ids = await this.#query((table) => expired(table).limit(PRUNE_BATCH).pluck('id'))
      if (ids.length > 0) count += await this.#query((table) => expired(table).whereIn('id', ids).delete())
      if (ids.length < PRUNE_BATCH) return count
    }
  }

  /**
   * Runs outside the caller's transaction, whose rollback must not undo a sign-out or a save that the visitor
   * was told had happened.
   */
  #query<T>(build: (table: Table) => PromiseLike<T>): Promise<T> {
    const db = this.#connections.sql
    return outsideTransaction(db, async () => build(db<Row, Row[]>('sessions')))
  }
}

function columns(record: SessionRecord, revision: number): Omit<Row, 'id' | 'user_id'> {
  return { payload: encodeRecord(record), revision, expires_at: record.expiresAt }
}
