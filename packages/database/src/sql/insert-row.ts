import type { Knex } from 'knex'
import { driverOf } from './client.ts'

/** Inserts a row and resolves to it as stored, with its new key and defaults. MySQL has no `returning`. */
export async function insertRow<Row extends object = Record<string, unknown>>(
  db: Knex,
  table: string,
  values: Record<string, unknown>,
  key = 'id',
): Promise<Row> {
  const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined))
  if (driverOf(db) !== 'mysql') return ((await db(table).insert(given).returning('*')) as Row[])[0] as Row
  const [id] = await db(table).insert(given)
  return (await db(table)
    .where({ [key]: given[key] ?? id })
    .first()) as Row
}
