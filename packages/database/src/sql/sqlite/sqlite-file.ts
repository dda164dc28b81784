import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { AtomicError } from '@atomicjs/errors'
import { ConnectionError } from '../../connections/connection-error.ts'
import type { Statement } from '../client.ts'
import { readColumns, type SqliteColumns } from './sqlite-columns.ts'
import { SqliteConnection } from './sqlite-connection.ts'
import { Mutex } from './mutex.ts'

const COMMENTS = /^(\s|\/\*.*?\*\/|--.*?\n)+/s
const CONTROL = /^(begin|commit|end|rollback|savepoint|release)\b/i
const NO_TRANSACTION = /^(pragma|vacuum|attach|detach)\b/i
const SCHEMA_CHANGE = /^(create|alter|drop)\b/i
// In milliseconds. Another process may change a table, or write rows of another form.
const COLUMNS_LIFE = 1000

export function isRead(sql: string): boolean {
  if (sql.startsWith('select ')) return true
  const text = sql.replace(COMMENTS, '')
  return (
    /^(select|values|explain)\b/i.test(text) ||
    (/^with\b/i.test(text) && !/\b(insert|update|delete|replace)\s/i.test(text))
  )
}

export function isBusy(error: unknown): boolean {
  return String((error as { code?: string }).code).startsWith('SQLITE_BUSY')
}

/**
 * A SQLite file, through two connections. Single statements finish synchronously, so they all share one.
 * Transactions take turns on the other, and nobody else sees what they have not committed.
 */
export class SqliteFile {
  readonly path: string
  readonly #temporary: boolean
  readonly #waitMs: number
  readonly #writeLock = new Mutex()
  readonly #columns = new Map<string, SqliteColumns>()
  #columnsExpire = 0
  #opening: Promise<{ shared: SqliteConnection; exclusive: SqliteConnection }> | undefined
  #open: { shared: SqliteConnection; exclusive: SqliteConnection } | undefined
  /** Whether the exclusive connection's holder has run a pragma or changed the schema. */
  #altered = false
  #closed = false

  constructor(path: string, waitSeconds: number) {
    // Two connections cannot share a database in memory.
    this.#temporary = path === ':memory:'
    this.path = this.#temporary ? join(mkdtempSync(join(tmpdir(), 'atomic-')), 'memory.sqlite') : path
    this.#waitMs = waitSeconds * 1000
  }

  async acquire(exclusive: boolean): Promise<SqliteConnection> {
    if (this.#closed) throw new AtomicError('The database connection is closed; use it before shutdown.')
    const open = (this.#open ??= await (this.#opening ??= this.#connect()))
    if (!exclusive) return open.shared
    if (!(await this.#writeLock.acquire(this.#deadline()))) throw this.#busy()
    return open.exclusive
  }

  release(connection: SqliteConnection): void {
    if (connection !== this.#open?.exclusive) return
    // A failed COMMIT leaves the transaction open.
    if (connection.inTransaction) connection.exec('rollback')
    if (this.#altered) {
      connection.exec('pragma foreign_keys = on')
      this.#schemaChanged(true)
      this.#altered = false
    }
    this.#writeLock.release()
  }

  async execute(connection: SqliteConnection, statement: Statement): Promise<Statement> {
    if (isRead(statement.sql)) return this.#retryWhileBusy(() => connection.run(statement))
    const sql = statement.sql.replace(COMMENTS, '')
    const shared = connection === this.#open?.shared
    if (SCHEMA_CHANGE.test(sql)) this.#schemaChanged(shared)
    if (CONTROL.test(sql)) {
      if (shared)
        throw new AtomicError('A raw query cannot begin or end a transaction. Use db.transaction().')
      // Taking the write lock first is what lets a read-then-write transaction wait instead of failing.
      await this.#retryWhileBusy(() => connection.exec(sql === 'BEGIN;' ? 'begin immediate' : sql))
      return statement
    }
    if (NO_TRANSACTION.test(sql)) {
      this.#altered ||= !shared
      return this.#retryWhileBusy(() => connection.run(statement))
    }
    if (connection.inTransaction) return connection.run(statement)

    const deadline = this.#deadline()
    if (shared && !(await this.#writeLock.acquire(deadline))) throw this.#busy()
    try {
      return await this.#retryWhileBusy(() => writeInOwnTransaction(connection, statement), deadline)
    } finally {
      if (shared) this.#writeLock.release()
    }
  }

  /** Synchronous, for the query compiler. Before the first query, as in an early `toSQL()`, no columns are known. */
  columnsOf(table: string): SqliteColumns {
    if (!this.#open) return new Map()
    const now = performance.now()
    if (now > this.#columnsExpire) {
      this.#columns.clear()
      this.#columnsExpire = now + COLUMNS_LIFE
    }
    let columns = this.#columns.get(table)
    if (!columns) {
      // Only the transaction that has made a table can see it.
      const { shared, exclusive } = this.#open
      try {
        columns = readColumns(this.#altered ? exclusive : shared, table)
      } catch {
        // As for a broken view. The query itself then meets the same fault, and reports it.
        return new Map()
      }
      this.#columns.set(table, columns)
    }
    return columns
  }

  async close(): Promise<void> {
    if (this.#closed) return
    const open = await this.#opening?.catch(() => undefined)
    if (open) await this.#writeLock.acquire(this.#deadline())
    this.#closed = true
    if (open?.exclusive.inTransaction) open.exclusive.exec('rollback')
    // libsql only lets go of the file once its statements are collected, so the write-ahead log is merged into it now.
    open?.shared.exec('pragma wal_checkpoint(truncate)')
    for (const connection of Object.values(open ?? {})) connection.close()
    this.#open = undefined
    if (this.#temporary) rmSync(dirname(this.path), { recursive: true, force: true })
  }

  async #connect(): Promise<{ shared: SqliteConnection; exclusive: SqliteConnection }> {
    const connect = async (): Promise<SqliteConnection> => {
      await Promise.resolve()
      const connection = new SqliteConnection(this.path)
      await this.#retryWhileBusy(() =>
        connection.exec('pragma journal_mode = wal; pragma synchronous = normal; pragma foreign_keys = on'),
      )
      return connection
    }
    try {
      return { shared: await connect(), exclusive: await connect() }
    } catch (error) {
      this.#opening = undefined
      if (error instanceof ConnectionError) throw error
      throw new ConnectionError(
        `The SQLite file ${this.path} cannot be opened: ${(error as Error).message}. Check DB_DATABASE, and that its folder is writable.`,
      )
    }
  }

  async #retryWhileBusy<T>(work: () => T, deadline?: number): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return work()
      } catch (error) {
        if (!isBusy(error)) throw error
        if (performance.now() > (deadline ??= this.#deadline())) throw this.#busy()
        await sleep(1 + Math.random() * Math.min(attempt, 10))
      }
    }
  }

  #schemaChanged(committed: boolean): void {
    this.#altered ||= !committed
    this.#columns.clear()
    for (const connection of Object.values(this.#open ?? {})) connection.forgetStatements()
  }

  #deadline(): number {
    return performance.now() + this.#waitMs
  }

  #busy(): ConnectionError {
    return new ConnectionError(
      `SQLite's write lock was not free within ${this.#waitMs / 1000} s. Keep transactions short, or raise DB_WAIT_TIMEOUT.`,
    )
  }
}

/** A prepared statement that meets a lock stays active in libsql and holds up later commits, so the lock is taken first. */
function writeInOwnTransaction(connection: SqliteConnection, statement: Statement): Statement {
  connection.exec('begin immediate')
  try {
    connection.run(statement)
    connection.exec('commit')
    return statement
  } catch (error) {
    if (connection.inTransaction) connection.exec('rollback')
    throw error
  }
}
