// Knex documents no way to write a dialect, or to read what a builder has been told. Its private fields are read here
// and nowhere else. The dialects also override methods of its client (declared in client.ts) and of its compilers.
// tests/knex-internals.test.ts checks both kinds against the installed knex.
import type { Knex } from 'knex'
import { load } from '../connections/load-driver.ts'
import type { Builder, Client, Connection, Driver, Internal, SchemaStep, Statement } from './client.ts'

const DIALECTS = { sqlite: 'better-sqlite3', mysql: 'mysql2', postgres: 'pg' }

/** Knex's client class for a database. Subclasses override `execute` to change how a statement is sent. */
export function loadDialect(driver: Driver): typeof Client {
  const knex = load<(config: Knex.Config) => Knex>('knex')
  const Dialect = knex({ client: DIALECTS[driver], useNullAsDefault: true }).client
    .constructor as typeof Client
  return class extends Dialect {
    _query(connection: Connection, statement: Statement): Promise<Statement> {
      return this.execute(connection, statement)
    }

    override execute(connection: Connection, statement: Statement): Promise<Statement> {
      return (Dialect.prototype as Internal)._query.call(this, connection, statement) as Promise<Statement>
    }
  }
}

/** Why a connection must not be used again, if so. Knex sets this field itself after a query has timed out. */
export function brokenBy(connection: Connection): unknown {
  return (connection as Internal).__knex__disposed
}

export function markBroken(connection: Connection, reason: unknown): void {
  ;(connection as Internal).__knex__disposed ??= reason
}

interface BuilderState {
  /** `select`, `update` and so on. Only a query builder has one. */
  method?: string
  /** Only a schema builder has steps. */
  steps?: SchemaStep[]
  schema?: string
  /** As given to `.connection()` and `.timeout()`. */
  connection?: Connection
  timeout?: number
}

export function stateOf(builder: Builder): BuilderState {
  const { _method, _sequence, _schema, _connection, _timeout } = builder as Internal
  return { method: _method, steps: _sequence, schema: _schema, connection: _connection, timeout: _timeout }
}

/** What the callback of `createTable` or `alterTable` has declared. Changes to it take effect. */
export function tableStateOf(table: Internal): {
  creating: boolean
  options: { charset?: string; collate?: string }
  /** Its columns and its commands. */
  declarations: Internal[]
  commands: SchemaStep[]
} {
  return {
    creating: table._method.startsWith('create'),
    options: table._single,
    declarations: table._statements,
    commands: table._statements.filter((each: Internal) => each.grouping === 'alterTable'),
  }
}

/** How a column was declared. `alter` is there if `.alter()` was called. */
export function columnStateOf({ builder }: Internal): {
  method: string
  args: unknown[]
  alter?: { alterNullable: boolean; alterType: boolean }
} {
  const { _type, _args, _method, alterNullable, alterType } = builder
  return {
    method: _type.toLowerCase(),
    args: _args,
    alter: _method === 'alter' ? { alterNullable, alterType } : undefined,
  }
}

/** Makes knex write an altered column's whole definition, as it does for a new one. */
export function asAddition(declaration: Internal): Internal {
  declaration.builder._method = 'add'
  return declaration
}

/** Changes the table's name where `columnInfo` and `truncate` use it as a value, and leaves it as an identifier. */
export function renameTableValue(compiler: Internal, rename: (table: string) => string): void {
  if (compiler.method !== 'columnInfo' && compiler.method !== 'truncate') return
  compiler._tableName = compiler.tableName
  compiler.single = { ...compiler.single, table: rename(compiler.single.table) }
}

export function compileLike(
  compiler: Internal,
  condition: Internal,
): [column: string, like: string, value: string] {
  return [
    compiler._columnClause(condition),
    compiler._not(condition, 'like'),
    compiler._valueClause(condition),
  ]
}

/** What a query writes. A part that the query does not have is undefined. */
export interface WrittenValues {
  insert?: unknown
  update?: unknown
  merge?: { updates?: unknown }
}

export function writtenValuesOf(compiler: Internal): WrittenValues {
  return compiler.single as WrittenValues
}

/** Changes them for this compilation alone, and not in the builder. */
export function replaceWrittenValues(compiler: Internal, values: WrittenValues): void {
  compiler.single = { ...compiler.single, ...values }
}

/** An insert of several rows as one `values` list, with its `onConflict` and `returning`. */
export function compileInsert(compiler: Internal, rows: object[]): { sql: string; returning: unknown } {
  const { onConflict, ignore, merge, returning } = compiler.single
  const { columns, values } = compiler._prepInsert(rows) as { columns: string[]; values: unknown[][] }
  // Compiling a part adds its bindings, so the parts are compiled in the order that they stand in.
  let sql = `${compiler.with()}insert into ${compiler.tableName} (${compiler.formatter.columnize(columns)}) values `
  sql += values
    .map(
      (row) => `(${compiler.client.parameterize([...row], null, compiler.builder, compiler.bindingsHolder)})`,
    )
    .join(', ')
  if (onConflict && ignore) sql += compiler._ignore(onConflict) as string
  else if (onConflict && merge)
    sql += `${compiler._merge(merge.updates, onConflict, rows)} ${compiler.where() ?? ''}`
  return { sql: returning ? `${sql}${compiler._returning(returning)}` : sql, returning }
}

export function quoteColumn(compiler: Internal, column: string): string {
  return compiler.formatter.wrap(column) as string
}

/** The statements that a schema compiler has made so far. */
export function compiledStatementsOf(compiler: Internal): Statement[] {
  return compiler.sequence as Statement[]
}

/** The builder's method that declared the column which is being compiled, such as `text`. */
export function columnMethodOf(compiler: Internal): string {
  return compiler.type as string
}

/** For SQLite and MySQL, where knex orders by whether a value is null and forgets the value itself. */
export const ORDER_WITH_NULLS = {
  _groupOrder(this: Internal, item: Internal, type: string): string {
    const nulls = item.nulls
      ? `${this._formatGroupsItemValue(item.value)} is ${item.nulls === 'first' ? 'not null' : 'null'}, `
      : ''
    return nulls + this._basicGroupOrder({ ...item, nulls: undefined }, type)
  },
}

/** The tables that a query names and joins, each with the name by which its columns are qualified. */
export function tablesOf({ single, grouped }: Internal): [alias: string, table: string][] {
  const given: unknown[] = [
    single.table,
    ...(grouped.join ?? []).map((join: Internal) => join.table as unknown),
  ]
  return given.flatMap((each): [string, string][] => {
    if (typeof each === 'string') {
      const [table = '', alias] = each.split(/ as /i).map((part) => part.trim())
      return [[alias ?? table, table]]
    }
    const aliased = typeof each === 'object' && each !== null && !('toSQL' in each)
    return aliased ? Object.entries(each).filter(([, table]) => typeof table === 'string') : []
  })
}

/** Replaces what a query is ordered by. A union can be ordered only by its columns, so it is left alone. */
export function mapOrder(compiler: Internal, replace: (column: unknown) => unknown): void {
  if (!compiler.grouped.order || compiler.grouped.union) return
  const order = compiler._groupOrder as (item: Internal, type: string) => unknown
  compiler._groupOrder = (item: Internal, type: string): unknown =>
    order.call(compiler, type === 'order' ? { ...item, value: replace(item.value) } : item, type)
}

/** Calls a function that adds to a query, and puts the conditions that it adds in parentheses. */
export function groupConditions(query: Knex.QueryBuilder, step: (query: Knex.QueryBuilder) => unknown): void {
  const builder = query as Internal
  const isCondition = ({ grouping }: Internal): boolean => grouping === 'where'
  const earlier: Internal[] = builder._statements.filter(isCondition)
  query.clearWhere()
  step(query)
  const added: Internal[] = builder._statements.filter(isCondition)
  query.clearWhere()
  builder._statements.push(...earlier)
  if (added.length > 0) query.where((group) => void (group as Internal)._statements.push(...added))
}
