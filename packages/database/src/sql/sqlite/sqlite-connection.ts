import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import type Libsql from 'libsql'
import { load } from '../../connections/load-driver.ts'
import type { Statement } from '../client.ts'
import { refuseSeveral } from './one-statement.ts'
import { decoderFor, type Decoder } from './values.ts'

interface Prepared {
  statement: Libsql.Statement
  reader: boolean
  columns?: [name: string, decode: Decoder][]
  expires: number
}

const MAX_PREPARED = 500
// Another process may change a table, and with it what the columns of a statement mean.
const PREPARED_LIFE = 1000

/** One connection to a SQLite file. It never waits for a lock: that would block whoever holds it in this process. */
export class SqliteConnection {
  readonly #database: Libsql.Database
  readonly #prepared = new Map<string, Prepared>()

  constructor(file: string) {
    mkdirSync(dirname(file), { recursive: true })
    this.#database = new (load<typeof Libsql>('libsql'))(file)
  }

  get inTransaction(): boolean {
    return this.#database.inTransaction
  }

  exec(sql: string): void {
    this.#database.exec(sql)
  }

  run(query: Statement): Statement {
    const prepared = this.#prepare(query.sql)
    const { statement } = prepared
    try {
      if (prepared.reader) {
        const rows = statement.all(query.bindings ?? []) as Record<string, unknown>[]
        // Only by running does a statement notice that another connection has changed the schema.
        const columns = (prepared.columns ??= [
          ...new Map(statement.columns().map(({ name, type }) => [name, decoderFor(type)])),
        ])
        for (const row of rows) for (const [name, decode] of columns) row[name] = decode(row[name])
        query.response = rows
        query.context = { changes: rows.length }
      } else {
        const { lastInsertRowid, changes } = statement.run(query.bindings ?? [])
        query.response = { changes, lastInsertRowid: Number(lastInsertRowid) }
        query.context = { changes, lastID: Number(lastInsertRowid) }
      }
      return query
    } catch (error) {
      this.#prepared.delete(query.sql)
      throw error
    }
  }

  forgetStatements(): void {
    this.#prepared.clear()
  }

  close(): void {
    this.forgetStatements()
    this.#database.close()
  }

  #prepare(sql: string): Prepared {
    const now = performance.now()
    const known = this.#prepared.get(sql)
    if (known && known.expires > now) return known

    refuseSeveral(sql)
    const statement = this.#database.prepare(sql).safeIntegers(true)
    const prepared = { statement, reader: statement.reader, expires: now + PREPARED_LIFE }
    if (this.#prepared.size >= MAX_PREPARED) this.forgetStatements()
    // A pragma does its work while it is prepared.
    if (!/^\s*pragma/i.test(sql)) this.#prepared.set(sql, prepared)
    return prepared
  }
}
