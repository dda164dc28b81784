import { AtomicError } from '@atomicjs/errors'
import type { Job } from '../jobs/define-job.ts'
import { messageOf, PermanentError } from '../jobs/errors.ts'
import type { RetryCounts } from '../jobs/history.ts'
import { DEFAULTS } from '../jobs/options.ts'
import type { Payload } from '../jobs/payload.ts'

/** Stands in for a payload that cannot be decoded. */
export const UNREADABLE: Payload = {
  v: 1,
  attempts: DEFAULTS.attempts,
  backoff: 60,
  timeout: 1,
  createdAt: 0,
  dueAt: 0,
}

/**
 * Finds the job and its data, or throws why this attempt must not run. An unknown job or format is retried,
 * because during a deployment another worker may know it.
 */
export function admit(
  name: string,
  payload: Payload,
  { crashes, retriedAt }: RetryCounts,
  shared: { jobs: ReadonlyMap<string, Job>; maxCrashes: number },
): [Job, unknown] {
  if (crashes >= shared.maxCrashes) {
    throw new PermanentError(
      `Its worker died or stopped responding ${crashes} times while running it. Look for a crash, a blocked event loop or a lack of memory.`,
    )
  }
  if (payload === UNREADABLE)
    throw new AtomicError('It is stored in a form that this release cannot read. Update the worker.')
  const { ttl, dueAt, data } = payload
  if (ttl !== undefined && Date.now() > (retriedAt ?? dueAt) + ttl * 1000) {
    throw new PermanentError(`It expired: no worker could start it within its ttl of ${ttl} s.`)
  }
  const job = shared.jobs.get(name)
  if (!job)
    throw new AtomicError(`This worker has no job named "${name}". Register it, and restart the worker.`)
  try {
    return [job, job.schema ? job.schema.parse(data) : data]
  } catch (cause) {
    throw new PermanentError(`Its data does not fit its schema: ${messageOf(cause)}`, { cause })
  }
}
