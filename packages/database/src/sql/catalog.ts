import type { Knex } from 'knex'
import { clientOf, driverOf, type Driver } from './client.ts'

/** A foreign key: `column` of `table` points into `parent`. */
export interface Reference {
  table: string
  column: string
  parent: string
}

const TABLES: Record<Driver, string> = {
  sqlite: `name from sqlite_master where type = 'table' and name not like 'sqlite!_%' escape '!'`,
  mysql: `table_name as name from information_schema.tables where table_schema = database() and table_type = 'BASE TABLE'`,
  postgres: 'tablename as name from pg_tables where schemaname = current_schema()',
}

const REFERENCES: Record<Driver, string> = {
  sqlite: `m.name as child, k.[from] as field, k.[table] as parent
    from sqlite_master m, pragma_foreign_key_list(m.name) k where m.type = 'table'`,
  mysql: `table_name as child, column_name as field, referenced_table_name as parent
    from information_schema.key_column_usage where table_schema = database() and referenced_table_schema = database()`,
  postgres: `c.relname as child, a.attname as field, p.relname as parent from pg_constraint k
    join pg_class c on c.oid = k.conrelid join pg_class p on p.oid = k.confrelid
    join pg_attribute a on a.attrelid = c.oid and a.attnum = k.conkey[1]
    where k.contype = 'f' and pg_table_is_visible(c.oid) and pg_table_is_visible(p.oid)`,
}

/** The application's tables, without their prefix. */
export async function listTables(db: Knex): Promise<string[]> {
  const rows: { name: string }[] = await db.select(db.raw(TABLES[driverOf(db)]))
  return rows.flatMap(({ name }) => unprefixed(db, name) ?? []).sort()
}

export async function listReferences(db: Knex): Promise<Reference[]> {
  const rows: Record<'child' | 'field' | 'parent', string>[] = await db.select(
    db.raw(REFERENCES[driverOf(db)]),
  )
  return rows.flatMap((row) => {
    const [table, parent] = [unprefixed(db, row.child), unprefixed(db, row.parent)]
    return table && parent ? [{ table, column: row.field, parent }] : []
  })
}

export async function countRows(query: Knex.QueryBuilder): Promise<number> {
  return Number(((await query.count({ count: '*' }).first()) as { count: number }).count)
}

function unprefixed(db: Knex, name: string): string | undefined {
  const { tablePrefix } = clientOf(db)
  return name.startsWith(tablePrefix) ? name.slice(tablePrefix.length) : undefined
}
