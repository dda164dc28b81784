import { randomUUID } from 'node:crypto'
import { Connections, driverOf, QueryError, type ConnectionOptions, type Knex } from '@atomicjs/database'
import type { Entry, CacheStore, StoredEntry } from '../store.ts'
import { createTable, TABLE } from './table.ts'

interface Row {
  area: string
  id: string
  value: string
  revision: string
  expires_at: number
}

const MAX_POOL = 4
const PRUNE_BATCH = 500
const WRITES_PER_SWEEP = 200

/**
 * Keeps entries in SQL, through connections of its own: a caller's transaction can neither undo its
 * writes nor starve it. SQLite has one writer for each file, so there it also has a file of its own.
 */
export class DatabaseStore implements CacheStore {
  readonly #connections: Connections
  #ready: Promise<void> | undefined

  /** For SQLite, `database` names the store's own file, in which it creates its table. */
  constructor(options: ConnectionOptions) {
    this.#connections = new Connections({ ...options, pool: Math.min(options.pool ?? MAX_POOL, MAX_POOL) })
  }

  /** Creates the table unless it exists, where there is no application to migrate it. */
  static async createTables(db: Knex): Promise<void> {
    if (!(await db.schema.hasTable(TABLE))) await createTable(db)
  }

  async read(area: string, key: string): Promise<StoredEntry | undefined> {
    await this.#prepare()
    const row: Omit<Row, 'area' | 'id'> | undefined = await this.#live(area, key).first(
      'value',
      'revision',
      'expires_at',
    )
    return row && { value: row.value, revision: row.revision, expiresAt: Number(row.expires_at) }
  }

  async write(area: string, key: string, entry: Entry): Promise<void> {
    await this.#beforeInsert()
    const row = { area, id: key, ...columnsOf(entry) }
    await retried(() =>
      this.#table.insert(row).onConflict(['area', 'id']).merge(['value', 'revision', 'expires_at']),
    )
  }

  async delete(area: string, key: string): Promise<boolean> {
    await this.#prepare()
    return (await retried(() => this.#live(area, key).delete())) > 0
  }

  async swap(
    area: string,
    key: string,
    seen: StoredEntry | undefined,
    next: Entry | undefined,
  ): Promise<boolean> {
    if (!seen) return next ? this.#create(area, key, next) : !(await this.read(area, key))
    const unchanged = (): Knex.QueryBuilder<Row> => this.#live(area, key).where({ revision: seen.revision })
    return (await retried(() => (next ? unchanged().update(columnsOf(next)) : unchanged().delete()))) > 0
  }

  async clear(area: string): Promise<void> {
    await this.#prepare()
    await retried(() => this.#table.where({ area }).delete())
  }

  async prune(): Promise<number> {
    await this.#prepare()
    let total = 0
    for (let removed; (removed = await this.#sweep()) > 0;) total += removed
    return total
  }

  close(): Promise<void> {
    return this.#connections.close()
  }

  get #table(): Knex.QueryBuilder<Row> {
    return this.#connections.sql<Row>(TABLE)
  }

  #live(area: string, id: string): Knex.QueryBuilder<Row> {
    return this.#table.where({ area, id }).where('expires_at', '>', Date.now())
  }

  async #create(area: string, id: string, entry: Entry): Promise<boolean> {
    await this.#beforeInsert()
    const columns = columnsOf(entry)
    if (await retried(() => this.#insert({ area, id, ...columns }))) return true
    return (
      (await retried(() =>
        this.#table.where({ area, id }).where('expires_at', '<=', Date.now()).update(columns),
      )) > 0
    )
  }

  async #insert(row: Row): Promise<boolean> {
    const insert = this.#table.insert(row).onConflict(['area', 'id']).ignore()
    const db = this.#connections.sql
    if (driverOf(db) !== 'mysql') return (await insert.returning('id')).length > 0
    const [result] = (await db.raw('?', [insert])) as [{ affectedRows: number }]
    return result.affectedRows > 0
  }

  /**
   * Some writes also delete expired rows, more of them than writes add, so the table stays bounded with no
   * scheduler.
   */
  async #beforeInsert(): Promise<void> {
    await this.#prepare()
    if (Math.random() * WRITES_PER_SWEEP < 1) await this.#sweep()
  }

  async #sweep(): Promise<number> {
    const expired = (): Knex.QueryBuilder<Row> => this.#table.where('expires_at', '<=', Date.now())
    const rows: Pick<Row, 'area' | 'id'>[] = await expired().select('area', 'id').limit(PRUNE_BATCH)
    let removed = 0
    for (const area of new Set(rows.map((row) => row.area))) {
      const ids = rows.filter((row) => row.area === area).map((row) => row.id)
      removed += await retried(() => expired().where({ area }).whereIn('id', ids).delete())
    }
    return removed
  }

  #prepare(): Promise<void> {
    return (this.#ready ??= createIfSqlite(this.#connections.sql).catch((error: unknown) => {
      this.#ready = undefined
      throw error
    }))
  }
}

async function createIfSqlite(db: Knex): Promise<void> {
  if (driverOf(db) !== 'sqlite' || (await db.schema.hasTable(TABLE))) return
  // Asked again under the write lock, because processes start together.
  await db.transaction((trx) => DatabaseStore.createTables(trx))
}

function columnsOf({ value, expiresAt }: Entry): Omit<Row, 'area' | 'id'> {
  return { value, revision: randomUUID(), expires_at: expiresAt }
}

/** InnoDB can deadlock even single statements, such as two inserts of a key that was just deleted. */
async function retried<T>(statement: () => PromiseLike<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await statement()
    } catch (error) {
      if (attempt === 10 || !(error instanceof QueryError && error.kind === 'deadlock')) throw error
    }
  }
}
