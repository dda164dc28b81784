import type { Logger } from '@atomicjs/core'
import type { RunTracker } from '../run-tracker.ts'
import type { Plan } from '../plan.ts'
import { hasFailed, messageOf, type LastRun, type TaskResult } from '../result.ts'
import type { TaskContext } from '../task.ts'
import { TaskTimeoutError, withDeadline } from './deadline.ts'
import type { TaskLocks } from './locks.ts'

export interface RunContext {
  tracker: RunTracker
  locks: TaskLocks
  log: Logger
  redact(text: string): string
  onResult(result: TaskResult): unknown
  /** Aborts when a shutdown can wait no longer. */
  forcedStop: AbortSignal
  /** Takes work that outlasts the run's result, for shutdown to wait for. */
  trackLateWork(work: Promise<unknown>): void
}

const MAX_TEXT = 4000
/** Seconds that a dead process's lock stays, and so also how long a task may block the event loop and keep it. */
const LOCK_TTL = 300
/** Seconds that work which ignores its timeout goes on holding the lock. */
const MAX_OVERRUN = 3600

type Outcome = Pick<TaskResult, 'state' | 'error' | 'reason'>

/** One run of one task. It never rejects: whatever goes wrong ends in its result or in the log. */
export class Run {
  readonly #plan: Plan
  readonly #dueAt: Date
  readonly #shared: RunContext
  readonly #startedAt = new Date()
  readonly #clock = performance.now()
  #output = ''
  #work: Promise<unknown> | undefined

  constructor(plan: Plan, dueAt: number, shared: RunContext) {
    this.#plan = plan
    this.#dueAt = new Date(dueAt)
    this.#shared = shared
  }

  /** `forced` passes over the task's conditions. */
  async perform(forced: boolean): Promise<TaskResult> {
    const outcome = await this.#attempt(forced).catch(failure)
    const result: TaskResult = {
      name: this.#plan.name,
      dueAt: this.#dueAt,
      startedAt: this.#startedAt,
      duration: Math.round(performance.now() - this.#clock) / 1000,
      output: this.#output || undefined,
      ...outcome,
    }
    this.#report(result)
    if (result.state !== 'skipped') await this.#conclude(result)
    return result
  }

  async #attempt(forced: boolean): Promise<Outcome> {
    if (!forced && !(await this.#wanted())) return { state: 'skipped', reason: 'condition' }
    return this.#plan.exclusive ? this.#executeAlone() : this.#execute()
  }

  async #wanted(): Promise<boolean> {
    if (!this.#plan.allows(this.#dueAt.getTime())) return false
    return this.#limited(async (context) => {
      for (const { test, wanted } of this.#plan.conditions)
        if (Boolean(await test(context)) !== wanted) return false
      return true
    })
  }

  /** Work that has timed out may still be going. Its result is given at once, while the lock waits for its end. */
  #executeAlone(): Promise<Outcome> {
    const { locks, forcedStop } = this.#shared
    return new Promise((resolve, reject) => {
      let outcome: Outcome = { state: 'skipped', reason: 'overlap' }
      const hold = async (lost: AbortSignal): Promise<void> => {
        outcome = await this.#execute(lost)
        if (outcome.state !== 'timed_out') return
        resolve(outcome)
        await withDeadline(MAX_OVERRUN, [forcedStop], async () => this.#work).catch(() => undefined)
      }
      const held = locks.tryWithLock(`schedule:${this.#plan.name}`, hold, { ttl: LOCK_TTL })
      this.#shared.trackLateWork(held.then(() => resolve(outcome), reject))
    })
  }

  async #execute(...signals: AbortSignal[]): Promise<Outcome> {
    const print = (text: string): void => void (this.#output = (this.#output + text).slice(-MAX_TEXT))
    const steps = async (context: TaskContext): Promise<Outcome> => {
      for (const callback of this.#plan.before) await callback(context)
      context.signal.throwIfAborted()
      await this.#plan.work(context, print)
      return { state: 'succeeded' }
    }
    await this.#record('running')
    const outcome = await this.#limited((context) => (this.#work = steps(context)), signals).catch(failure)
    // An aborted program is being killed. Waiting for that keeps it from outliving this process.
    if (this.#plan.kind === 'exec' && this.#work)
      await withDeadline(2, [], async () => this.#work).catch(() => undefined)
    return outcome
  }

  async #conclude(result: TaskResult): Promise<void> {
    await this.#record(result.state as LastRun['state'], result)
    const unwanted = hasFailed(result) ? 'success' : 'failure'
    const callbacks = this.#plan.afterwards
      .filter(({ on }) => on !== unwanted)
      .map(({ callback }) => callback)
    for (const callback of [...callbacks, (ended: TaskResult) => this.#shared.onResult(ended)]) {
      await this.#limited(async () => callback(result)).catch((error: unknown) =>
        this.#shared.log.error(`A callback of the task ${result.name} failed: ${messageOf(error)}`, {
          error,
        }),
      )
    }
  }

  async #record(state: LastRun['state'], result?: TaskResult): Promise<void> {
    const { tracker, log } = this.#shared
    const clean = (text: string): string => this.#shared.redact(text).slice(0, MAX_TEXT)
    const run = {
      state,
      startedAt: this.#startedAt,
      duration: result?.duration ?? null,
      error: result && hasFailed(result) ? clean(messageOf(result.error)) : null,
      output: result?.output ? clean(result.output) : null,
    }
    await tracker
      .record(this.#plan, run)
      .catch((error: unknown) =>
        log.warn(`The run of ${this.#plan.name} was not recorded: ${messageOf(error)}`),
      )
  }

  #report({ name, state, duration, error, output, reason }: TaskResult): void {
    const { log } = this.#shared
    const context = { task: name, dueAt: this.#dueAt, duration }
    if (state === 'succeeded') log.info(`The task ${name} succeeded`, context)
    else if (reason === 'overlap')
      log.warn(`The task ${name} was skipped: its last run is still going`, context)
    else if (reason) log.debug(`The task ${name} was skipped by a condition`, context)
    else log.error(`The task ${name} failed: ${messageOf(error)}`, { ...context, error, output })
  }

  #limited<T>(work: (context: TaskContext) => Promise<T>, signals: AbortSignal[] = []): Promise<T> {
    const { name, timeout } = this.#plan
    return withDeadline(timeout, [this.#shared.forcedStop, ...signals], (signal) =>
      work({ name, dueAt: this.#dueAt, signal }),
    )
  }
}

function failure(error: unknown): Outcome {
  return { state: error instanceof TaskTimeoutError ? 'timed_out' : 'failed', error }
}
