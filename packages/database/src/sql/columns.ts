import type { Knex } from 'knex'
import { clientOf, driverOf } from './client.ts'

/** As much of a column's type as it takes to read and write values that drivers cannot tell apart. */
export interface ColumnType {
  kind: 'json' | 'array' | 'numeric' | 'other'
  /** Whether it is text of 32 characters, in which a UUID fits only without its dashes. */
  char32: boolean
  /** PostgreSQL only: the name of its type, or of an array's items. */
  name?: string
  /** MySQL only. */
  autoIncrement?: boolean
}

export type ColumnTypes = ReadonlyMap<string, ColumnType>

/** In milliseconds. Another process may alter a table at any time. */
const REMEMBERED_FOR = 10_000
const MYSQL = { json: 245, autoIncrement: 512 }

const remembered = new WeakMap<object, Map<string, { types: ColumnTypes; until: number }>>()

export async function columnTypes(db: Knex, table: string): Promise<ColumnTypes> {
  const tables = remembered.get(identityOf(db)) ?? new Map<string, { types: ColumnTypes; until: number }>()
  remembered.set(identityOf(db), tables)
  const known = tables.get(table)
  if (known && known.until > performance.now()) return known.types
  const types = new Map(await READERS[driverOf(db)](db, table))
  if (types.size > 0) tables.set(table, { types, until: performance.now() + REMEMBERED_FOR })
  return types
}

export function forgetColumnTypes(db: { client: unknown }): void {
  remembered.delete(identityOf(db))
}

/** The same object for a knex instance and all its transactions. */
export function identityOf(db: { client: unknown }): object {
  return clientOf(db).scopes ?? clientOf(db).config
}

/** A table's name, with its prefix, as PostgreSQL's `to_regclass` takes it. */
export function regclassOf(db: Knex, table: string): string {
  const parts = table.replace(/[^.]+$/, (name) => clientOf(db).tablePrefix + name).split('.')
  return parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.')
}

const READERS = {
  async sqlite(db: Knex, table: string): Promise<[string, ColumnType][]> {
    const rows: { name: string; type: string }[] = await db.select(
      db.raw('name, type from pragma_table_xinfo(?)', [clientOf(db).tablePrefix + table]),
    )
    return rows.map(({ name, type }) => [
      name,
      { kind: type.toLowerCase() === 'json' ? 'json' : 'other', char32: /char\s*\(32\)/i.test(type) },
    ])
  },

  // MariaDB's catalog calls a JSON column longtext, but the description of a result tells them apart.
  async mysql(db: Knex, table: string): Promise<[string, ColumnType][]> {
    type Field = {
      name: string
      columnType: number
      flags: number
      columnLength: number
      extendedFormat?: string
    }
    const [, fields = []]: Field[][] = await db.raw('select * from ?? limit 0', [table])
    return fields.map(({ name, columnType, flags, columnLength, extendedFormat }) => [
      name,
      {
        kind: columnType === MYSQL.json || extendedFormat === 'json' ? 'json' : 'other',
        // The length is in bytes, at four to a character.
        char32: columnLength === 32 * 4,
        autoIncrement: (flags & MYSQL.autoIncrement) !== 0,
      },
    ])
  },

  async postgres(db: Knex, table: string): Promise<[string, ColumnType][]> {
    const rows: (ColumnType & { field: string })[] = await db.select(
      db.raw(
        `attname as field, ltrim(typname, '_') as name, format_type(atttypid, atttypmod) like 'char%(32)' as char32,
         case when typcategory = 'A' then 'array' when typcategory in ('N', 'V') then 'numeric'
           when coalesce(nullif(typbasetype, 0), atttypid) in ('json'::regtype, 'jsonb'::regtype) then 'json'
           else 'other' end as kind
         from pg_attribute join pg_type on pg_type.oid = atttypid where attrelid = to_regclass(?) and attnum > 0`,
        [regclassOf(db, table)],
      ),
    )
    return rows.map(({ field, ...type }) => [field, type])
  },
}
