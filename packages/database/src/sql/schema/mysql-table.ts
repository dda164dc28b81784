// A MySQL table as `show create table` describes it.
import {
  columnSql,
  isGroup,
  isKey,
  listedColumns,
  namesIn,
  parseColumn,
  splitList,
  textOf,
  toClause,
  tokenize,
  unquote,
  type Clause,
  type ColumnDefinition,
  type Token,
} from './definitions.ts'
import { refuse, sameName, type KeyKind, type NewKey, type Shape, type Target } from './editor.ts'

export interface MysqlColumn {
  definition: ColumnDefinition
  /** Its name in the database. A new column has none. */
  stored?: string
  changed?: boolean
}

export interface MysqlKey extends NewKey {
  stored: boolean
}

export interface MysqlTable {
  columns: MysqlColumn[]
  keys: MysqlKey[]
  referrers: Shape['referrers']
}

const KINDS: Record<string, KeyKind | undefined> = {
  primary: 'primary',
  unique: 'unique',
  foreign: 'foreign',
  check: 'check',
}

export async function readTable(target: Target): Promise<MysqlTable> {
  const [shown] = await target.run<Record<string, string>>(`show create table ${target.quoted}`)
  const { items } = splitList(
    shown?.['Create Table'] ?? refuse(target, 'it is a view. Make it anew'),
    'mysql',
  )
  const referrers = await target.run<{ child: string; names: string }>(
    `select table_name as child, group_concat(referenced_column_name order by ordinal_position separator '/') as names
     from information_schema.key_column_usage
     where table_schema = coalesce(?, database()) and referenced_table_schema = table_schema
       and referenced_table_name = ? and table_name <> referenced_table_name
     group by table_name, constraint_name`,
    [target.schema ?? null, target.name],
  )
  const columns = items.filter((item) => !isKey(item, 'mysql')).map((item) => parseColumn(item, 'mysql'))
  return {
    columns: columns.map((definition) => ({ definition, stored: definition.name })),
    keys: items.filter((item) => isKey(item, 'mysql')).map(parseKey),
    referrers: referrers.map(({ child, names }) => ({ table: child, columns: names.split('/') })),
  }
}

function parseKey(tokens: Token[]): MysqlKey {
  const { kind: word, name, text: sql } = toClause(tokens)
  const kind = KINDS[word] ?? 'index'
  const at = tokens.findIndex(isGroup)
  const columns = kind === 'check' ? namesIn(tokens[at]?.text ?? '', 'mysql') : listedColumns(sql, 'mysql')
  return { kind, name: name ?? unquote(tokens[at - 1]?.text ?? ''), columns, sql, stored: true }
}

/** MariaDB's json is a longtext with this check. */
export function isJsonCheck({ kind, text }: Clause): boolean {
  return kind === 'check' && /^check \(json_valid\(`[^`]*`\)\)$/i.test(text)
}

/** MariaDB takes one check in a column's definition, and only without a name. The others must stand apart. */
export function withChecksApart(column: ColumnDefinition): {
  definition: ColumnDefinition
  checks: Clause[]
} {
  const all = column.clauses.filter(({ kind }) => kind === 'check')
  const checks = all.filter((check) => check.name || check !== all.find(({ name }) => !name))
  return {
    definition: { ...column, clauses: column.clauses.filter((clause) => !checks.includes(clause)) },
    checks,
  }
}

/** Does the same for each column of a `create table`. */
export function withTableChecksApart(sql: string, quote: Target['quote']): string {
  const { before, items, after } = splitList(sql, 'mysql')
  const columns = items
    .filter((item) => !isKey(item, 'mysql'))
    .map((item) => withChecksApart(parseColumn(item, 'mysql')))
  const checks = columns.flatMap((column) => column.checks.map(({ text }) => text))
  if (checks.length === 0) return sql
  const keys = items.filter((item) => isKey(item, 'mysql')).map(textOf)
  return `${before} (${[...columns.map(({ definition }) => columnSql(definition, quote)), ...keys, ...checks].join(', ')}) ${after}`
}

/** Follows a column's new name in everything that has yet to be sent to the database. */
export function renameIn(table: MysqlTable, from: string, to: string, quote: Target['quote']): void {
  const follow = (sql: string): string => sql.replaceAll(quote(from), () => quote(to))
  for (const { definition } of table.columns) {
    for (const clause of definition.clauses)
      if (['check', 'after', 'generated'].includes(clause.kind)) clause.text = follow(clause.text)
  }
  for (const key of [...table.keys, ...table.referrers])
    key.columns = key.columns.map((name) => (sameName(name, from) ? to : name))
  for (const key of table.keys.filter(({ stored }) => !stored)) {
    const tokens = tokenize(key.sql, 'mysql')
    const list = tokens.find(isGroup) as Token
    list.text = follow(list.text)
    key.sql = textOf(tokens)
  }
}

/** MySQL would leave a view broken, where the other two follow a rename and refuse a drop. No columns means the table. */
export async function refuseBreakingViews(target: Target, columns?: string[]): Promise<void> {
  if (columns?.length === 0) return
  const views = await target.run<{ name: string; text: string }>(
    `select table_name as name, view_definition as text from information_schema.views where table_schema = coalesce(?, database())`,
    [target.schema ?? null],
  )
  const table = target.quote(target.name)
  for (const { name, text } of views) {
    const uses = text.split(`.${table}`).slice(1)
    const names = [table, ...uses.flatMap((rest) => /^ (`[^`]+`)/.exec(rest)?.[1] ?? [])]
    const reads = (column: string): boolean =>
      names.some((each) => text.includes(`${each}.${target.quote(column)}`))
    if (uses.length > 0 && (columns?.some(reads) ?? true))
      refuse(
        target,
        `the view ${name} would stop working. Drop the view first, and create it again afterwards`,
      )
  }
}
