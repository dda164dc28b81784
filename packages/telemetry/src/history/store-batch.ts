import { driverOf, type Knex } from '@atomicjs/database'
import type { Batch } from './batch.ts'
import { COLUMNS } from './tally.ts'

export interface Sender {
  id: string
  /** Counts this process's batches from 1. */
  batch: number
  /** JSON about a web process. Null for any other, and for one that has stopped. */
  detail: string | null
}

const ROWS_PER_INSERT = 200

/** Adds a batch to the shared totals. Safe to repeat, as a commit may succeed and its answer be lost. */
export async function storeBatch(
  db: Knex,
  { id, batch: number, detail }: Sender,
  batch: Batch,
): Promise<void> {
  await db.transaction(async (trx) => {
    const seen = { seen_at: Date.now(), detail }
    await trx('telemetry_processes')
      .insert({ id, batch: 0, ...seen })
      .onConflict('id')
      .ignore()
    const isNew = await trx('telemetry_processes')
      .where({ id })
      .where('batch', '<', number)
      .update({ batch: number, ...seen })
    if (!isNew) return

    const rows = inKeyOrder(batch.rows).map(([, { tally, ...key }]) => ({
      ...key,
      ...Object.fromEntries(COLUMNS.map((column, index) => [column, tally[index] ?? 0])),
    }))
    for (const part of inParts(rows)) {
      await trx('telemetry_series')
        .insert(part)
        .onConflict(['kind', 'span', 'at', 'name'])
        .merge(sums(db, 'telemetry_series', COLUMNS))
    }
    for (const [cause, { total, firstAt, lastAt, sample }] of inKeyOrder(batch.errors)) {
      const latest = {
        last_at: lastAt,
        summary: JSON.stringify({ v: 1, ...sample.summary }),
        detail: JSON.stringify({ v: 1, ...sample.detail }),
      }
      await trx('telemetry_errors')
        .insert({ id: cause, total, first_at: firstAt, ...latest })
        .onConflict('id')
        .merge({ ...latest, ...sums(db, 'telemetry_errors', ['total']) })
    }
    const events = [...batch.events.values()].flat().sort((a, b) => a.at - b.at)
    for (const part of inParts(events)) await trx('telemetry_events').insert(part)
  })
}

function sums(db: Knex, table: string, columns: readonly string[]): Record<string, Knex.Raw> {
  const sql = driverOf(db) === 'mysql' ? '?? + values(??)' : '?? + excluded.??'
  return Object.fromEntries(columns.map((column) => [column, db.raw(sql, [`${table}.${column}`, column])]))
}

/** Processes that lock rows in the same order cannot deadlock. */
function inKeyOrder<T>(map: ReadonlyMap<string, T>): [string, T][] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1))
}

function* inParts<T>(rows: readonly T[]): Generator<T[]> {
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT)
    yield rows.slice(start, start + ROWS_PER_INSERT)
}
