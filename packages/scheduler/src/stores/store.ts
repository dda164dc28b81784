import type { LastRun } from '../result.ts'

/** Where a task has got to. Times are Unix milliseconds. */
export interface Position {
  /** The expression and zone that `claimed` was reached under. */
  schedule: string
  /** Every slot up to this instant has been claimed by a scheduler. */
  claimed: number
  nextRun: number
}

export interface TaskRecord extends Position {
  name: string
  lastRun: LastRun | null
}

/** What schedulers share. `claim` and `reset` must be atomic among all of them. */
export interface SchedulerStore {
  all(): Promise<TaskRecord[]>
  /** Does nothing if the task is known. */
  add(name: string, position: Position): Promise<void>
  /** Moves the task forward. True for the one caller that did. */
  claim(name: string, position: Position): Promise<boolean>
  /** Moves the task anywhere, unless it has moved since `claimed` was read. */
  reset(name: string, claimed: number, position: Position): Promise<void>
  /** Does nothing if a run that started later has been recorded. */
  record(name: string, run: LastRun): Promise<void>
}
