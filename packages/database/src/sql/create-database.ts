import { mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import type Libsql from 'libsql'
import { decoderFor, encode } from './sqlite/values.ts'

const require = createRequire(import.meta.url)

interface Query {
  sql: string
  bindings?: unknown[]
  response?: unknown
  context?: unknown
}

/** Knex on a SQLite file, in WAL mode with foreign keys on. */
export function createDatabase({ database }: { database: string }): Knex {
  const Base = require('knex/lib/dialects/better-sqlite3/index.js') as typeof Knex.Client

  class Client extends Base {
    _driver(): unknown {
      return require('libsql')
    }

    override async acquireRawConnection(): Promise<Libsql.Database> {
      mkdirSync(dirname(database), { recursive: true })
      const connection = new (this.driver as typeof Libsql)(database)
      connection.exec('pragma busy_timeout = 5000; pragma journal_mode = wal')
      connection.exec('pragma synchronous = normal; pragma foreign_keys = on')
      return connection
    }

    async _query(connection: Libsql.Database, query: Query): Promise<Query> {
      const bindings = (query.bindings ?? []).map(encode)
      if (bindings.some((value) => typeof value === 'string' && value.includes('\0'))) {
        throw new AtomicError('Text cannot contain a NUL character. Store such data in a binary column.')
      }
      const statement = connection.prepare(query.sql === 'BEGIN;' ? 'BEGIN IMMEDIATE' : query.sql)
      if (!statement.reader) {
        const { lastInsertRowid, changes } = statement.run(bindings)
        return Object.assign(query, { response: [], context: { lastID: lastInsertRowid, changes } })
      }
      const rows = statement.safeIntegers(true).all(bindings) as Record<string, unknown>[]
      for (const [name, type] of new Map(statement.columns().map((column) => [column.name, column.type]))) {
        const decode = decoderFor(type)
        for (const row of rows) row[name] = decode(row[name])
      }
      return Object.assign(query, { response: rows })
    }
  }

  return (require('knex') as (config: Knex.Config) => Knex)({
    client: Client,
    connection: { filename: database },
    useNullAsDefault: true,
    compileSqlOnError: false,
  })
}
