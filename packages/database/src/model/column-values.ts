// Values whose stored form depends on the column's type, which neither a value nor a cast tells.
import { types } from 'node:util'
import type { Knex } from 'knex'
import { driverOf } from '../sql/client.ts'
import type { ColumnType, ColumnTypes } from '../sql/columns.ts'
import { encodeObject } from '../sql/values.ts'
import type { Row } from './row.ts'

/** Only PostgreSQL has arrays, and only it refuses a boolean for a number or a bit. */
export function needsColumnType(db: Knex, values: readonly unknown[]): boolean {
  return (
    driverOf(db) === 'postgres' && values.some((value) => typeof value === 'boolean' || Array.isArray(value))
  )
}

export function encodeFor(type: ColumnType | undefined, value: unknown): unknown {
  if (type?.kind === 'numeric' && typeof value === 'boolean') return Number(value)
  return type?.kind === 'array' && Array.isArray(value) ? arrayLiteral(value) : value
}

/** Parses the JSON that other tools keep in text columns. A string in a json column has been parsed already. */
export function decodeJsonText(rows: Row[], fields: readonly string[], columns: ColumnTypes): void {
  for (const field of fields.filter((name) => columns.get(name)?.kind === 'other')) {
    for (const row of rows) {
      try {
        if (typeof row[field] === 'string') row[field] = JSON.parse(row[field])
      } catch {
        // Text that is not JSON is left as it is, so that the record can still be read and repaired.
      }
    }
  }
}

function arrayLiteral(item: unknown): string {
  if (Array.isArray(item)) return `{${item.map(arrayLiteral).join(',')}}`
  if (item == null) return 'NULL'
  const value = types.isDate(item) ? item.toISOString() : encodeObject(item)
  const text = Buffer.isBuffer(value) ? `\\x${value.toString('hex')}` : String(value)
  return `"${text.replace(/["\\]/g, '\\$&')}"`
}
