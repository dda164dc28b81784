import type { Knex } from 'knex'
import { clientOf, driverOf } from '../sql/client.ts'
import { firstRow } from '../sql/first-row.ts'
import type { Table } from './table.ts'
import type { Key, Row } from './types.ts'

const MAX_BATCH = 100

interface Batch {
  keys: Map<string, Key>
  rows: Promise<Map<string, Row>>
}

/**
 * Reads rows by key, the commonest query of all. A round trip costs more than the row, so lookups
 * that arrive while another is on its way share one query. It is sent after the last of them was asked.
 */
export class RowFinder {
  readonly #table: Table
  readonly #db: Knex
  readonly #batchable: boolean
  #sql: string | undefined
  #running = 0
  #batch: Batch | undefined

  constructor(table: Table) {
    this.#table = table
    this.#db = table.registry.db
    // Text keys may match by the column's collation, and SQLite has no round trip to save.
    this.#batchable = table.model.keyType === 'integer' && driverOf(this.#db) !== 'sqlite'
  }

  async find(key: Key): Promise<Row | undefined> {
    const name = String(key)
    // A transaction has its own view of the rows, and two callers must not share a row's objects.
    const alone =
      !this.#batchable ||
      this.#running === 0 ||
      clientOf(this.#db).scopes.current ||
      this.#batch?.keys.has(name)
    this.#running++
    try {
      return alone ? await this.#single(key) : (await this.#join(name, key)).get(name)
    } finally {
      this.#running--
    }
  }

  #single(key: Key): Promise<Row | undefined> {
    this.#sql ??= this.#table.whereKey(this.#table.query(), key).toSQL().sql
    return firstRow(this.#db, this.#sql, [key])
  }

  #join(name: string, key: Key): Batch['rows'] {
    if (!this.#batch || this.#batch.keys.size >= MAX_BATCH) {
      const keys = new Map<string, Key>()
      this.#batch = { keys, rows: this.#read(keys) }
    }
    this.#batch.keys.set(name, key)
    return this.#batch.rows
  }

  async #read(keys: Batch['keys']): Batch['rows'] {
    await new Promise((resolve) => setImmediate(resolve))
    if (this.#batch?.keys === keys) this.#batch = undefined
    const rows = (await this.#table.whereKey(this.#table.query(), ...keys.values())) as Row[]
    return new Map(rows.map((row) => [String(row[this.#table.model.primaryKey] as Key), row]))
  }
}
