import type { Knex } from '@atomicjs/database'
import { SPANS } from './tally.ts'

const HOUR = 3_600_000
const DAY = 24 * HOUR
const MAX_CAUSES = 1000
const MAX_EVENT_SAMPLES = 10_000

export async function pruneHistory(db: Knex, days: number): Promise<void> {
  const now = Date.now()
  const oldest = now - days * DAY
  const kept = [
    [SPANS.minute, now - 2 * HOUR],
    [SPANS.halfHour, now - Math.min(days, 2) * DAY],
    [SPANS.threeHours, oldest],
  ] as const
  for (const [span, from] of kept) {
    await db('telemetry_series')
      .whereIn('kind', ['request', 'event', 'error'])
      .where({ span })
      .where('at', '<', from)
      .delete()
  }
  await db('telemetry_errors').where('last_at', '<', oldest).delete()
  await db('telemetry_events').where('at', '<', oldest).delete()
  await db('telemetry_processes')
    .where('seen_at', '<', now - DAY)
    .delete()
  await keepNewest(db, 'telemetry_errors', 'last_at', MAX_CAUSES)
  // The counts of pruned causes go too, or an error whose message differs every time would leave rows for
  // every occurrence.
  await db('telemetry_series')
    .where({ kind: 'error' })
    .whereNotIn('name', db('telemetry_errors').select('id'))
    .delete()
  await keepNewest(db, 'telemetry_events', 'id', MAX_EVENT_SAMPLES)
}

async function keepNewest(db: Knex, table: string, column: string, count: number): Promise<void> {
  const [edge] = await db(table).orderBy(column, 'desc').offset(count).limit(1).pluck<number[]>(column)
  if (edge !== undefined) await db(table).where(column, '<=', edge).delete()
}
