import { FINISHED, type JobState, type StoredJob } from '../drivers/driver.ts'
import { parseHistory, retryCountsOf, type HistoryEntry, type StoredError } from './history.ts'
import { decodePayload } from './payload.ts'

export interface TimelineEntry {
  type:
    | 'pushed'
    | 'started'
    | 'error'
    | 'lost'
    | 'interrupted'
    | 'retried'
    | 'cancel_requested'
    | 'cancelled'
    | 'completed'
    | 'failed'
  at: Date
  attempt?: number
  worker?: string
  message?: string
}

/** A job as `find` and `list` show it. */
export interface JobRecord {
  id: string
  name: string
  queue: string
  state: JobState
  data: unknown
  result: unknown
  priority: number
  progress: number
  note: string | undefined
  /** The attempts begun since the job was pushed or last retried by hand. */
  attempt: number
  attempts: number
  key: string | undefined
  requestId: string | undefined
  /** The worker that runs it, or ran it to its end. */
  worker: string | undefined
  createdAt: Date
  /** When a pending job is due. */
  runAt: Date | undefined
  startedAt: Date | undefined
  finishedAt: Date | undefined
  errors: (StoredError & { attempt: number; at: Date })[]
  timeline: TimelineEntry[]
}

const dateOf = (time: number | undefined): Date | undefined =>
  time === undefined ? undefined : new Date(time)

export function toRecord(job: StoredJob): JobRecord {
  const { id, name, queue, state, priority } = job
  const payload = decodePayload(job.payload)
  const history = parseHistory(job.history)
  const [percent = 0, note] = job.progress ? (JSON.parse(job.progress) as [number, string?]) : []
  const startedAt = state === 'pending' ? undefined : job.startedAt
  const createdAt = new Date(payload?.createdAt ?? 0)
  // The history records only attempts that failed, so a running or completed one has to be counted here.
  const uncounted = startedAt !== undefined && state !== 'failed' && !endedInHistory(job, history)

  return {
    id,
    name,
    queue,
    state,
    priority,
    createdAt,
    data: payload?.data,
    result: job.result ? JSON.parse(job.result) : undefined,
    progress: state === 'completed' ? 100 : percent,
    note: note ?? undefined,
    attempt: retryCountsOf(history).failures + Number(uncounted),
    attempts: payload?.attempts ?? 1,
    key: payload?.key,
    requestId: payload?.requestId,
    worker: startedAt === undefined ? undefined : job.worker,
    runAt: state === 'pending' ? dateOf(job.dueAt) : undefined,
    startedAt: dateOf(startedAt),
    finishedAt: FINISHED.includes(state) ? dateOf(job.finishedAt) : undefined,
    errors: history.flatMap(({ error, attempt = 1, at }) =>
      error ? { ...error, attempt, at: new Date(at) } : [],
    ),
    timeline: [
      { type: 'pushed', at: createdAt },
      ...history.flatMap(toTimeline),
      ...latestSteps(job, uncounted),
    ],
  }
}

function endedInHistory({ state, startedAt = 0 }: StoredJob, history: HistoryEntry[]): boolean {
  const last = history.at(-1)
  return state === 'cancelled' && last !== undefined && last.type !== 'isolated' && last.at >= startedAt
}

function toTimeline({ type, at, attempt, startedAt, worker, error }: HistoryEntry): TimelineEntry[] {
  if (type === 'isolated') return []
  const entry: TimelineEntry = { type, at: new Date(at), attempt, message: error?.message }
  return startedAt === undefined
    ? [entry]
    : [{ type: 'started', at: new Date(startedAt), attempt, worker }, entry]
}

function latestSteps(job: StoredJob, started: boolean): TimelineEntry[] {
  const { state, worker, startedAt = 0, cancelRequestedAt, finishedAt = 0 } = job
  const steps: TimelineEntry[] = started ? [{ type: 'started', at: new Date(startedAt), worker }] : []
  if (cancelRequestedAt) steps.push({ type: 'cancel_requested', at: new Date(cancelRequestedAt) })
  if (state === 'completed' || state === 'failed' || state === 'cancelled') {
    steps.push({ type: state, at: new Date(finishedAt) })
  }
  return steps
}
