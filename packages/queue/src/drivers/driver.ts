// What the queue and its workers ask of a driver. It is internal: an application's own driver is a
// `JobStore`, which custom/job-store-driver.ts adapts to this. Times are milliseconds since 1970, and JSON travels as text.
import type { HistoryEntry } from '../jobs/history.ts'

export const JOB_STATES = [
  'pending',
  'running',
  'cancel_requested',
  'cancelled',
  'completed',
  'failed',
] as const
export type JobState = (typeof JOB_STATES)[number]
export const FINISHED: readonly JobState[] = ['cancelled', 'completed', 'failed']

export interface NewJob {
  id: string
  name: string
  queue: string
  priority: number
  payload: string
  createdAt: number
  dueAt: number
  /** Unique among unfinished jobs. */
  dedupe?: string
}

export interface StoredJob {
  id: string
  name: string
  queue: string
  state: JobState
  priority: number
  payload: string
  history?: string
  progress?: string
  result?: string
  worker?: string
  dueAt?: number
  startedAt?: number
  cancelRequestedAt?: number
  finishedAt?: number
}

export interface JobFilter {
  state?: JobState
  queue?: string
  name?: string
}

export interface QueueCounts extends Record<JobState, number> {
  queue: string
  /** The pending jobs that are not due yet. */
  delayed: number
  /** When the job that has waited longest became due. */
  oldestDueAt?: number
}

export interface WorkerReport {
  id: string
  host: string
  pid: number
  queues: string[]
  concurrency: number
  running: number
  startedAt: number
  seenAt: number
}

/** A worker's hold on a job. Whatever is written with an outdated token is refused. */
export interface Claim {
  id: string
  name: string
  payload: string
  token: string
  history: HistoryEntry[]
}

/** How an attempt ended. `pending` runs the job again at `dueAt`. */
export type Ending = { claim: Claim } & (
  | { state: 'completed'; result: string | undefined }
  | { state: 'failed' | 'cancelled'; history: HistoryEntry[] }
  | { state: 'pending'; history: HistoryEntry[]; dueAt: number }
)

export interface Exchange {
  /** For each ending, the state it led to. Undefined where the claim was no longer good. */
  states: (JobState | undefined)[]
  claims: Claim[]
  /** When more jobs are known to be due: 0 if there may be some now, Infinity if there are none. */
  nextAt: number
}

export interface SourceOptions {
  worker: string
  lease: number
  poll: number
  /** Tells the worker that a job may be due. */
  wake: () => void
}

/** One worker's access to one queue. Only `progress` and `remember` are called while another call is under way. */
export interface Source {
  /** Stores how attempts ended, and claims up to `wanted` jobs. Safe to repeat after a failure. */
  exchange(endings: readonly Ending[], wanted: number): Promise<Exchange>
  /** Extends the leases, and says for each whether it still holds. */
  renew(claims: readonly Claim[]): Promise<('held' | 'lost' | 'cancel_requested')[]>
  /** Makes the jobs of vanished workers pending again. */
  recover(): Promise<void>
  progress(claim: Claim, progress: string): Promise<void>
  /** Stores the claim's history. */
  remember(claim: Claim): Promise<void>
  close(): void
}

export interface QueueDriver {
  /** Whether a queue gets two consumers, so that the server works on one batch while this process runs the other. */
  readonly overlaps?: boolean
  /** Stores all jobs or none, and resolves to their ids; for a duplicate, to the id of the job that is there. */
  add(jobs: readonly NewJob[]): Promise<string[]>
  open(queue: string, options: SourceOptions): Source
  /** The queues that may have unfinished jobs. */
  queues(): Promise<string[]>
  find(id: string): Promise<StoredJob | undefined>
  /** Highest id first, and only ids below `before`. */
  list(filter: JobFilter, limit: number, before?: string): Promise<StoredJob[]>
  counts(): Promise<QueueCounts[]>
  /** Resolves to the new state, or to undefined if the job is finished or gone. */
  cancel(job: StoredJob): Promise<JobState | undefined>
  /** False if the job is no longer failed or cancelled. */
  retry(job: StoredJob, history: HistoryEntry[]): Promise<boolean>
  /** False if the job is running or gone. */
  delete(job: StoredJob): Promise<boolean>
  /** Removes some of the jobs that reached a finished state before a time. Resolves to 0 when none is left. */
  prune(state: JobState, before: number): Promise<number>
  /** Notes that a worker is alive for `life` more milliseconds, or with 0 that it has stopped. */
  heartbeat(report: WorkerReport, life: number): Promise<void>
  workers(): Promise<WorkerReport[]>
  /** Housekeeping that workers do every few seconds. */
  sweep?(): Promise<void>
  close(): Promise<void>
}

export function emptyCounts(queue: string): QueueCounts {
  return {
    queue,
    pending: 0,
    running: 0,
    cancel_requested: 0,
    cancelled: 0,
    completed: 0,
    failed: 0,
    delayed: 0,
  }
}
