import type { JobState } from '../drivers/driver.ts'
import type { JobContext } from '../jobs/define-job.ts'
import { messageOf } from '../jobs/errors.ts'
import type { StoredError } from '../jobs/history.ts'
import type { JobEvent, WorkerContext } from '../worker-context.ts'

const MAX_RESULT = 64 * 1024

/** The work is done, so a result that cannot be kept is no reason to do it again. */
export function encodeResult(
  result: unknown,
  { id, name }: JobEvent,
  { log }: WorkerContext,
): string | undefined {
  if (result == null) return undefined
  try {
    const text = JSON.stringify(result) as string | undefined
    if (Buffer.byteLength(text ?? '') <= MAX_RESULT) return text
  } catch {}
  log.warn(`The job "${name}" completed, but its result was not kept. Return up to 64 KB of JSON.`, {
    job: id,
  })
  return undefined
}

export function describeError(error: unknown, { app }: WorkerContext): StoredError {
  const { name, stack, cause } = Object(error) as Partial<Error>
  const clean = (text: string, length: number): string =>
    (app?.log.redactor.text(text) ?? text).slice(0, length)
  const causedBy = cause === undefined ? '' : `\nCaused by: ${messageOf(cause)}`
  return {
    name: typeof name === 'string' ? name.slice(0, 100) : 'Error',
    message: clean(messageOf(error), 2000),
    stack: typeof stack === 'string' ? clean(stack, 3500) + clean(causedBy, 500) : undefined,
  }
}

interface UnfinishedAttempt {
  /** Undefined if the ending was refused. */
  state: JobState | undefined
  event: JobEvent
  error: unknown
  dueAt: number
  context: JobContext
}

/** Logs and announces an attempt that did not complete. Never rejects. */
export async function announceUnfinished(
  { state, event, error, dueAt, context }: UnfinishedAttempt,
  workerContext: WorkerContext,
): Promise<void> {
  const { log, jobs } = workerContext
  const job = `The job "${event.name}"`
  const facts = { job: event.id, queue: event.queue, attempt: event.attempt }
  if (state === undefined) {
    log.warn(
      `${job} lost its lease, so this worker's outcome was discarded. Look for an outage or a blocked event loop.`,
      facts,
    )
  } else if (state === 'cancelled') {
    await workerContext.emit('job.cancelled', event)
  } else if (state === 'failed') {
    log.error(`${job} failed: ${messageOf(error)}`, { ...facts, error })
    try {
      await jobs.get(event.name)?.failed?.(event.data, error, context)
    } catch (thrown) {
      log.error(`${job} has a failed() that threw: ${messageOf(thrown)}`, { ...facts, error: thrown })
    }
    await workerContext.emit('job.failed', { ...event, error })
  } else {
    log.warn(`${job} will run again: ${messageOf(error)}`, facts)
    await workerContext.emit('job.retrying', { ...event, error, runAt: new Date(dueAt) })
  }
}
