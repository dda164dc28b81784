// MySQL's `alter table` takes no expression to convert a column with, so the values are rewritten as text beforehand.
import { familyOf } from './conversions.ts'
import { clauseOf, columnSql, type ColumnDefinition } from './definitions.ts'
import type { Target } from './editor.ts'

export type Undoable = [statement: string, undo: string]

/** `spare` names a new column that keeps the old values until the caller drops it. `all` are the table's columns. */
export function rewriteSteps(
  { quote, quoted }: Target,
  old: ColumnDefinition,
  using: string,
  spare: string,
  all: ColumnDefinition[],
): Undoable[] {
  const [column, copy] = [quote(old.name), quote(spare)]
  const alter = (change: string): string => `alter table ${quoted} ${change}`
  // A column with `on update current_timestamp` stays as it is only if it is assigned.
  const stamps = all
    .filter((each) => each.name !== old.name && clauseOf(each, 'on'))
    .map(({ name }) => `${quote(name)} = ${quote(name)}`)
  const update = (...changes: string[]): string =>
    `update ${quoted} set ${[...changes, ...stamps].join(', ')}`
  const clauses = old.clauses.filter(({ kind }) => ['character', 'collate', 'null'].includes(kind))
  const asText = columnSql({ ...old, type: 'varchar(255)', clauses }, quote)
  const isText = familyOf(old.type) === 'text' && !/^enum/i.test(old.type)
  const toText: Undoable = [alter(`modify ${asText}`), alter(`modify ${columnSql(old, quote)}`)]
  return [
    [alter(`add column ${copy} longtext character set utf8mb4`), alter(`drop column ${copy}`)],
    ...(isText ? [] : [toText]),
    [update(`${copy} = ${column}`, `${column} = ${using}`), update(`${column} = ${copy}`)],
  ]
}
