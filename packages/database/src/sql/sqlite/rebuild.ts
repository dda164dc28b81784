// SQLite alters most things by copying a table and dropping the original. These make that lose nothing.
import { AtomicError } from '@atomicjs/errors'
import type { Client } from '../client.ts'
import type { SqliteConnection } from './sqlite-connection.ts'

/** With foreign keys on, dropping the original would cascade, and a transaction cannot turn them off. */
export async function refuseCascade(client: Client, table: string): Promise<void> {
  if (!client.transacting) return
  const [child] = await client.raw(
    `select m.name from sqlite_master m, pragma_foreign_key_list(m.name) k, pragma_foreign_keys f
     where f.foreign_keys and m.type = 'table' and lower(k.[table]) = lower(?)`,
    [table],
  )
  if (!child) return
  throw new AtomicError(
    `Altering ${table} inside a transaction would delete or change rows of ${child.name}. Do it in a migration, or outside the transaction.`,
  )
}

/** Puts back the triggers and the id counter, which go with the dropped original. */
export async function keepingExtras(
  client: Client,
  tables: string[],
  change: () => Promise<unknown>,
): Promise<unknown> {
  if (tables.length === 0) return change()
  const listed = `(${tables.map(() => '?').join()})`
  const triggers = (): Promise<{ name: string; sql: string }[]> =>
    client.raw(`select name, sql from sqlite_master where type = 'trigger' and tbl_name in ${listed}`, tables)
  const before = await triggers()
  const counted = (await client.raw(`select 1 from sqlite_master where name = 'sqlite_sequence'`)).length > 0
  const counters: { name: string; seq: number }[] = counted
    ? await client.raw(`select name, seq from sqlite_sequence where name in ${listed}`, tables)
    : []

  const result = await change()

  const left = new Set((await triggers()).map(({ name }) => name))
  for (const { name, sql } of before) if (!left.has(name)) await client.raw(sql)
  for (const { name, seq } of counters) {
    await client.raw('update sqlite_sequence set seq = max(seq, ?) where name = ?', [seq, name])
  }
  return result
}

/** Renaming the copy would check every view and trigger, at the one moment when their table is missing. */
export function sparingViews<T>(
  connection: SqliteConnection,
  sql: string,
  run: () => Promise<T>,
): Promise<T> {
  if (!sql.startsWith('ALTER TABLE "_knex_temp_alter')) return run()
  connection.exec('pragma legacy_alter_table = on')
  return run().finally(() => connection.exec('pragma legacy_alter_table = off'))
}
