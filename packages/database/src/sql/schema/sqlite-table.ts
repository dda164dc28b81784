// SQLite alters most things by copying a table and dropping the original. This does that and loses nothing.
import {
  columnSql,
  isKey,
  parseColumn,
  splitList,
  toClause,
  type Clause,
  type ColumnDefinition,
} from './definitions.ts'
import { refuse, sameName, type Shape, type Target } from './editor.ts'

export interface SqliteTable {
  /** As it is stored, in its own case. */
  name: string
  columns: ColumnDefinition[]
  constraints: Clause[]
  /** Such as `without rowid` or `strict`. */
  options: string
}

const COPY = '_atomic_copy'

export async function readTable(target: Target): Promise<SqliteTable> {
  const [stored] = await target.run<{ name: string; sql: string }>(
    `select name, sql from sqlite_master where type = 'table' and name = ? collate nocase`,
    [target.name],
  )
  if (!stored || /^create\s+virtual/i.test(stored.sql))
    refuse(target, 'it is a view, or a virtual or temporary table. Make it anew')
  const { items, after } = splitList(stored.sql, 'sqlite')
  return {
    name: stored.name,
    columns: items.filter((item) => !isKey(item, 'sqlite')).map((item) => parseColumn(item, 'sqlite')),
    constraints: items.filter((item) => isKey(item, 'sqlite')).map(toClause),
    options: after,
  }
}

/** The foreign keys that point at a table, its own included. */
export async function readReferrers({
  run,
  name,
}: Target): Promise<(Shape['referrers'][0] & { from: string[] })[]> {
  const rows = await run<{ child: string; own: string; theirs: string }>(
    `select m.name as child, json_group_array(k.[from]) as own,
       json_group_array(coalesce(k.[to], (select name from pragma_table_info(k.[table]) where pk = k.seq + 1))) as theirs
     from sqlite_master m, pragma_foreign_key_list(m.name) k
     where m.type = 'table' and k.[table] = ? collate nocase group by m.name, k.id`,
    [name],
  )
  return rows.map(({ child, own, theirs }) => ({
    table: child,
    from: JSON.parse(own),
    columns: JSON.parse(theirs),
  }))
}

export async function enforcesForeignKeys({ run }: Target): Promise<boolean> {
  return Boolean((await run('select foreign_keys from pragma_foreign_keys'))[0]?.foreign_keys)
}

/** Gives a table a new definition. `converted` holds an expression for each column whose values change. */
export async function rebuild(
  target: Target,
  table: SqliteTable,
  converted: Record<string, string> = {},
): Promise<void> {
  const { run, quote } = target
  const [child] = (await enforcesForeignKeys(target)) ? await readReferrers(target) : []
  // Foreign keys cannot be turned off inside a transaction, and with them on, dropping the original would cascade.
  if (child)
    refuse(
      target,
      `altering it inside a transaction would delete or change rows of ${child.table}. Do it in a migration, or outside the transaction`,
    )

  const dependents = await run<{ sql: string }>(
    `select sql from sqlite_master where type in ('index', 'trigger') and tbl_name = ? collate nocase and sql is not null order by rowid`,
    [table.name],
  )
  const counted = table.columns.some(({ clauses }) =>
    clauses.some(({ text }) => /^[^'(]*autoincrement/i.test(text)),
  )
  const parts = [
    ...table.columns.map((column) => columnSql(column, quote)),
    ...table.constraints.map(({ text }) => text),
  ]
  await run(`create table ${COPY} (${parts.join(', ')}) ${table.options}`)

  type Info = { name: string; type: string; pk: number }
  const columnsOf = (name: string): Promise<Info[]> =>
    run('select name, type, pk from pragma_table_info(?)', [name])
  const [old, next] = [await columnsOf(table.name), await columnsOf(COPY)]
  const names = next
    .map(({ name }) => name)
    .filter((name) => old.some((column) => sameName(column.name, name)))
  const keys = next.filter(({ pk }) => pk > 0)
  // Full-text indexes know rows by their rowid, which a single integer key carries over by itself.
  if (!/without/i.test(table.options) && !(keys.length === 1 && sameName(keys[0]?.type, 'integer')))
    names.push('_rowid_')
  const values = names.map((name) => (Object.hasOwn(converted, name) ? converted[name] : quote(name)))
  // "or abort" overrides a column's own "on conflict", which could drop rows silently.
  await run(
    `insert or abort into ${COPY} (${names.map(quote).join(', ')}) select ${values.join(', ')} from ${quote(table.name)}`,
  )
  if (counted) {
    await run(
      `update sqlite_sequence set seq = max(seq, coalesce((select seq from sqlite_sequence where name = ?), 0)) where name = '${COPY}'`,
      [table.name],
    )
  }

  await run(`drop table ${quote(table.name)}`)
  // Otherwise the rename would check every view and trigger, at the one moment when their table is missing.
  await run('pragma legacy_alter_table = on')
  await run(`alter table ${COPY} rename to ${quote(table.name)}`).finally(() =>
    run('pragma legacy_alter_table = off'),
  )
  for (const { sql } of dependents) await run(sql)
}
