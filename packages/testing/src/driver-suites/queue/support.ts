import type { App } from '@atomicjs/core'
import type { defineJob, Job, JobOptions, JobRecord, JobState } from '@atomicjs/queue'
import { until } from '../runner.ts'

/** What the tests of a queue driver are given. The queue package is loaded only once they run. */
export interface QueueSuite {
  defineJob: typeof defineJob
  /** Boots an application with these jobs. Those of one test share their queue. */
  start: (...jobs: Job[]) => Promise<App>
  /** A job that adds its data to `seen`. */
  recorder: (name?: string, options?: JobOptions) => { seen: unknown[]; job: Job }
}

export function reaches(app: App, id: string, state: JobState): Promise<JobRecord> {
  return until(async () => {
    const job = await app.queue.find(id)
    return job?.state === state && job
  })
}

export async function total(app: App, state: JobState): Promise<number> {
  return (await app.queue.stats()).reduce((sum, counts) => sum + counts[state], 0)
}

/** Rejects with the signal's reason once it aborts. */
export function aborted(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason as Error)))
}

export function steps(job: JobRecord | undefined): string[] | undefined {
  return job?.timeline.map(({ type }) => type)
}
