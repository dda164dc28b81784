import type { Knex } from 'knex'
import {
  driverOfClient,
  type Builder,
  type Client,
  type Connection,
  type Runner,
  type SchemaStep,
  type Statement,
} from '../client.ts'
import { forgetColumnTypes } from '../columns.ts'
import { stateOf } from '../knex-internals.ts'
import { TableAlteration } from './alter-table.ts'
import { createTable } from './create-table.ts'
import type { Compile, TableCallback } from './declared.ts'
import { refuse, type Target } from './editor.ts'
import { MysqlEditor } from './mysql-editor.ts'
import { refuseBreakingViews } from './mysql-table.ts'
import { PostgresEditor } from './postgres-editor.ts'
import { SqliteEditor } from './sqlite-editor.ts'
import { enforcesForeignKeys, readReferrers } from './sqlite-table.ts'

const EDITORS = { sqlite: SqliteEditor, mysql: MysqlEditor, postgres: PostgresEditor }

/** Builders of one step that knex runs as it is. */
const leftToKnex = new WeakSet<object>()
/** The builder that each connection is running, or ran last. */
const latest = new WeakMap<Connection, Promise<unknown>>()

/** Makes a runner take a schema builder's steps one at a time, on one connection, each whole or not at all. */
export function runAsSchema(runner: Runner, builder: Builder, steps: SchemaStep[], client: Client): void {
  if (leftToKnex.has(builder)) return
  const { schema } = stateOf(builder)
  builder.client = client
  const runAll = async (connection: Connection): Promise<unknown> => {
    const results: unknown[] = []
    for (const step of steps) results.push(await new SchemaChange(client, connection, step, schema).run())
    return results.length === 1 ? results[0] : results
  }
  runner.run = () =>
    client.scopes.pin(client, { verbatim: true }, (connection) => {
      // Builders started in parallel share a transaction's connection, and their savepoints must not overlap.
      const start = (): Promise<unknown> => runAll(connection).finally(() => forgetColumnTypes({ client }))
      const done = latest.get(connection)?.then(start, start) ?? start()
      latest.set(connection, done)
      return done
    })
}

class SchemaChange {
  readonly #client: Client
  readonly #connection: Connection
  readonly #step: SchemaStep
  readonly #schema: string | undefined
  /** The statements that have taken effect, for the listeners of `query-response`. */
  #done: [rows: unknown, statement: Statement][] = []

  constructor(client: Client, connection: Connection, step: SchemaStep, schema: string | undefined) {
    this.#client = client
    this.#connection = connection
    this.#step = step
    this.#schema = schema
  }

  async run(): Promise<unknown> {
    const client = this.#client
    const { method, args } = this.#step
    const target = this.#target()
    const compile: Compile = (callback) =>
      this.#builder([args[0], callback])
        .toSQL()
        .map(({ sql }) => sql)
    const callback = args[1] as TableCallback
    if (method === 'createTable')
      return this.#atomically(target, () => createTable(client, target, compile, callback))
    if (method === 'alterTable') {
      const alteration = new TableAlteration(client, target, new EDITORS[target.driver](target), compile)
      return this.#atomically(target, () => alteration.apply(callback))
    }
    if (target.driver === 'mysql' && method === 'renameTable') await refuseBreakingViews(target)
    if (target.driver === 'sqlite' && method.startsWith('dropTable')) await refuseCascade(target)
    const builder = this.#builder(args)
    leftToKnex.add(builder)
    const runner = client.runner(builder)
    runner.connection = this.#connection
    return runner.run()
  }

  #builder(args: unknown[]): Knex.SchemaBuilder & Builder {
    const builder = this.#client.schemaBuilder().withSchema(this.#schema as string)
    return (builder[this.#step.method as 'raw'] as (...given: unknown[]) => never).apply(builder, args)
  }

  #target(): Target {
    const client = this.#client
    const driver = driverOfClient(client)
    const parts = [this.#schema ?? [], String(this.#step.args[0]).split('.')].flat()
    const [name, schema] = [client.tablePrefix + parts.at(-1), parts.at(-2)]
    const stem = String(this.#step.args[0]).replace(/[^.]*$/, () => name)
    const mark = driver === 'postgres' ? '"' : '`'
    const quote = (text: string): string => mark + text.replaceAll(mark, mark + mark) + mark
    const run = async <R>(sql: string, bindings: readonly unknown[] = []): Promise<R[]> => {
      const statement = await client.query(this.#connection, { sql, bindings, method: 'select' })
      const rows = client.processResponse(statement)
      this.#done.push([rows, statement])
      return rows as R[]
    }
    const undo = async (statements: string[]): Promise<void> => {
      for (const sql of statements) await run(sql)
      this.#done = []
    }
    return {
      driver,
      name,
      schema,
      stem,
      quote,
      quoted: [schema ?? [], name].flat().map(quote).join('.'),
      run,
      undo,
    }
  }

  async #atomically(target: Target, change: () => Promise<void>): Promise<void> {
    const { driver } = target
    const send = (sql: string): Promise<unknown> => this.#client.query(this.#connection, sql)
    const nested = this.#client.transacting
    const [begin, commit, rollback] = nested
      ? ['savepoint schema_change', 'release schema_change', 'rollback to schema_change']
      : ['BEGIN;', 'COMMIT;', 'ROLLBACK']
    // With foreign keys on, copying a table would delete the rows that refer to it. A transaction cannot turn them off.
    const suspend = driver === 'sqlite' && !nested && (await enforcesForeignKeys(target))
    try {
      if (driver === 'mysql') return await change()
      if (suspend) await send('pragma foreign_keys = off')
      await send(begin)
      try {
        await change()
        await send(commit)
      } catch (error) {
        this.#done = []
        await send(rollback).catch(() => {})
        throw error
      }
    } finally {
      if (suspend) await send('pragma foreign_keys = on')
      for (const [rows, statement] of this.#done) this.#client.emit('query-response', rows, statement)
    }
  }
}

/** The servers refuse to drop a table that others refer to. SQLite would delete or change their rows. */
async function refuseCascade(target: Target): Promise<void> {
  if (!(await enforcesForeignKeys(target))) return
  const { run, quote, name } = target
  for (const { table, from } of await readReferrers(target)) {
    const [row] =
      table === name
        ? []
        : await run(`select 1 from ${quote(table)} where ${quote(from[0] as string)} is not null limit 1`)
    if (row) refuse(target, `rows of ${table} refer to it. Drop that table or its foreign key first`)
  }
}
