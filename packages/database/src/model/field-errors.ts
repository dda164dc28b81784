// Turns a database's refusal of a write into the error of the field that caused it.
import { ValidationError } from '@atomicjs/errors'
import { driverOf, prefixOf } from '../sql/client.ts'
import { regclassOf } from '../sql/columns.ts'
import { QueryError } from '../sql/query-error.ts'
import { outsideTransaction } from '../sql/transactions.ts'
import { TAKEN } from '../validation/database-rules.ts'
import type { Table } from './table.ts'
import type { Row } from './row.ts'

export const INVALID = 'This value is not valid.'

/** `row` holds the values of the statement in the order that it bound them. */
export async function asFieldError(table: Table, error: unknown, row: Row): Promise<unknown> {
  if (!(error instanceof QueryError)) return error
  if (error.kind === 'unique') return (await asTaken(table, error)) ?? error
  const message =
    error.kind === 'not_null'
      ? 'This field is required.'
      : error.kind === 'foreign_key'
        ? 'Choose one that exists.'
        : error.status && INVALID
  if (!message) return error

  // If the search for the field fails too, the caller gets the original error.
  const suspects = await findSuspects(table, error, row).catch((): string[] => [])
  const issues = suspects
    .filter((field) => table.model.fillable.includes(field))
    .map((field) => ({ field, message }))
  return issues.length > 0 ? new ValidationError(issues) : error
}

async function asTaken(
  { registry: { db }, model }: Table,
  error: QueryError,
): Promise<ValidationError | undefined> {
  let columns = error.columns.filter((column) => !column.includes('('))
  if (driverOf(db) === 'mysql') {
    const [rows = []]: { Column_name: string | null }[][] = await db.raw(
      'show index from ?? where Key_name = ?',
      [model.table, error.constraint ?? ''],
    )
    columns = rows.flatMap((row) => row.Column_name ?? [])
  }
  // An index on an expression, such as lower(email), is only known by its name or its text.
  const concerns = (field: string): boolean =>
    columns.length > 0 ? columns.includes(field) : [error.constraint, ...error.columns].join().includes(field)
  for (const [field, rules] of Object.entries(model.rules)) {
    const rule = rules.find(({ name }) => name === 'unique')
    if (rule && concerns(field)) return new ValidationError([{ field, message: rule.message }])
  }
  const field = (columns.length > 0 ? columns : model.fillable.filter(concerns)).findLast((column) =>
    model.fillable.includes(column),
  )
  return field ? new ValidationError([{ field, message: TAKEN }]) : undefined
}

/** The fields that the refusal is about. */
async function findSuspects(table: Table, error: QueryError, row: Row): Promise<readonly string[]> {
  const { db } = table.registry
  const { columns, parameter, condition } = error.culprit
  if (columns.length > 0) return columns
  if (parameter !== undefined) return Object.keys(row).slice(parameter, parameter + 1)
  // A failed transaction on PostgreSQL answers no more queries.
  if (driverOf(db) === 'postgres') return outsideTransaction(db, () => askPostgres(table, error, row))
  if (error.kind === 'foreign_key') return driverOf(db) === 'sqlite' ? danglingOnSqlite(table, row) : []
  const words = new Set(condition?.replace(/'[^']*'/g, '').split(/\W+/))
  return Object.keys(row).filter((field) => words.has(field) || `_${condition}_`.includes(`_${field}_`))
}

/** PostgreSQL names a broken constraint but not its columns, and for a value that is too large, only the type. */
async function askPostgres(
  { registry: { db }, model }: Table,
  error: QueryError,
  row: Row,
): Promise<string[]> {
  const columns: { name: string; type: string; constrained: boolean }[] = await db.select(
    db.raw(
      `attname as name, format_type(atttypid, atttypmod) as type, exists (
         select from pg_constraint where conrelid = attrelid and conname = ? and attnum = any(conkey)) as constrained
       from pg_attribute where attrelid = to_regclass(?) and attnum > 0`,
      [error.constraint ?? '', regclassOf(db, model.table)],
    ),
  )
  const exceeds = (type: string, value: unknown): boolean => {
    const [, name, size, scale = 0] = /^(character|bit|numeric)[a-z ]*\((\d+)(?:,(\d+))?\)$/.exec(type) ?? []
    if (name === 'numeric')
      return Math.abs(Number(Number(value).toFixed(Number(scale)))) >= 10 ** (Number(size) - Number(scale))
    if (type.startsWith('bit(')) return String(value).length !== Number(size)
    return name !== undefined && Array.from(String(value)).length > Number(size)
  }
  return columns
    .filter(
      ({ name, type, constrained }) =>
        row[name] != null && (error.constraint ? constrained : exceeds(type, row[name])),
    )
    .map(({ name }) => name)
}

/** SQLite does not say which foreign key failed. */
async function danglingOnSqlite({ registry: { db }, model }: Table, row: Row): Promise<string[]> {
  const prefix = prefixOf(db)
  const keys: { field: string; parent: string; target: string | null }[] = await db.select(
    db.raw('[from] as field, [table] as parent, [to] as target from pragma_foreign_key_list(?)', [
      prefix + model.table,
    ]),
  )
  const dangling: string[] = []
  for (const { field, parent, target } of keys.filter((key) => row[key.field] != null)) {
    const [primary] = await db.select(db.raw('name from pragma_table_info(?) where pk = 1', [parent]))
    const found = await db(parent.slice(prefix.length))
      .where({ [target ?? primary.name]: row[field] })
      .first(db.raw('1'))
    if (!found) dangling.push(field)
  }
  return dangling
}
