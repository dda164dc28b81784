import { setMaxListeners } from 'node:events'
import { AtomicError } from '@atomicjs/errors'
import type { Plan } from '../plan.ts'
import type { TaskResult } from '../result.ts'
import type { TaskRecord } from '../stores/store.ts'
import { Run, type RunContext } from './run.ts'

/** Claims and runs slots, and knows what is under way. One that has been stopped claims no more. */
export class Runner {
  readonly #shared: RunContext
  readonly #forcedStop = new AbortController()
  readonly #underWay = new Set<Promise<unknown>>()
  #stopping = false

  constructor(shared: Omit<RunContext, 'forcedStop' | 'trackLateWork'>) {
    setMaxListeners(0, this.#forcedStop.signal)
    this.#shared = {
      ...shared,
      forcedStop: this.#forcedStop.signal,
      trackLateWork: (work) => void this.#track(work),
    }
  }

  run(plan: Plan, dueAt: number, { forced = false } = {}): Promise<TaskResult> {
    return this.#track(new Run(plan, dueAt, this.#shared).perform(forced))
  }

  /** Tasks run side by side, and one task's slots in order. */
  tick(
    all: readonly Plan[],
    now: number,
    inMaintenance: () => boolean | Promise<boolean>,
  ): Promise<TaskResult[]> {
    const work = async (): Promise<TaskResult[]> => {
      const plans = (await inMaintenance()) ? all.filter((plan) => plan.evenInMaintenance) : all
      const records = await this.#shared.tracker.records()
      const settled = await Promise.allSettled(
        plans.map((plan) => this.#settle(plan, records.get(plan.name), now)),
      )
      return settled.flatMap((outcome) => {
        if (outcome.status === 'rejected') throw outcome.reason
        return outcome.value
      })
    }
    return this.#track(work())
  }

  /** Waits for running tasks, and aborts those still going after so many seconds. */
  async stop(seconds: number): Promise<void> {
    this.#stopping = true
    const reason = new AtomicError(
      'The process shut down before the task had finished. Raise SHUTDOWN_TIMEOUT.',
    )
    const timer = setTimeout(() => this.#forcedStop.abort(reason), seconds * 1000)
    while (this.#underWay.size > 0) await Promise.allSettled(this.#underWay)
    clearTimeout(timer)
  }

  async #settle(plan: Plan, record: TaskRecord | undefined, now: number): Promise<TaskResult[]> {
    const { tracker, log } = this.#shared
    const results: TaskResult[] = []
    for (const slot of await tracker.owed(plan, record, now)) {
      if (this.#stopping || !(await tracker.claim(plan, slot))) continue
      if (now - slot <= plan.catchUp * 1000) results.push(await this.run(plan, slot))
      else
        log.warn(
          `The task ${plan.name} missed its run of ${new Date(slot).toISOString()}: no scheduler was running.`,
        )
    }
    return results
  }

  #track<T>(work: Promise<T>): Promise<T> {
    const forget = (): void => void this.#underWay.delete(work)
    this.#underWay.add(work)
    work.then(forget, forget)
    return work
  }
}
