import { createHash } from 'node:crypto'
import type { Driver } from '../client.ts'
import { sameColumns, sameName, type ExistingKey, type KeyKind, type Target } from './editor.ts'

const MYSQL_CHARACTERS = 64
const POSTGRES_BYTES = 63

/** The name that knex gives an index or a foreign key. */
export function derivedName(table: string, columns: string[], kind: KeyKind): string {
  return `${table.replace(/[.-]/g, '_')}_${columns.join('_')}_${kind}`.toLowerCase()
}

/**
 * A name that the database can take, which is the same name wherever that works. MySQL refuses a long one.
 * PostgreSQL cuts it short, which fails only if that makes it equal to one that is `taken`.
 */
export function usableName(name: string, driver: Driver, taken: (string | undefined)[]): string {
  if (driver === 'mysql') return Array.from(name).length > MYSQL_CHARACTERS ? hashed(name) : name
  const stored = storedName(name, driver)
  return stored !== name && taken.includes(stored) ? hashed(name) : name
}

export function storedName(name: string, driver: Driver): string {
  return driver === 'postgres' ? firstBytes(name, POSTGRES_BYTES) : name
}

/** Finds a key by its name. One with no given name is also found by its columns, as it must be after a rename. */
export function findKey(
  { driver, stem: table }: Target,
  keys: ExistingKey[],
  { kind, columns, name }: { kind: KeyKind; columns: string[]; name?: string },
): ExistingKey | undefined {
  if (kind === 'primary') return keys.find((key) => key.kind === 'primary')
  const isIndex = (each: KeyKind): boolean => each === 'index' || each === 'unique'
  const candidates = keys.filter((key) => key.kind === kind || (isIndex(kind) && isIndex(key.kind)))
  const named = (wanted: string): ExistingKey | undefined =>
    candidates.find((key) => sameName(key.name ?? derivedName(table, key.columns, key.kind), wanted))
  const full = name ?? derivedName(table, columns, kind)
  const exact = named(full) ?? named(hashed(full))
  if (exact) return exact
  // SQLite keeps no derived name for a foreign key, so after a rename only its columns tell which is meant.
  const alike = candidates.filter(
    (key) =>
      key.kind === kind &&
      !key.reads?.length &&
      sameColumns(key.columns, columns) &&
      (!name || (!key.name && name.endsWith(`_${kind}`))),
  )
  return alike.length === 1 ? alike[0] : named(storedName(full, driver))
}

function hashed(name: string): string {
  return `${firstBytes(name, POSTGRES_BYTES - 9)}_${createHash('sha256').update(name).digest('hex').slice(0, 8)}`
}

function firstBytes(text: string, count: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(count)).read)
}
