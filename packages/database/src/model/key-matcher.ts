import { types } from 'node:util'
import type { Knex } from 'knex'
import { comparable } from '../sql/comparable.ts'
import type { Row } from './row.ts'

// Well under the number of values that one statement may have on any of the databases.
const KEYS_PER_QUERY = 10_000
// SQLite takes 500 selects in one union.
const KEYS_PER_UNION = 400

/** A column that rows are looked up by. */
export interface KeyColumn {
  db: Knex
  table: string
  column: string
}

/** Text that is the same for two keys exactly when they are the same value. */
export function keyText(key: unknown): string {
  if (Buffer.isBuffer(key)) return `\0${key.toString('hex')}`
  return types.isDate(key) ? key.toISOString() : String(key)
}

/**
 * Reads the rows whose `field` holds one of the keys. `positionsOf` then says where in `rows` those of a key are,
 * as the database sees it: a collation may take `abc`, `ABC` and `abc ` for one key.
 */
export async function readByKeys(
  place: KeyColumn,
  given: readonly unknown[],
  field: string,
  start: () => Knex.QueryBuilder,
): Promise<{ rows: Row[]; positionsOf: (key: unknown) => number[] }> {
  const keys = new Map(given.filter((key) => key !== null).map((key) => [keyText(key), key]))
  const chunks: Row[][] = []
  for (const chunk of chunksOf([...keys.values()], KEYS_PER_QUERY)) {
    const query = start()
    chunks.push(
      await query.whereIn(
        `${place.table}.${place.column}`,
        chunk.map((key) => comparable(query, key)),
      ),
    )
  }

  const rows = chunks.flat()
  const positions = new Map<string, number[]>()
  for (const [index, row] of rows.entries()) {
    const text = keyText(row[field])
    if (!positions.get(text)?.push(index)) positions.set(text, [index])
  }
  const exact = (text: string): number[] => positions.get(text) ?? []
  if (matchExactly(keys, positions))
    return { rows, positionsOf: (key) => (key === null ? [] : exact(keyText(key))) }

  const equals = await askDatabase(place, [...keys.values()])
  const positionsOf = (key: unknown): number[] =>
    key === null ? [] : [...(equals.get(keyText(key)) ?? [])].flatMap(exact).sort((a, b) => a - b)
  return { rows, positionsOf }
}

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) =>
    items.slice(n * size, (n + 1) * size),
  )
}

/** Whether every row holds a key as it was given, and no collation could take two of the keys for one. */
function matchExactly(keys: Map<string, unknown>, found: Map<string, unknown>): boolean {
  if (found.size === 0) return true
  for (const text of found.keys()) if (!keys.has(text)) return false
  const texts = [...keys.values()].filter((key) => typeof key === 'string')
  if (texts.length < 2) return true
  const folded = texts.map((text) =>
    text
      .toLowerCase()
      .replace(/[^a-z\d]/g, '')
      .replace(/^0+/, ''),
  )
  return texts.every((text) => /^[ -~]*$/.test(text)) && new Set(folded).size === texts.length
}

/** For each key, the stored values that equal it. The union's empty first part lends the keys the column's type. */
async function askDatabase(
  { db, table, column }: KeyColumn,
  keys: unknown[],
): Promise<Map<string, Set<string>>> {
  const equals = new Map(keys.map((key) => [keyText(key), new Set<string>()]))
  for (const chunk of chunksOf(keys, KEYS_PER_UNION)) {
    const query = db(table).select({ stored: `${table}.${column}`, position: 'wanted.wanted_at' })
    const union = chunk.map((_, index) => ` union all select ?, ${index}`).join('')
    const pairs: { stored: unknown; position: number }[] = await query.joinRaw(
      `join (select ?? as wanted_key, 0 as wanted_at from ?? where 1 = 0${union}) as wanted on ?? = wanted.wanted_key`,
      [column, table, ...chunk.map((key) => comparable(query, key)), `${table}.${column}`],
    )
    for (const { stored, position } of pairs) equals.get(keyText(chunk[position]))?.add(keyText(stored))
  }
  return equals
}
