import type { Claim, Ending, JobState, Source } from '../drivers/driver.ts'
import { isPermanent, JobAbortedError } from '../jobs/errors.ts'
import { extendHistory, retryCountsOf, type HistoryEntry, type RetryCounts } from '../jobs/history.ts'
import { backoffAfter } from '../jobs/options.ts'
import { decodePayload, type Payload } from '../jobs/payload.ts'
import type { JobEvent, WorkerContext } from '../worker-context.ts'
import { admit, UNREADABLE } from './admit.ts'
import { announceUnfinished, describeError, encodeResult } from './outcomes.ts'
import { Run } from './run.ts'

/** What the attempts on one queue share. */
export interface AttemptContext extends WorkerContext {
  queue: string
  worker: string
  source: Source
  maxCrashes: number
  /**
   * Waits until no other job that is suspected of crashing workers is running. Resolves to a function that
   * lets the next one start.
   */
  isolate(): Promise<() => void>
}

/** One go at a claimed job: whether it may run, the run itself, and what its outcome means. */
export class Attempt {
  readonly claim: Claim
  ending: Ending | undefined
  readonly #shared: AttemptContext
  readonly #ended: (attempt: Attempt) => void
  readonly #payload: Payload
  readonly #standing: RetryCounts
  readonly #event: JobEvent
  readonly #run: Run
  #startedAt: number | undefined
  /** The result or the error. */
  #outcome: unknown
  #timer: NodeJS.Timeout | undefined
  #leave: (() => void) | undefined
  #progress: string | undefined
  #saving: Promise<void> | undefined

  constructor(claim: Claim, shared: AttemptContext, ended: (attempt: Attempt) => void) {
    const { id, name } = (this.claim = claim)
    this.#shared = shared
    this.#ended = ended
    const { data, attempts } = (this.#payload = decodePayload(claim.payload) ?? UNREADABLE)
    this.#standing = retryCountsOf(claim.history)
    const attempt = this.#standing.failures + 1
    this.#event = { id, name, queue: shared.queue, data, attempt }
    this.#run = new Run({ id, attempt, attempts }, shared.app, (percent, note) => this.#report(percent, note))
  }

  start(): void {
    void this.#traced(() => this.#perform())
  }

  /**
   * After a cancellation the attempt ends only when its handler has stopped, so that `cancelled` is true. For
   * any other reason it ends at once.
   */
  abort(reason: JobAbortedError['reason']): void {
    if (this.ending) return
    const error = new JobAbortedError(reason, this.#explain(reason))
    this.#run.abort(error)
    if (reason !== 'cancelled' || this.#startedAt === undefined) this.#fail(error)
  }

  /** Announces the ending once it is stored, or says that it was refused. */
  announce(state: JobState | undefined): Promise<void> | undefined {
    // The next suspect may start only now. Had it crashed the worker before this ending was stored, this job
    // would be blamed too.
    this.#leave?.()
    const [event, outcome, shared] = [this.#event, this.#outcome, this.#shared]
    if (state === 'completed')
      return this.#traced(() => shared.emit('job.completed', { ...event, result: outcome }))
    const dueAt = this.ending?.state === 'pending' ? this.ending.dueAt : 0
    return this.#traced(() =>
      announceUnfinished({ state, event, error: outcome, dueAt, context: this.#run.context }, shared),
    )
  }

  #traced(work: () => Promise<void> | undefined): Promise<void> | undefined {
    const { requestId } = this.#payload
    return requestId && this.#shared.app ? this.#shared.app.trace(requestId, work) : work()
  }

  async #perform(): Promise<void> {
    try {
      const [job, data] = admit(this.claim.name, this.#payload, this.#standing, this.#shared)
      if (this.#standing.suspect) await this.#isolate()
      if (this.ending) return this.#leave?.()
      this.#startedAt = Date.now()
      this.#timer = setTimeout(() => this.abort('timeout'), this.#payload.timeout * 1000)
      void this.#shared.emit('job.started', this.#event)
      const result = await job.handle(data, this.#run.context)
      if (this.#run.aborted) throw this.#run.aborted
      this.#end(
        { claim: this.claim, state: 'completed', result: encodeResult(result, this.#event, this.#shared) },
        result,
      )
    } catch (error) {
      this.#fail(error)
    }
  }

  /**
   * Jobs that are suspected of crashing workers run one at a time, and each records that it has started, so
   * the next crash is blamed on the right one.
   */
  async #isolate(): Promise<void> {
    this.#leave = await this.#shared.isolate()
    if (this.ending) return
    this.claim.history = extendHistory(this.claim.history, { type: 'isolated', at: Date.now() })
    await this.#shared.source.remember(this.claim).catch(() => this.abort('lost'))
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
      worker: this.#shared.worker,
    }
    if (reason === 'shutdown' || reason === 'lost') {
      return this.#end(
        { claim, state: 'pending', dueAt: at, history: extendHistory(claim.history, entry) },
        error,
      )
    }
    const history = extendHistory(claim.history, {
      ...entry,
      type: 'error',
      error: describeError(error, this.#shared),
    })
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
    this.#ended(this)
  }

  /** One write at a time, of the latest value, however often the handler reports without waiting. */
  async #report(progress: number, note?: string): Promise<void> {
    if (this.ending) return
    const latest = (this.#progress = JSON.stringify([progress, note]))
    void this.#shared.emit('job.progress', { ...this.#event, progress, note })
    const save = async (): Promise<void> => {
      if (this.#progress === latest) await this.#shared.source.progress(this.claim, latest).catch(() => {})
    }
    await (this.#saving = this.#saving?.then(save) ?? save())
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
