import { driverOf, type Knex } from '@atomicjs/database'
import type { JobState, NewJob, StoredJob } from '../driver.ts'

export const JOBS = 'queue_jobs'

/** In the table, a job that is not due yet is `delayed`, so that the search for pending jobs need not skip it. */
export type RowState = JobState | 'delayed'

export const WAITING: readonly RowState[] = ['pending', 'delayed']
export const HELD: readonly RowState[] = ['running', 'cancel_requested']

export interface Row {
  id: string
  queue: string
  state: RowState
  turn: number
  at: number
  name: string
  priority: number
  dedupe: string | null
  token: string | null
  worker: string | null
  started_at: number | null
  cancel_requested_at: number | null
  progress: string | null
  history: string | null
  result: string | null
  payload: string
}

/** Leases are measured by the server's clock, on which all machines agree. */
export const CLOCKS = {
  postgres: '(extract(epoch from statement_timestamp()) * 1000)::bigint',
  mysql: 'floor(unix_timestamp(now(3)) * 1000)',
  sqlite: `cast((julianday('now') - 2440587.5) * 86400000 as integer)`,
}

export function fromNow(db: Knex, milliseconds = 0): Knex.Raw {
  return db.raw(`${CLOCKS[driverOf(db)]} + ?`, [Math.round(milliseconds)])
}

/**
 * The jobs among `ids` that are still in a state. `is true` makes the planner look them up by id, and not scan
 * the index of states.
 */
export function stillIn(db: Knex, state: RowState, ids: readonly string[]): Knex.QueryBuilder {
  return db(JOBS).whereIn('id', ids).whereRaw('(?? = ?) is true', ['state', state])
}

/** The columns of a job that has ended. */
export function finished(state: JobState): Partial<Row> {
  return { state, turn: 0, at: Date.now(), dedupe: null }
}

/** The columns of a job that is due. */
export function due(db: Knex): Record<string, unknown> {
  return { state: 'pending', turn: db.raw('0 - ??', ['priority']) }
}

export function toRow({
  id,
  name,
  queue,
  priority,
  payload,
  createdAt,
  dueAt,
  dedupe,
}: NewJob): Partial<Row> {
  const place =
    dueAt > createdAt
      ? ({ state: 'delayed', turn: 0 } as const)
      : ({ state: 'pending', turn: 0 - priority } as const)
  return { id, name, queue, priority, payload, dedupe: dedupe ?? null, at: dueAt, ...place }
}

export function fromRow(row: Row): StoredJob {
  const { id, name, queue, priority, payload, at } = row
  return {
    id,
    name,
    queue,
    priority,
    payload,
    dueAt: at,
    finishedAt: at,
    state: row.state === 'delayed' ? 'pending' : row.state,
    history: row.history ?? undefined,
    progress: row.progress ?? undefined,
    result: row.result ?? undefined,
    worker: row.worker ?? undefined,
    startedAt: row.started_at ?? undefined,
    cancelRequestedAt: row.cancel_requested_at ?? undefined,
  }
}

const MAX_ROWS = 250
const MAX_CHARACTERS = 1_000_000

/** Splits rows into statements that fit every database's limits on size and parameters. */
export function* inChunks<T>(items: readonly T[], sizeOf: (item: T) => number): Generator<T[]> {
  let chunk: T[] = []
  let size = 0
  for (const item of items) {
    if (chunk.length === MAX_ROWS || (chunk.length > 0 && size + sizeOf(item) > MAX_CHARACTERS)) {
      yield chunk
      ;[chunk, size] = [[], 0]
    }
    chunk.push(item)
    size += sizeOf(item)
  }
  if (chunk.length > 0) yield chunk
}
