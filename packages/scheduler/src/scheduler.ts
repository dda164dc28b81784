import type { Logger } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { ScheduledTask } from 'node-cron'
import { RunTracker, statusOf } from './run-tracker.ts'
import { planAll, type Defaults, type Plan } from './plan.ts'
import { messageOf, type TaskResult, type TaskStatus } from './result.ts'
import type { ExecOptions } from './running/exec.ts'
import { LocalLocks, type TaskLocks } from './running/locks.ts'
import { Runner } from './running/runner.ts'
import { MemoryStore } from './stores/memory.ts'
import type { SchedulerStore } from './stores/store.ts'
import { Task, type TaskContext } from './task.ts'
import { startOfMinute } from './timing/due.ts'
import {
  callWork,
  execWork,
  jobWork,
  type DefinedJob,
  type JobArguments,
  type JobOptions,
  type TaskQueue,
} from './work.ts'

export interface SchedulerOptions extends Defaults {
  /** In memory unless given, which suits a single process only. */
  store?: SchedulerStore
  locks?: TaskLocks
  /** Gives the queue that `job` pushes to. */
  queue?(): TaskQueue | undefined
  /** Asked at each tick. While it is true tasks wait, and then catch up as after any other gap. */
  inMaintenance?(): boolean | Promise<boolean>
  /** Where `exec` runs programs. */
  cwd?: string
  log?: Logger
  /** Masks secrets in the errors and output that are stored. */
  redact?: (text: string) => string
  /** Told of every run that was not skipped. */
  onResult?: (result: TaskResult) => unknown
}

/** Recurring tasks. Schedulers that share a store run each slot once between them. */
export class Scheduler {
  readonly #options: SchedulerOptions
  readonly #tracker: RunTracker
  readonly #locks: TaskLocks
  readonly #log: Logger
  readonly #tasks: Task[] = []
  #plans: Plan[] = []
  #runner: Runner
  #clock: Promise<ScheduledTask> | undefined

  constructor(options: SchedulerOptions = {}) {
    this.#options = options
    this.#tracker = new RunTracker(options.store ?? new MemoryStore())
    this.#locks = options.locks ?? new LocalLocks()
    this.#log = options.log ?? { ...console, debug() {}, info() {} }
    this.#runner = this.#newRunner()
  }

  /** Schedules a function. It fails by throwing. */
  call(work: (context: TaskContext) => unknown): Task {
    return this.#add(new Task(callWork(work)))
  }

  /** Schedules a push to the queue. The run succeeds once the job is stored. */
  job<Data>(job: DefinedJob<Data>, ...rest: JobArguments<NoInfer<Data>>): Task
  job(name: string, data?: unknown, options?: JobOptions): Task
  job(job: string | { name: string }, data?: unknown, options: JobOptions = {}): Task {
    return this.#add(new Task(jobWork(job, data, options, () => this.#options.queue?.())))
  }

  /** Schedules a program, with no shell. It fails by exiting with anything but 0. */
  exec(command: string, args: readonly string[] = [], options: ExecOptions = {}): Task {
    return this.#add(new Task(execWork(command, args, options, this.#options.cwd)))
  }

  /** The tasks' names. Throws, naming the task, if one is invalid. */
  get names(): string[] {
    return this.#planned().map(({ name }) => name)
  }

  /** Each task with its next run and its last result, whichever process ran it. */
  async status(now: Date = new Date()): Promise<TaskStatus[]> {
    const records = await this.#tracker.records()
    return this.#planned().map((plan) => statusOf(plan, records.get(plan.name), instantOf(now)))
  }

  /** Runs a task now, whatever its schedule and conditions say. It still does not overlap, if so declared. */
  async run(name: string): Promise<TaskResult> {
    const plan = this.#planned().find((each) => each.name === name)
    if (plan) return this.#runner.run(plan, Date.now(), { forced: true })
    const known =
      this.names.length > 0 ? `There are: ${this.names.join(', ')}.` : 'Add one to routes/schedule.ts.'
    throw new AtomicError(`No scheduled task is named ${JSON.stringify(name)}. ${known}`)
  }

  /** For tests: runs the tasks due in the minute of `at`. It claims nothing, so any time can be tried, and again. */
  async runDue(at: Date): Promise<TaskResult[]> {
    const slot = startOfMinute(instantOf(at))
    const due = this.#planned().filter(({ timetable }) => timetable.next(slot - 1) === slot)
    return Promise.all(due.map((plan) => this.#runner.run(plan, slot)))
  }

  /** Claims and runs what has fallen due and no scheduler has taken. Rejects only if the store fails. */
  async tick(now: Date = new Date()): Promise<TaskResult[]> {
    return this.#runner.tick(this.#planned(), instantOf(now), () => this.#options.inMaintenance?.() ?? false)
  }

  /** Ticks now, and then at the start of every minute. */
  async start(): Promise<void> {
    this.#planned()
    await (this.#clock ??= this.#startClock())
  }

  /** Stops ticking, and gives running tasks `timeout` seconds before it aborts them. */
  async stop({ timeout = 25 }: { timeout?: number } = {}): Promise<void> {
    const clock = this.#clock
    this.#clock = undefined
    const runner = this.#runner
    await Promise.all([runner.stop(timeout), clock?.then((task) => task.destroy())])
    // Again, in case the clock began a tick while it was being stopped.
    await runner.stop(timeout)
    this.#runner = this.#newRunner()
  }

  async #startClock(): Promise<ScheduledTask> {
    const tick = (): void =>
      void this.tick().catch((error: unknown) =>
        this.#log.error(
          `The scheduler could not claim its tasks, and tries again in a minute: ${messageOf(error)}`,
        ),
      )
    const { schedule } = await import('node-cron')
    // node-cron drops a beat that is over a second late, unless told that any lateness will do.
    const options = { timezone: 'UTC', missedExecutionTolerance: 60_000, suppressMissedWarning: true }
    const clock = schedule('* * * * *', tick, options)
    tick()
    return clock
  }

  #add(task: Task): Task {
    this.#tasks.push(task)
    return task
  }

  #planned(): Plan[] {
    if (this.#plans.length !== this.#tasks.length) this.#plans = planAll(this.#tasks, this.#options)
    return this.#plans
  }

  #newRunner(): Runner {
    const { redact = (text: string) => text, onResult = () => undefined } = this.#options
    return new Runner({ tracker: this.#tracker, locks: this.#locks, log: this.#log, redact, onResult })
  }
}

function instantOf(date: Date): number {
  const instant = date?.getTime?.()
  if (Number.isFinite(instant)) return instant
  throw new AtomicError(`The scheduler needs a valid Date, and got ${String(date)}.`)
}
