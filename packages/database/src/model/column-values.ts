// Values whose stored form depends on the column's type, which neither a value nor a cast tells.
import { types } from 'node:util'
import type { Knex } from 'knex'
import { driverOf } from '../sql/client.ts'
import type { ColumnType, ColumnTypes } from '../sql/columns.ts'
import { encodeObject, toJson } from '../sql/values.ts'
import type { Row } from './row.ts'

const INTERVAL_UNIT = /^(years|months|days|hours|minutes|seconds|milliseconds)$/

/** Only PostgreSQL has arrays and types that read as objects, and only it refuses a boolean for a number or a bit. */
export function needsColumnType(db: Knex, values: readonly unknown[]): boolean {
  return (
    driverOf(db) === 'postgres' &&
    values.some((value) => typeof value === 'boolean' || isInfinite(value) || isComposite(value))
  )
}

export function encodeFor(type: ColumnType | undefined, value: unknown): unknown {
  if (type?.kind === 'numeric' && typeof value === 'boolean') return Number(value)
  if (type?.kind !== 'array') return nativeText(type?.name, value) ?? value
  return Array.isArray(value) ? arrayLiteral(type.name, value) : value
}

/** Whether this is one of PostgreSQL's own values, in the form in which its column is read. */
export function isNative(
  type: ColumnType | undefined,
  value: unknown,
  isPlain: (item: unknown) => boolean,
): boolean {
  if (type?.kind !== 'array') return nativeText(type?.name, value) !== undefined
  if (!Array.isArray(value)) return false
  return (
    isJson(type.name) ||
    value.flat(5).every((item) => isPlain(item) || nativeText(type.name, item) !== undefined)
  )
}

function nativeText(type: string | undefined, value: unknown): string | undefined {
  if (isInfinite(value)) return /^(timestamp|date$)/.test(type ?? '') ? String(value) : undefined
  if (!isComposite(value) || !Object.values(value).every(Number.isFinite)) return undefined
  const parts = value as Record<string, number>
  const names = Object.keys(parts).sort()
  if (type === 'point' && String(names) === 'x,y') return `(${parts.x},${parts.y})`
  if (type === 'circle' && String(names) === 'radius,x,y') return `<(${parts.x},${parts.y}),${parts.radius}>`
  if (type !== 'interval' || Array.isArray(value) || !names.every((name) => INTERVAL_UNIT.test(name)))
    return undefined
  return names.map((name) => `${parts[name]} ${name}`).join(' ') || '0'
}

function isInfinite(value: unknown): boolean {
  return value === Infinity || value === -Infinity
}

function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !types.isDate(value) && !ArrayBuffer.isView(value)
}

function isJson(type: string | undefined): boolean {
  return type === 'json' || type === 'jsonb'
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

function arrayLiteral(type: string | undefined, items: unknown[]): string {
  // A list inside an array of JSON is one JSON value.
  const each = (item: unknown): string =>
    Array.isArray(item) && !isJson(type) ? arrayLiteral(type, item) : itemLiteral(type, item)
  return `{${items.map(each).join(',')}}`
}

function itemLiteral(type: string | undefined, item: unknown): string {
  if (item == null) return 'NULL'
  const value = isJson(type)
    ? toJson(item)
    : types.isDate(item)
      ? item.toISOString()
      : (nativeText(type, item) ?? encodeObject(item))
  const text = Buffer.isBuffer(value) ? `\\x${value.toString('hex')}` : String(value)
  return `"${text.replace(/["\\]/g, '\\$&')}"`
}
