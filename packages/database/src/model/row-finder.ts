import { Batcher } from '@atomicjs/core/internal'
import type { Knex } from 'knex'
import { clientOf, driverOf } from '../sql/client.ts'
import { firstRow } from '../sql/first-row.ts'
import type { Key, Row } from './row.ts'

const MAX_BATCH = 100

/** What a finder needs to know about its table. */
interface KeyedTable {
  registry: { db: Knex }
  model: { primaryKey: string; keyType: string }
  query(): Knex.QueryBuilder
  whereKey(query: Knex.QueryBuilder, ...keys: Key[]): Knex.QueryBuilder
}

/**
 * Reads rows by key, the commonest query of all. A round trip costs more than the row, so lookups
 * that arrive while another is on its way share one query. That query is sent after all of them
 * were made, so none sees a row as it was before its call.
 */
export class RowFinder {
  readonly #table: KeyedTable
  readonly #db: Knex
  readonly #batchable: boolean
  readonly #batcher = new Batcher<Key, Row | undefined>({
    maxSize: MAX_BATCH,
    send: (keys) => this.#read(keys),
  })
  #sql: string | undefined
  #running = 0

  constructor(table: KeyedTable) {
    this.#table = table
    this.#db = table.registry.db
    // Text keys may match by the column's collation, and SQLite has no round trip to save.
    this.#batchable = table.model.keyType === 'integer' && driverOf(this.#db) !== 'sqlite'
  }

  async find(key: Key): Promise<Row | undefined> {
    // A batch is read for several requests at once, so only the primary is right for all of them.
    if (clientOf(this.#db).readsFromReplica)
      return (await this.#table.whereKey(this.#table.query(), key).first()) as Row | undefined
    const name = String(key)
    // A transaction has its own view of the rows, and two callers must not share a row's objects.
    const alone =
      !this.#batchable ||
      this.#running === 0 ||
      clientOf(this.#db).scopes.current ||
      this.#batcher.waiting.some((waiting) => String(waiting) === name)
    this.#running++
    try {
      return await (alone ? this.#single(key) : this.#batcher.add(key))
    } finally {
      this.#running--
    }
  }

  #single(key: Key): Promise<Row | undefined> {
    this.#sql ??= this.#table.whereKey(this.#table.query(), key).toSQL().sql
    return firstRow(this.#db, this.#sql, [key])
  }

  async #read(keys: Key[]): Promise<(Row | undefined)[]> {
    const rows = (await this.#table.whereKey(this.#table.query(), ...keys)) as Row[]
    const byKey = new Map(rows.map((row) => [String(row[this.#table.model.primaryKey] as Key), row]))
    return keys.map((key) => byKey.get(String(key)))
  }
}
