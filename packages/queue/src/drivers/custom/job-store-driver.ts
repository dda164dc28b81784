import { inTransaction, type Knex } from '@atomicjs/database'
import type { HistoryEntry } from '../../jobs/history.ts'
import { liveWorkers, recordHeartbeat } from '../database/workers-table.ts'
import {
  emptyCounts,
  FINISHED,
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
import { Outbox } from '../outbox.ts'
import { isClaimed, revise, toEntry, toStoredJob, untilAccepted, update } from './entries.ts'
import { JobStoreSource } from './job-store-source.ts'
import type { JobStore } from './job-store.ts'

const PRUNED_AT_ONCE = 100

/** Runs a queue on an application's own store. The SQL database keeps the list of workers, and the outbox. */
export class JobStoreDriver implements QueueDriver {
  readonly #store: JobStore
  readonly #db: Knex
  readonly #outbox: Outbox

  constructor(store: JobStore, db: Knex, warn: (message: string) => void) {
    this.#store = store
    this.#db = db
    this.#outbox = new Outbox(db, (jobs) => this.#insert(jobs), warn)
  }

  async add(jobs: readonly NewJob[]): Promise<string[]> {
    if (!inTransaction(this.#db)) return this.#insert(jobs)
    const { ids, fresh } = await deduplicate(jobs, async (key) => {
      const stored = await this.#store.findByKey(key)
      if (stored) return stored.id
      // A row stays in the outbox for a moment after its job has moved, and that job may have finished.
      const waiting = await this.#outbox.holderOf(key)
      return waiting && !(await this.#store.find(waiting)) ? waiting : undefined
    })
    if (fresh.length > 0) await this.#outbox.hold(fresh)
    return ids
  }

  open(queue: string, options: SourceOptions): Source {
    return new JobStoreSource(this.#store, this.#db, queue, options)
  }

  async queues(): Promise<string[]> {
    const unfinished = (await this.#store.count(Date.now())).filter(({ state }) => !FINISHED.includes(state))
    return [...new Set(unfinished.map(({ queue }) => queue))]
  }

  async find(id: string): Promise<StoredJob | undefined> {
    const job = await this.#store.find(id)
    return job ? toStoredJob(job) : undefined
  }

  async list({ state, queue, name }: JobFilter, limit: number, before?: string): Promise<StoredJob[]> {
    // A form sends an empty string for "any".
    const filter = { state: state || undefined, queue: queue || undefined, name: name || undefined }
    return (await this.#store.list({ ...filter, before, limit })).map(toStoredJob)
  }

  async counts(): Promise<QueueCounts[]> {
    const queues = new Map<string, QueueCounts>()
    for (const { queue, state, total, due, earliest } of await this.#store.count(Date.now())) {
      const counts = queues.get(queue) ?? emptyCounts(queue)
      queues.set(queue, counts)
      counts[state] = total
      if (state !== 'pending') continue
      counts.delayed = total - due
      if (due > 0) counts.oldestDueAt = earliest
    }
    return [...queues.values()]
  }

  async cancel({ id }: StoredJob): Promise<JobState | undefined> {
    const changed = await update(this.#store, id, (job) => {
      const now = Date.now()
      if (job.state === 'cancel_requested') return job
      if (job.state === 'running') return revise(job, 'cancel_requested', job.at, { cancelRequestedAt: now })
      if (job.state !== 'pending') return undefined
      return revise(job, 'cancelled', now, { token: undefined, startedAt: undefined })
    })
    return changed?.state
  }

  async retry({ id, state }: StoredJob, history: HistoryEntry[]): Promise<boolean> {
    const cleared = {
      token: undefined,
      startedAt: undefined,
      cancelRequestedAt: undefined,
      progress: undefined,
    }
    const details = { ...cleared, history: JSON.stringify(history) }
    const retried = await update(this.#store, id, (job) =>
      job.state === state ? revise(job, 'pending', Date.now(), details) : undefined,
    )
    return retried !== undefined
  }

  delete({ id }: StoredJob): Promise<boolean> {
    return untilAccepted('swap', async () => {
      const job = await this.#store.find(id)
      if (!job || isClaimed(job)) return { result: false }
      return (await this.#store.swap(job, undefined)) ? { result: true } : undefined
    })
  }

  async prune(state: JobState, until: number): Promise<number> {
    let removed = 0
    for (const { queue } of (await this.#store.count(until)).filter((count) => count.state === state)) {
      // `count` may read the whole store, so a queue is emptied before it is asked again.
      for (let deleted = PRUNED_AT_ONCE; deleted === PRUNED_AT_ONCE; removed += deleted) {
        const old = await this.#store.due({ queue, state, until, limit: PRUNED_AT_ONCE })
        deleted = (await Promise.all(old.map((job) => this.#store.swap(job, undefined)))).filter(
          Boolean,
        ).length
      }
    }
    return removed
  }

  heartbeat(report: WorkerReport, life: number): Promise<void> {
    return recordHeartbeat(this.#db, report, life)
  }

  workers(): Promise<WorkerReport[]> {
    return liveWorkers(this.#db)
  }

  sweep(): Promise<void> {
    return this.#outbox.sweep()
  }

  /** The plugin closes the store, which it may have made without ever opening this driver. */
  async close(): Promise<void> {}

  #insert(jobs: readonly NewJob[]): Promise<string[]> {
    return untilAccepted('insert', async (attempt) => {
      const { ids, fresh } = await deduplicate(jobs, async (key) => (await this.#store.findByKey(key))?.id)
      // A refusal can also mean that the outbox has moved some of these before.
      const stored = attempt === 0 ? [] : await Promise.all(fresh.map(({ id }) => this.#store.find(id)))
      const entries = fresh.filter((_, index) => !stored[index]).map(toEntry)
      return entries.length === 0 || (await this.#store.insert(entries)) ? { result: ids } : undefined
    })
  }
}

/** The id that each job is known by, and the jobs whose key no other job has. */
async function deduplicate(
  jobs: readonly NewJob[],
  holderOf: (key: string) => Promise<string | undefined>,
): Promise<{ ids: string[]; fresh: NewJob[] }> {
  const holders = new Map<string, string>()
  const ids: string[] = []
  const fresh: NewJob[] = []
  for (const job of jobs) {
    const holder = job.dedupe ? (holders.get(job.dedupe) ?? (await holderOf(job.dedupe))) : undefined
    if (job.dedupe) holders.set(job.dedupe, holder ?? job.id)
    if (!holder) fresh.push(job)
    ids.push(holder ?? job.id)
  }
  return { ids, fresh }
}
