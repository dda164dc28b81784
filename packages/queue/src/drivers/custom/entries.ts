import { randomUUID } from 'node:crypto'
import { AtomicError } from '@atomicjs/errors'
import { FINISHED, type JobState, type NewJob, type StoredJob } from '../driver.ts'
import type { JobEntry, JobStore } from './job-store.ts'

/** What `JobEntry.details` holds, as JSON. */
export interface Details extends Pick<
  StoredJob,
  'history' | 'progress' | 'result' | 'worker' | 'startedAt' | 'cancelRequestedAt'
> {
  /** Of the latest claim. It stays after the job ends, so that storing an outcome twice gives the same answer. */
  token?: string
  /** When a running job was due, which is its place in the queue if its worker dies. */
  dueAt?: number
}

const MAX_ATTEMPTS = 100

export function toEntry({ id, name, queue, priority, payload, dueAt, dedupe }: NewJob): JobEntry {
  const changing = { at: dueAt, uniqueKey: dedupe ?? null, details: '{"v":1}', revision: randomUUID() }
  return { id, name, queue, priority, payload, state: 'pending', ...changing }
}

export function toStoredJob(entry: JobEntry): StoredJob {
  const { id, name, queue, priority, payload, state, at } = entry
  return { ...detailsOf(entry), id, name, queue, priority, payload, state, dueAt: at, finishedAt: at }
}

export function detailsOf(entry: JobEntry): Details {
  return JSON.parse(entry.details) as Details
}

export function isClaimed({ state }: JobEntry): boolean {
  return state === 'running' || state === 'cancel_requested'
}

/** The next revision of a job. A detail that is given as undefined is removed. */
export function revise(entry: JobEntry, state: JobState, at: number, details: Details = {}): JobEntry {
  const { id, name, queue, priority, payload } = entry
  return {
    id,
    name,
    queue,
    priority,
    payload,
    state,
    at,
    uniqueKey: FINISHED.includes(state) ? null : entry.uniqueKey,
    details: JSON.stringify({ ...detailsOf(entry), ...details }),
    revision: randomUUID(),
  }
}

/** Stores what `change` makes of a job, and resolves to that. Undefined if the job is gone or `change` declines. */
export function update(
  store: JobStore,
  id: string,
  change: (current: JobEntry) => JobEntry | undefined,
): Promise<JobEntry | undefined> {
  return untilAccepted('swap', async () => {
    const current = await store.find(id)
    const next = current ? change(current) : undefined
    return !current || !next || (await store.swap(current, next)) ? { result: next } : undefined
  })
}

/** Repeats a write that another process got in ahead of, for which `attempt` resolves to undefined. */
export async function untilAccepted<T>(
  method: keyof JobStore,
  attempt: (count: number) => Promise<{ result: T } | undefined>,
): Promise<T> {
  for (let count = 0; count < MAX_ATTEMPTS; count++) {
    const accepted = await attempt(count)
    if (accepted) return accepted.result
  }
  throw new AtomicError(
    `The queue driver refused ${method}() ${MAX_ATTEMPTS} times in a row. It must resolve to true when it has written.`,
  )
}
