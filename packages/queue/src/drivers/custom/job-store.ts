import type { JobFilter, JobState } from '../driver.ts'

/** A job as a {@link JobStore} keeps it. Only `state`, `at`, `uniqueKey`, `details` and `revision` ever change. */
export interface JobEntry {
  /** A UUID. Ids sort, as text, in the order they were made. */
  id: string
  name: string
  queue: string
  /** Higher runs first. */
  priority: number
  /** Text that the store need not understand. */
  payload: string
  state: JobState
  /** In milliseconds since 1970: when a pending job is due, a running one's lease ends, or a finished one ended. */
  at: number
  /** No two jobs may have the same one, except null. */
  uniqueKey: string | null
  /** Text that the store need not understand. */
  details: string
  /** A UUID, new with every change. */
  revision: string
}

/** The jobs of one queue that are in one state. */
export interface JobCount {
  queue: string
  state: JobState
  total: number
  /** How many of them have an `at` of `now` or less. */
  due: number
  /** The lowest `at`. */
  earliest: number
}

/**
 * The contract of an application's own queue driver. It only keeps jobs: claims, leases, retries and
 * cancellation are built on `swap`, so a later release can add to those without asking more of a store.
 */
export interface JobStore {
  /** Stores all the jobs. If an `id` or a `uniqueKey` is taken, it stores none and resolves to false. */
  insert(jobs: readonly JobEntry[]): Promise<boolean>
  find(id: string): Promise<JobEntry | undefined>
  findByKey(uniqueKey: string): Promise<JobEntry | undefined>
  /** Jobs with an `at` of `until` or less: highest `priority` first, then lowest `at`, then lowest `id`. */
  due(query: { queue: string; state: JobState; until: number; limit: number }): Promise<JobEntry[]>
  /** Replaces a job with `next`, or deletes it, if it still has the `revision` of `seen`. Says whether it did. */
  swap(seen: JobEntry, next: JobEntry | undefined): Promise<boolean>
  /** Highest `id` first, and only ids below `before`. A condition that is undefined matches every job. */
  list(query: JobFilter & { before?: string; limit: number }): Promise<JobEntry[]>
  /** One item for each queue and state that has jobs, in any order. */
  count(now: number): Promise<JobCount[]>
}
