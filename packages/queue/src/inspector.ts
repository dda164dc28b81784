import { setImmediate } from 'node:timers/promises'
import { HttpError } from '@atomicjs/errors'
import {
  FINISHED,
  JOB_STATES,
  type JobFilter,
  type JobState,
  type QueueCounts,
  type QueueDriver,
  type StoredJob,
  type WorkerReport,
} from './drivers/driver.ts'
import { extendHistory, parseHistory } from './jobs/history.ts'
import { isJobId } from './jobs/job-ids.ts'
import { toRecord, type JobRecord } from './jobs/job-record.ts'
import { DEFAULTS, isName } from './jobs/options.ts'

export interface ListOptions extends JobFilter {
  /** From 1 to 200, and 50 by default. */
  limit?: number
  /** The `next` of the page before. */
  cursor?: string
}

export interface QueueStats extends Omit<QueueCounts, 'oldestDueAt'> {
  /** Seconds that the longest-waiting due job has waited. */
  oldestWait: number
}

export interface WorkerInfo extends Omit<WorkerReport, 'startedAt' | 'seenAt'> {
  startedAt: Date
  seenAt: Date
}

/** Seconds for which finished jobs are kept. Cancelled ones count as failed. */
export interface Retention {
  keepCompleted?: number
  keepFailed?: number
}

const MAX_PAGE = 200

/** Looking at stored jobs and changing their course. Refusals are `HttpError`s, so a route can pass them on. */
export abstract class Inspector {
  readonly #retention: Retention

  /** @internal */
  constructor(retention: Retention) {
    this.#retention = retention
  }

  /** @internal */
  protected abstract driver(): Promise<QueueDriver>
  /** @internal */
  protected abstract notify(queue: string, change: 'due' | 'cancelled'): Promise<void> | void

  async find(id: string): Promise<JobRecord | undefined> {
    const job = isJobId(id) ? await (await this.driver()).find(id) : undefined
    return job && toRecord(job)
  }

  /** A page of jobs, the newest first. */
  async list({ limit = 50, cursor, ...filter }: ListOptions = {}): Promise<{
    jobs: JobRecord[]
    next: string | undefined
  }> {
    const { state, queue, name } = filter
    if (state && !JOB_STATES.includes(state))
      throw new HttpError(400, `The state must be one of ${JOB_STATES.join(', ')}.`)
    if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE) {
      throw new HttpError(400, `The limit must be a whole number from 1 to ${MAX_PAGE}.`)
    }
    if (cursor && !isJobId(cursor))
      throw new HttpError(400, 'The cursor must be the "next" of an earlier page.')
    if ((queue && !isName('queue', queue)) || (name && !isName('job', name)))
      return { jobs: [], next: undefined }

    const jobs = await (await this.driver()).list(filter, limit + 1, cursor || undefined)
    return {
      jobs: jobs.slice(0, limit).map(toRecord),
      next: jobs.length > limit ? jobs[limit - 1]?.id : undefined,
    }
  }

  /** The counts of each queue that has jobs. */
  async stats(): Promise<QueueStats[]> {
    const queues = await (await this.driver()).counts()
    return queues
      .map(({ oldestDueAt = Infinity, ...counts }) => ({
        ...counts,
        oldestWait: Math.max(0, Date.now() - oldestDueAt) / 1000,
      }))
      .sort((a, b) => (a.queue < b.queue ? -1 : 1))
  }

  /** The workers that are alive, in all processes. */
  async workers(): Promise<WorkerInfo[]> {
    const reports = await (await this.driver()).workers()
    return reports
      .sort((a, b) => a.startedAt - b.startedAt)
      .map((report) => ({
        ...report,
        startedAt: new Date(report.startedAt),
        seenAt: new Date(report.seenAt),
      }))
  }

  /** Cancels a pending job, or asks a running one to stop. Resolves to `cancelled` or `cancel_requested`. */
  async cancel(id: string): Promise<JobState> {
    const job = await this.#stored(id)
    const state = await (await this.driver()).cancel(job)
    if (!state) throw await this.#refusal(id, 'Only a pending or running job can be cancelled.')
    await this.notify(job.queue, 'cancelled')
    return state
  }

  /** Gives a failed or cancelled job all its attempts again. Its earlier errors stay. */
  async retry(id: string): Promise<void> {
    const job = await this.#stored(id)
    const history = extendHistory(parseHistory(job.history), { type: 'retried', at: Date.now() })
    const retried =
      (job.state === 'failed' || job.state === 'cancelled') &&
      (await (await this.driver()).retry(job, history))
    if (!retried) throw await this.#refusal(id, 'Only a failed or cancelled job can be retried.')
    await this.notify(job.queue, 'due')
  }

  /** Removes a job that is not running. */
  async delete(id: string): Promise<void> {
    const job = await this.#stored(id)
    if (!(await (await this.driver()).delete(job)))
      throw await this.#refusal(id, 'Cancel it, and delete it once it has stopped.')
  }

  /** Removes the finished jobs that have been kept long enough, in small steps. Resolves to their number. */
  async prune(retention: Retention = {}): Promise<number> {
    const driver = await this.driver()
    let removed = 0
    for (const state of FINISHED) {
      const keep = state === 'completed' ? 'keepCompleted' : 'keepFailed'
      const seconds = retention[keep] ?? this.#retention[keep] ?? DEFAULTS[keep]
      if (!(seconds >= 0)) throw new HttpError(400, `${keep} must be a number of seconds, 0 or more.`)
      const before = Math.max(0, Math.round(Date.now() - seconds * 1000))
      for (let count; (count = await driver.prune(state, before)); await setImmediate()) removed += count
    }
    return removed
  }

  async #stored(id: string): Promise<StoredJob> {
    const job = isJobId(id) ? await (await this.driver()).find(id) : undefined
    if (job) return job
    throw new HttpError(
      404,
      `There is no job ${JSON.stringify(String(id).slice(0, 40))}. It may have been pruned or deleted.`,
    )
  }

  async #refusal(id: string, advice: string): Promise<HttpError> {
    return new HttpError(409, `The job ${id} is ${(await this.#stored(id)).state}. ${advice}`)
  }
}
