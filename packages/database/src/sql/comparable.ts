import { types } from 'node:util'
import type { Knex } from 'knex'
import { driverOf } from './client.ts'
import { encodeObject } from './values.ts'

/** A value that is safe to compare a column with. To MySQL, the number 0 equals nearly every text. */
export function comparable(query: Knex | Knex.QueryBuilder, value: unknown): Knex.Value {
  if (typeof value === 'object' && !types.isDate(value)) return encodeObject(value) as Knex.Value
  const numeric = typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean'
  if (!numeric || driverOf(query) !== 'mysql' || Number.isNaN(value)) return value as Knex.Value
  return String(typeof value === 'boolean' ? Number(value) : value)
}
