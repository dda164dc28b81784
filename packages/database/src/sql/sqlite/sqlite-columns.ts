// SQLite has no type for instants. Atomic writes UTC text that compares rightly as it is, and other tools write other forms.
import type { SqliteConnection } from './sqlite-connection.ts'
import { isInstantType } from './values.ts'

export interface SqliteColumn {
  /** As it was declared, in lower case. */
  type: string
  /** Only for a column of instants. */
  instants?: {
    /** Whether its rows may hold a form other than Atomic's. */
    foreign: boolean
    /** The form that its rows have, if that is not Atomic's. */
    write?: (date: Date) => number | string
  }
}

/** By their names in lower case. Empty if there is no such table. */
export type SqliteColumns = ReadonlyMap<string, SqliteColumn>

/** How many rows are looked at, from each end of a table. */
const SAMPLE = 20
const OWN_FORM = /^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d{3})?)?$/

export function readColumns(connection: SqliteConnection, table: string): SqliteColumns {
  const select = <R>(sql: string, ...bindings: unknown[]): R[] =>
    connection.run({ sql, bindings }).response as R[]
  const [stored] = select<{ type: string; sql: string }>(
    `select type, sql from sqlite_master where type in ('table', 'view') and name = ? collate nocase`,
    table,
  )
  const sample = (name: string): unknown[] => {
    if (stored?.type !== 'table') return []
    const orders = /without\s+rowid/i.test(stored.sql) ? [''] : ['order by _rowid_ desc', 'order by _rowid_']
    // The plus sign hides the column's type, so that values arrive as they are stored.
    return orders
      .flatMap((order) =>
        select<{ value: unknown }>(
          `select +${quote(name)} as value from ${quote(table)} ${order} limit ${SAMPLE}`,
        ),
      )
      .flatMap(({ value }) => value ?? [])
  }
  const describe = (name: string, type: string): SqliteColumn['instants'] => {
    const values = sample(name)
    // Of the common tools, only knex both quotes names with backticks and writes this type in lower case.
    const byKnex = type === 'datetime' && (stored?.type !== 'table' || stored.sql.includes('`'))
    const odd = values.some((value) => typeof value !== 'string' || !OWN_FORM.test(value))
    return { foreign: !byKnex || odd, write: writerFor(values) }
  }
  const columns = select<{ name: string; type: string }>(
    'select name, type from pragma_table_xinfo(?)',
    table,
  )
  return new Map(
    columns.map(({ name, type }) => [
      name.toLowerCase(),
      { type: type.toLowerCase(), instants: isInstantType(type) ? describe(name, type) : undefined },
    ]),
  )
}

/** The tool that shares the table compares as SQLite does, so new rows take the form that most rows have. */
function writerFor(values: unknown[]): ((date: Date) => number | string) | undefined {
  const most = (test: (value: unknown) => boolean): boolean => values.filter(test).length * 2 > values.length
  if (most((value) => typeof value === 'number')) return (date) => date.getTime()
  if (most((value) => /^.{10}T.*\+00:00$/.test(String(value))))
    return (date) => date.toISOString().replace('Z', '+00:00')
  return most((value) => String(value)[10] === 'T') ? (date) => date.toISOString() : undefined
}

function quote(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``
}
