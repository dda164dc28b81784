import type { Knex } from '@atomicjs/database'
import type { Range } from './ranges.ts'
import { addTo, COLUMNS, type Kind, type Tally } from './tally.ts'

type Row = Record<string, number | string>

const SUMS = Object.fromEntries(COLUMNS.map((column) => [column, column]))

/** One tally for each point of the range, of one name or of all. */
export async function overTime(db: Knex, kind: Kind, range: Range, name?: string): Promise<Tally[]> {
  const query = rowsOf(db, kind, range).groupBy('at').select('at').sum(SUMS)
  const rows = (await (name ? query.where({ name }) : query)) as Row[]
  const points = range.times.map(() => COLUMNS.map(() => 0))
  for (const row of rows) addTo(points[pointOf(range, row)] ?? [], tallyIn(row))
  return points
}

/** The tally of each name over the whole range, the largest first. */
export async function byName(db: Knex, kind: Kind, range: Range): Promise<[string, Tally][]> {
  const rows = (await rowsOf(db, kind, range).groupBy('name').select('name').sum(SUMS)) as Row[]
  return rows.sort((a, b) => Number(b.total) - Number(a.total)).map((row) => [String(row.name), tallyIn(row)])
}

/** For each of these names, its count at each point of the range. */
export async function countsOf(
  db: Knex,
  kind: Kind,
  range: Range,
  names: string[],
): Promise<Map<string, number[]>> {
  const counts = new Map(names.map((name) => [name, range.times.map(() => 0)]))
  for (const row of await rowsOf(db, kind, range)
    .whereIn('name', names)
    .select<Row[]>('name', 'at', 'total')) {
    const points = counts.get(String(row.name)) ?? []
    const point = pointOf(range, row)
    if (point < points.length) points[point] = (points[point] ?? 0) + Number(row.total)
  }
  return counts
}

function rowsOf(db: Knex, kind: Kind, { span, from }: Range): Knex.QueryBuilder {
  return db('telemetry_series').where({ kind, span }).where('at', '>=', from)
}

function pointOf({ from, step }: Range, row: Row): number {
  return Math.floor((Number(row.at) - from) / (step * 1000))
}

function tallyIn(row: Row): Tally {
  return COLUMNS.map((column) => Number(row[column]))
}
