import type { TaskResult } from './result.ts'
import { Frequency } from './timing/frequency.ts'

export interface TaskContext {
  name: string
  /** When this run was due, which is earlier than now if it is late. */
  dueAt: Date
  /** Aborts at the timeout, and when a shutdown can wait no longer. */
  signal: AbortSignal
}

type Condition = (context: TaskContext) => unknown
type Callback = (result: TaskResult) => unknown

/** What the fluent calls have set on a task, before it is validated. */
export interface Draft {
  kind: 'call' | 'job' | 'exec'
  /** Its name unless one is given. */
  label: string
  work(context: TaskContext, print: (text: string) => void): unknown
  /** Throws if the work could never run. */
  check(): void
  name?: string
  description?: string
  timezone?: string
  timeout?: number
  catchUp?: number
  exclusive?: boolean
  evenInMaintenance?: boolean
  windows: { from: string; to: string; inside: boolean }[]
  conditions: { test: Condition; wanted: boolean }[]
  before: Condition[]
  afterwards: { on: 'success' | 'failure' | 'either'; callback: Callback }[]
}

/** A recurring task, as `call`, `job` and `exec` return it. */
export class Task extends Frequency {
  /** @internal */
  readonly draft: Draft

  /** @internal */
  constructor(work: Pick<Draft, 'kind' | 'label' | 'work' | 'check'>) {
    super()
    this.draft = { ...work, windows: [], conditions: [], before: [], afterwards: [] }
  }

  /** What commands, logs and the stored record know the task by. */
  name(name: string): this {
    return this.#set({ name })
  }

  description(description: string): this {
    return this.#set({ description })
  }

  /** An IANA name such as `Europe/Kyiv`. */
  timezone(timezone: string): this {
    return this.#set({ timezone })
  }

  /** Seconds after which a run counts as failed and is told to stop. */
  timeout(seconds: number): this {
    return this.#set({ timeout: seconds })
  }

  /** How many seconds late a run may still start, after no scheduler was running. */
  catchUp(seconds: number): this {
    return this.#set({ catchUp: seconds })
  }

  /** Skips a run while an earlier one is still going, on any machine. */
  withoutOverlapping(): this {
    return this.#set({ exclusive: true })
  }

  /** Keeps to its schedule while the site is down, when other tasks wait. */
  evenInMaintenance(): this {
    return this.#set({ evenInMaintenance: true })
  }

  when(test: Condition): this {
    this.draft.conditions.push({ test, wanted: true })
    return this
  }

  skip(test: Condition): this {
    this.draft.conditions.push({ test, wanted: false })
    return this
  }

  /** Runs only from one time of day to another, both included. The span may cross midnight. */
  between(from: string, to: string): this {
    this.draft.windows.push({ from, to, inside: true })
    return this
  }

  unlessBetween(from: string, to: string): this {
    this.draft.windows.push({ from, to, inside: false })
    return this
  }

  /** If it throws, the run fails without starting the work. */
  before(callback: (context: TaskContext) => unknown): this {
    this.draft.before.push(callback)
    return this
  }

  /** Called after every run that was not skipped. */
  after(callback: Callback): this {
    this.draft.afterwards.push({ on: 'either', callback })
    return this
  }

  onSuccess(callback: Callback): this {
    this.draft.afterwards.push({ on: 'success', callback })
    return this
  }

  onFailure(callback: Callback): this {
    this.draft.afterwards.push({ on: 'failure', callback })
    return this
  }

  #set(changes: Partial<Draft>): this {
    Object.assign(this.draft, changes)
    return this
  }
}
