import { familyOf } from './conversions.ts'
import { clauseOf, columnSql } from './definitions.ts'
import {
  refuse,
  type Alteration,
  type Editor,
  type ExistingColumn,
  type KeyKind,
  type NewColumn,
  type NewKey,
  type Shape,
  type Target,
} from './editor.ts'

type Column = ExistingColumn & {
  collation: string | null
  sequence: string | null
  identity: boolean
  generated: boolean
}
type Key = {
  kind: KeyKind
  name: string
  columns: string[]
  index: string | null
  definition: string
  partial: boolean
}

const namesOf = (table: string, numbers: string): string =>
  `array(select attname::text from unnest(${numbers}) with ordinality as k (number, place)
     join pg_attribute on attrelid = ${table} and attnum = k.number order by place)`

const COLUMNS = `select attname as name, format_type(atttypid, atttypmod) as type, attnotnull as "notNull",
    attidentity <> '' as identity, attgenerated <> '' as generated,
    pg_get_serial_sequence(attrelid::regclass::text, attname) as sequence,
    case when attcollation not in (0, typcollation) then attcollation::regcollation::text end as collation
  from pg_attribute join pg_type on pg_type.oid = atttypid
  where attrelid = to_regclass(?) and attnum > 0 and not attisdropped`

const KEYS = `select case contype when 'p' then 'primary' when 'u' then 'unique' when 'f' then 'foreign' else 'check' end as kind,
    conname as name, ${namesOf('conrelid', 'conkey')} as columns, null as index, pg_get_constraintdef(oid) as definition,
    false as partial
  from pg_constraint where conrelid = to_regclass(?) and contype in ('p', 'u', 'f', 'c', 'x')
  union all select case when indisunique then 'unique' else 'index' end, relname, ${namesOf('indrelid', 'indkey::int2[]')},
    indexrelid::regclass::text, '', indpred is not null or indexprs is not null
  from pg_index join pg_class on pg_class.oid = indexrelid where indrelid = to_regclass(?)
    and not exists (select from pg_constraint where conindid = indexrelid and contype in ('p', 'u', 'x'))`

const REFERRERS = `select conrelid::regclass::text as table, ${namesOf('confrelid', 'confkey')} as columns
  from pg_constraint where confrelid = to_regclass(?) and conrelid <> confrelid`

/** Alters a table one statement at a time, in the caller's transaction. */
export class PostgresEditor implements Editor {
  readonly #target: Target

  constructor(target: Target) {
    this.#target = target
  }

  async shape(): Promise<Shape> {
    const keys = (await this.#keys()).map((key) => ({
      ...key,
      sql: key.definition,
      reads: key.partial ? key.columns : [],
      drop: () => this.#drop(key),
    }))
    const referrers = await this.#target.run<Shape['referrers'][0]>(REFERRERS, [this.#target.quoted])
    return { columns: await this.#columns(), keys, referrers }
  }

  async addColumn(column: NewColumn): Promise<void> {
    for (const sql of column.before) await this.#target.run(sql)
    await this.#alter(`add column ${columnSql(column, this.#target.quote)}`)
    for (const sql of column.after) await this.#target.run(sql)
  }

  async alterColumn(column: NewColumn, { notNull, retype, counts, using }: Alteration): Promise<void> {
    const { run, quote } = this.#target
    const old = (await this.#columns()).find(({ name }) => name === column.name) as Column
    const alter = (change: string): Promise<unknown> =>
      this.#alter(`alter column ${quote(old.name)} ${change}`)
    if (column.method.endsWith('increments')) {
      if (!old.sequence)
        refuse(this.#target, `${old.name} is not a counter, and cannot become one. Add a new column`)
      const type = column.method === 'increments' ? 'integer' : 'bigint'
      await alter(`type ${type}`)
      await run(`alter sequence ${old.sequence} as ${type}`)
    } else if (counts && old.sequence) {
      if (retype) await this.#retype(old, column, using)
      if (retype && !old.identity) await run(`alter sequence ${old.sequence} as ${column.type}`)
      await this.setNotNull(old.name, notNull || old.identity)
    } else {
      if (!old.generated) await alter(old.identity ? 'drop identity' : 'drop default')
      if (retype) await this.#retype(old, column, old.generated ? undefined : using)
      const fallback = clauseOf(column, 'default')
      if (fallback) await alter(`set ${fallback.text}`)
      await this.setNotNull(old.name, notNull)
    }
    for (const sql of column.after) await run(sql)
  }

  setNotNull(name: string, notNull: boolean): Promise<unknown> {
    return this.#alter(`alter column ${this.#target.quote(name)} ${notNull ? 'set' : 'drop'} not null`)
  }

  renameColumn(from: string, to: string): Promise<unknown> {
    return this.#alter(`rename ${this.#target.quote(from)} to ${this.#target.quote(to)}`)
  }

  dropColumn(name: string): Promise<unknown> {
    return this.#alter(`drop column ${this.#target.quote(name)}`)
  }

  addKey({ sql }: NewKey): Promise<unknown> {
    return sql.startsWith('create ') ? this.#target.run(sql) : this.#alter(`add ${sql}`)
  }

  comment(sql: string): Promise<unknown> {
    return this.#target.run(sql)
  }

  async #retype(old: Column, column: NewColumn, using: string | undefined): Promise<void> {
    const { run, quote } = this.#target
    const [alike] = await run('select 1 where to_regtype(?) = to_regtype(?)', [column.type, old.type])
    // A native enum cannot lose values, or use new ones in the same transaction, so a new type takes its place.
    const same = alike && column.before.length > 0
    const replaced = column.type.replace(/"[^"]*"$/, '"_replaced_enum"')
    if (same) await run(`alter type ${column.type} rename to _replaced_enum`)
    for (const sql of column.before) await run(sql)
    const collate =
      old.collation && familyOf(column.type) === 'text' && column.type !== 'uuid'
        ? ` collate ${old.collation}`
        : ''
    // Even a change to the same type is refused for a column that a view reads.
    if (same || !alike || sizeOf(column.type) !== sizeOf(old.type))
      await this.#alter(
        `alter column ${quote(old.name)} type ${column.type}${collate}${using ? ` using ${using}` : ''}`,
      )
    if (same) await run(`drop type ${replaced}`)
    const list = clauseOf(column, 'check')
    if (list) await this.#alter(`add ${list.text}`)
  }

  #drop({ name, index }: Key): Promise<unknown> {
    return index
      ? this.#target.run(`drop index ${index}`)
      : this.#alter(`drop constraint ${this.#target.quote(name)}`)
  }

  #columns(): Promise<Column[]> {
    return this.#target.run(COLUMNS, [this.#target.quoted])
  }

  #keys(): Promise<Key[]> {
    return this.#target.run(KEYS, [this.#target.quoted, this.#target.quoted])
  }

  #alter(change: string): Promise<unknown> {
    return this.#target.run(`alter table ${this.#target.quoted} ${change}`)
  }
}

/** A type's length, or its precision and scale. */
function sizeOf(type: string): string | undefined {
  return /\(.*\)/.exec(type)?.[0].replaceAll(' ', '')
}
