import { driverOf, type Connections, type Knex } from '@atomicjs/database'
import type { HistoryEntry } from '../../jobs/history.ts'
import {
  emptyCounts,
  type JobFilter,
  type JobState,
  type NewJob,
  type QueueCounts,
  type QueueDriver,
  type Source,
  type SourceOptions,
  type StoredJob,
  type WorkerReport,
} from '../driver.ts'
import { DatabaseSource } from './database-source.ts'
import { due, finished, fromRow, HELD, inChunks, JOBS, stillIn, toRow, WAITING, type Row } from './table.ts'
import { liveWorkers, recordHeartbeat } from './workers-table.ts'

const PRUNED_AT_ONCE = 1000

/** Keeps jobs in a table, so that a push joins the transaction it is made in. */
export class DatabaseDriver implements QueueDriver {
  readonly #db: Knex
  readonly #own: Connections | undefined

  /**
   * `own` is a pool for workers alone, so that they can renew leases while their jobs hold all of `db`'s
   * connections.
   */
  constructor(db: Knex, own?: Connections) {
    this.#db = db
    this.#own = own
  }

  async add(jobs: readonly NewJob[]): Promise<string[]> {
    const keyed = jobs.filter(({ dedupe }) => dedupe)
    const chunks = [
      ...inChunks(
        jobs.filter(({ dedupe }) => !dedupe),
        ({ payload }) => payload.length,
      ),
    ]
    const existing = new Map<string, string>()
    const insert = async (): Promise<void> => {
      for (const chunk of chunks) await this.#db(JOBS).insert(chunk.map(toRow))
      // In one order, so that two pushes with the same keys cannot deadlock.
      keyed.sort(({ dedupe: a = '' }, { dedupe: b = '' }) => Number(a > b) - Number(a < b))
      for (const job of keyed) existing.set(job.id, await this.#addOnce(job))
    }
    await (chunks.length + keyed.length > 1 ? this.#db.transaction(insert) : insert())
    return jobs.map(({ id }) => existing.get(id) ?? id)
  }

  open(queue: string, options: SourceOptions): Source {
    return new DatabaseSource(this.#own?.sql ?? this.#db, queue, options)
  }

  /** Seeks from name to name in the index, where `distinct` would read the whole backlog. */
  async queues(): Promise<string[]> {
    const names = new Set<string>()
    for (const state of [...WAITING, ...HELD]) {
      for (let last = ''; ; names.add(last)) {
        const row = await this.#db<Row>(JOBS)
          .where({ state })
          .where('queue', '>', last)
          .orderBy('queue')
          .first('queue')
        if (!row) break
        last = row.queue
      }
    }
    return [...names]
  }

  async find(id: string): Promise<StoredJob | undefined> {
    const row = await this.#db<Row>(JOBS).where({ id }).first()
    return row && fromRow(row)
  }

  async list({ state, queue, name }: JobFilter, limit: number, before?: string): Promise<StoredJob[]> {
    const matching = (): Knex.QueryBuilder => {
      const query = this.#db(JOBS).orderBy('id', 'desc').limit(limit)
      if (state) void query.whereIn('state', state === 'pending' ? WAITING : [state])
      if (queue) void query.where({ queue })
      if (name) void query.where({ name })
      return before ? query.where('id', '<', before) : query
    }
    // The ids first, so that the database sorts index entries and not payloads.
    const ids = (await matching().pluck('id')) as string[]
    return ((await this.#db(JOBS).whereIn('id', ids).orderBy('id', 'desc')) as Row[]).map(fromRow)
  }

  async counts(): Promise<QueueCounts[]> {
    const early = this.#db.raw('sum(case when ?? > ? then 1 else 0 end) as ??', ['at', Date.now(), 'early'])
    const groups = (await this.#db(JOBS)
      .select('state', 'queue', early)
      .count({ count: '*' })
      .min({ at: 'at' })
      .groupBy('state', 'queue')) as (Row & { count: number; early: number })[]
    const queues = new Map<string, QueueCounts>()
    for (const { queue, state, count, early, at } of groups) {
      const counts = queues.get(queue) ?? emptyCounts(queue)
      queues.set(queue, counts)
      counts[state === 'delayed' ? 'pending' : state] += count
      const delayed = state === 'delayed' ? early : 0
      counts.delayed += delayed
      if (WAITING.includes(state) && count > delayed)
        counts.oldestDueAt = Math.min(counts.oldestDueAt ?? at, at)
    }
    return [...queues.values()]
  }

  async cancel({ id }: StoredJob): Promise<JobState | undefined> {
    // A job can move between waiting and running from one statement to the next.
    for (;;) {
      const row = await this.#db<Row>(JOBS).where({ id }).first('state')
      if (row?.state === 'cancel_requested') return row.state
      if (!row || (row.state !== 'running' && !WAITING.includes(row.state))) return undefined
      const change: Partial<Row> =
        row.state === 'running'
          ? { state: 'cancel_requested', cancel_requested_at: Date.now() }
          : { ...finished('cancelled'), token: null, started_at: null }
      if (await this.#db(JOBS).where({ id, state: row.state }).update(change)) return change.state as JobState
    }
  }

  async retry({ id, state }: StoredJob, history: HistoryEntry[]): Promise<boolean> {
    const fresh = { token: null, started_at: null, cancel_requested_at: null, progress: null }
    const change = { ...due(this.#db), ...fresh, at: Date.now(), history: JSON.stringify(history) }
    return (await this.#db(JOBS).where({ id, state }).update(change)) > 0
  }

  async delete({ id }: StoredJob): Promise<boolean> {
    return (await this.#db(JOBS).where({ id }).whereNotIn('state', HELD).delete()) > 0
  }

  async prune(state: JobState, before: number): Promise<number> {
    const old = this.#db(JOBS).where({ state, turn: 0 }).where('at', '<=', before)
    const ids = (await old.limit(PRUNED_AT_ONCE).pluck('id')) as string[]
    return ids.length === 0 ? 0 : ((await stillIn(this.#db, state, ids).delete()) as number)
  }

  heartbeat(report: WorkerReport, life: number): Promise<void> {
    return recordHeartbeat(this.#own?.sql ?? this.#db, report, life)
  }

  workers(): Promise<WorkerReport[]> {
    return liveWorkers(this.#db)
  }

  /** The shared connection is its owner's to close. */
  async close(): Promise<void> {
    await this.#own?.close()
  }

  async #addOnce(job: NewJob): Promise<string> {
    const { id, dedupe } = job
    // The job that holds the key can finish between the two statements.
    for (;;) {
      const insert = this.#db(JOBS).insert(toRow(job))
      // MySQL's `insert ignore` would hide other errors too.
      await (driverOf(this.#db) === 'mysql'
        ? insert.onConflict('dedupe').merge(['dedupe'])
        : insert.onConflict(this.#db.raw('(dedupe) where dedupe is not null')).ignore())
      const ids = (await this.#db(JOBS).where({ id }).orWhere({ dedupe }).pluck('id')) as string[]
      if (ids.length > 0) return ids.includes(id) ? id : (ids[0] as string)
    }
  }
}
