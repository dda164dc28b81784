import { AtomicError } from '@atomicjs/errors'
import type { Claim, Ending, JobState, Source } from '../drivers/driver.ts'
import type { Job } from '../jobs/define-job.ts'
import { isPermanent, JobAbortedError, messageOf, PermanentError } from '../jobs/errors.ts'
import {
  extendHistory,
  standingOf,
  type HistoryEntry,
  type Standing,
  type StoredError,
} from '../jobs/history.ts'
import { backoffAfter, DEFAULTS } from '../jobs/options.ts'
import { decodePayload, type Payload } from '../jobs/payload.ts'
import type { JobEvent, Surroundings } from '../surroundings.ts'
import { Run } from './run.ts'

/** What the attempts on one queue share. */
export interface Workplace extends Surroundings {
  queue: string
  worker: string
  source: Source
  maxCrashes: number
  /** Resolves when no other suspect is running, to a function that lets the next one in. */
  isolate(): Promise<() => void>
}

const MAX_RESULT = 64 * 1024
const UNREADABLE: Payload = {
  v: 1,
  attempts: DEFAULTS.attempts,
  backoff: 60,
  timeout: 1,
  createdAt: 0,
  dueAt: 0,
}

/** One go at a claimed job: whether it may run, the run itself, and what its outcome means. */
export class Attempt {
  readonly claim: Claim
  ending: Ending | undefined
  readonly #place: Workplace
  readonly #ended: (attempt: Attempt) => void
  readonly #payload: Payload
  readonly #standing: Standing
  readonly #event: JobEvent
  readonly #run: Run
  #startedAt: number | undefined
  /** The result or the error. */
  #outcome: unknown
  #timer: NodeJS.Timeout | undefined
  #leave: (() => void) | undefined
  #progress: string | undefined
  #saving: Promise<void> | undefined

  constructor(claim: Claim, place: Workplace, ended: (attempt: Attempt) => void) {
    const { id, name } = (this.claim = claim)
    this.#place = place
    this.#ended = ended
    const { data, attempts } = (this.#payload = decodePayload(claim.payload) ?? UNREADABLE)
    this.#standing = standingOf(claim.history)
    const attempt = this.#standing.failures + 1
    this.#event = { id, name, queue: place.queue, data, attempt }
    this.#run = new Run({ id, attempt, attempts }, place.app, (percent, note) => this.#report(percent, note))
  }

  start(): void {
    void this.#traced(() => this.#perform())
  }

  /** A cancelled handler is waited for, so that `cancelled` means stopped. The others are left behind. */
  abort(reason: JobAbortedError['reason']): void {
    if (this.ending) return
    const error = new JobAbortedError(reason, this.#explain(reason))
    this.#run.abort(error)
    if (reason !== 'cancelled' || this.#startedAt === undefined) this.#fail(error)
  }

  /** Announces the ending once it is stored, or says that it was refused. */
  announce(state: JobState | undefined): Promise<void> | undefined {
    if (state !== 'completed') return this.#traced(() => this.#announceSetback(state))
    return this.#traced(() => this.#place.emit('job.completed', { ...this.#event, result: this.#outcome }))
  }

  #traced(work: () => Promise<void> | undefined): Promise<void> | undefined {
    const { requestId } = this.#payload
    return requestId && this.#place.app ? this.#place.app.trace(requestId, work) : work()
  }

  async #perform(): Promise<void> {
    try {
      const job = this.#admit()
      if (this.#standing.suspect) await this.#isolate()
      if (this.ending) return this.#leave?.()
      this.#startedAt = Date.now()
      this.#timer = setTimeout(() => this.abort('timeout'), this.#payload.timeout * 1000)
      void this.#place.emit('job.started', this.#event)
      const result = await job.handle(parse(job, this.#payload.data), this.#run.context)
      if (this.#run.aborted) throw this.#run.aborted
      this.#end({ claim: this.claim, state: 'completed', result: this.#encode(result) }, result)
    } catch (error) {
      this.#fail(error)
    }
  }

  /** A job that this release cannot run is retried, because during a deployment another worker may know it. */
  #admit(): Job {
    const { name } = this.claim
    const { crashes, retriedAt } = this.#standing
    const { ttl, dueAt } = this.#payload
    if (crashes >= this.#place.maxCrashes) {
      throw new PermanentError(
        `Its worker died or stopped responding ${crashes} times while running it. Look for a crash, a blocked event loop or a lack of memory.`,
      )
    }
    if (this.#payload === UNREADABLE)
      throw new AtomicError('It is stored in a form that this release cannot read. Update the worker.')
    if (ttl !== undefined && Date.now() > (retriedAt ?? dueAt) + ttl * 1000) {
      throw new PermanentError(`It expired: no worker could start it within its ttl of ${ttl} s.`)
    }
    const job = this.#place.jobs.get(name)
    if (job) return job
    throw new AtomicError(`This worker has no job named "${name}". Register it, and restart the worker.`)
  }

  /** Suspects run one at a time and leave a note first, so that only the guilty one is blamed for a crash. */
  async #isolate(): Promise<void> {
    this.#leave = await this.#place.isolate()
    if (this.ending) return
    this.claim.history = extendHistory(this.claim.history, { type: 'isolated', at: Date.now() })
    await this.#place.source.remember(this.claim).catch(() => this.abort('lost'))
  }

  #fail(error: unknown): void {
    const { claim } = this
    const { attempt } = this.#event
    const { attempts, backoff } = this.#payload
    const reason = this.#run.aborted?.reason
    if (reason === 'cancelled') return this.#end({ claim, state: 'cancelled', history: claim.history }, error)

    const at = Date.now()
    const entry: HistoryEntry = {
      type: 'interrupted',
      at,
      attempt,
      startedAt: this.#startedAt,
      worker: this.#place.worker,
    }
    if (reason === 'shutdown' || reason === 'lost') {
      return this.#end(
        { claim, state: 'pending', dueAt: at, history: extendHistory(claim.history, entry) },
        error,
      )
    }
    const history = extendHistory(claim.history, { ...entry, type: 'error', error: this.#describe(error) })
    if (isPermanent(error) || attempt >= attempts)
      return this.#end({ claim, state: 'failed', history }, error)
    this.#end(
      { claim, state: 'pending', history, dueAt: at + Math.round(backoffAfter(attempt, backoff) * 1000) },
      error,
    )
  }

  #end(ending: Ending, outcome: unknown): void {
    if (this.ending) return
    this.ending = ending
    this.#outcome = outcome
    clearTimeout(this.#timer)
    this.#leave?.()
    this.#ended(this)
  }

  async #announceSetback(state: JobState | undefined): Promise<void> {
    const { log, jobs } = this.#place
    const { id, name, queue, data, attempt } = this.#event
    const error = this.#outcome
    const job = `The job "${name}"`
    const context = { job: id, queue, attempt }
    if (state === undefined) {
      log.warn(
        `${job} lost its lease, so this worker's outcome was discarded. Look for an outage or a blocked event loop.`,
        context,
      )
    } else if (state === 'cancelled') {
      await this.#place.emit('job.cancelled', this.#event)
    } else if (state === 'failed') {
      log.error(`${job} failed: ${messageOf(error)}`, { ...context, error })
      try {
        await jobs.get(name)?.failed?.(data, error, this.#run.context)
      } catch (thrown) {
        log.error(`${job} has a failed() that threw: ${messageOf(thrown)}`, { ...context, error: thrown })
      }
      await this.#place.emit('job.failed', { ...this.#event, error })
    } else if (this.ending?.state === 'pending') {
      log.warn(`${job} will run again: ${messageOf(error)}`, context)
      await this.#place.emit('job.retrying', { ...this.#event, error, runAt: new Date(this.ending.dueAt) })
    }
  }

  /** One write at a time, of the latest value, however often the handler reports without waiting. */
  async #report(progress: number, note?: string): Promise<void> {
    if (this.ending) return
    const latest = (this.#progress = JSON.stringify([progress, note]))
    void this.#place.emit('job.progress', { ...this.#event, progress, note })
    const save = async (): Promise<void> => {
      if (this.#progress === latest) await this.#place.source.progress(this.claim, latest).catch(() => {})
    }
    await (this.#saving = this.#saving?.then(save) ?? save())
  }

  /** The work is done, so a result that cannot be kept is no reason to do it again. */
  #encode(result: unknown): string | undefined {
    if (result == null) return undefined
    try {
      const text = JSON.stringify(result) as string | undefined
      if (Buffer.byteLength(text ?? '') <= MAX_RESULT) return text
    } catch {}
    this.#place.log.warn(
      `The job "${this.claim.name}" completed, but its result was not kept. Return up to 64 KB of JSON.`,
      { job: this.claim.id },
    )
    return undefined
  }

  #describe(error: unknown): StoredError {
    const { name, stack, cause } = Object(error) as Partial<Error>
    const clean = (text: string, length: number): string =>
      (this.#place.app?.log.redactor.text(text) ?? text).slice(0, length)
    const causedBy = cause === undefined ? '' : `\nCaused by: ${messageOf(cause)}`
    return {
      name: typeof name === 'string' ? name.slice(0, 100) : 'Error',
      message: clean(messageOf(error), 2000),
      stack: typeof stack === 'string' ? clean(stack, 3500) + clean(causedBy, 500) : undefined,
    }
  }

  #explain(reason: JobAbortedError['reason']): string {
    return {
      timeout: `It did not finish within its timeout of ${this.#payload.timeout} s.`,
      cancelled: 'It was cancelled.',
      lost: 'Its worker lost its lease.',
      shutdown: 'Its worker shut down before it had finished.',
    }[reason]
  }
}

function parse(job: Job, data: unknown): unknown {
  try {
    return job.schema ? job.schema.parse(data) : data
  } catch (cause) {
    throw new PermanentError(`Its data does not fit its schema: ${messageOf(cause)}`, { cause })
  }
}
