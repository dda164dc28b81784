// Knex's client as Atomic's dialects extend it. tests/knex-internals.test.ts checks the methods that are knex's.
import type { EventEmitter } from 'node:events'
import type { Knex } from 'knex'
import type { Scopes } from './scopes.ts'

export type Driver = 'sqlite' | 'mysql' | 'postgres'

export interface Reporter {
  warn: (message: string) => void
  /** Receives failures that have no caller to go to, such as an after-commit hook's. */
  report: (error: unknown) => void
}

export interface Statement {
  sql: string
  bindings?: readonly unknown[]
  method?: string
  options?: { recoverable?: boolean }
  response?: unknown
  context?: unknown
}

/** A driver's own connection. */
export type Connection = object

/** A query, raw or schema builder. */
export interface Builder {
  client: Client
}

export interface SchemaStep {
  method: string
  args: unknown[]
}

export interface Runner {
  connection?: Connection
  run(): Promise<unknown>
}

export type Container = (trx: Knex.Transaction) => unknown

/** One of knex's compilers or builders, whose methods are replaced one by one. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Internal = Record<string, any>

export declare class Client extends EventEmitter {
  constructor(config: Knex.Config)
  config: Knex.Config
  transacting?: boolean
  /** The database's file, on SQLite. */
  get sqlitePath(): string | undefined
  get scopes(): Scopes
  get tablePrefix(): string
  /** Whether a read made now might be sent to a replica. */
  get readsFromReplica(): boolean
  initializeDriver(): void
  initializePool(): void
  acquireConnection(exclusive?: boolean): Promise<Connection>
  /** Rejects unless the server takes writes. SQLite has no such method. */
  checkWritable?(): Promise<void>
  acquireRawConnection(): Promise<Connection>
  destroyRawConnection(connection: Connection): Promise<void>
  cancelQuery(connection: Connection): Promise<unknown>
  releaseConnection(connection: Connection): unknown
  destroy(): Promise<void>
  runner(builder: Builder): Runner
  transaction(container: Container, config: Knex.TransactionConfig, outer?: unknown): Promise<unknown>
  query(connection: Connection, statement: Statement | string): Promise<Statement>
  /** Sends one finished statement, and sets its `response`. */
  execute(connection: Connection, statement: Statement): Promise<Statement>
  stream(connection: Connection, statement: Statement, ...rest: unknown[]): unknown
  processResponse(statement: Statement): unknown
  queryCompiler(...args: unknown[]): Internal
  schemaCompiler(builder: Builder): Internal
  tableCompiler(builder: Internal): Internal
  columnCompiler(...args: unknown[]): Internal
  queryBuilder(): Knex.QueryBuilder
  schemaBuilder(): Knex.SchemaBuilder
  raw(sql: string, bindings?: readonly unknown[]): Knex.Raw
  /** A binding as the driver needs it. */
  encode(value: unknown, method?: string): unknown
}

export function clientOf(db: { client: unknown }): Client {
  return db.client as Client
}

/** `DB_PREFIX`, for the names that it does not reach by itself, such as those of indexes and functions. */
export function prefixOf(db: Knex): string {
  return clientOf(db).tablePrefix
}

/** Which of the three databases a knex instance, transaction or query talks to. */
export function driverOf(db: Knex | Knex.QueryBuilder): Driver {
  return driverOfClient(clientOf(db))
}

export function driverOfClient(client: Client): Driver {
  const { dialect } = client as unknown as { dialect: string }
  return dialect === 'sqlite3' ? 'sqlite' : dialect === 'postgresql' ? 'postgres' : 'mysql'
}
