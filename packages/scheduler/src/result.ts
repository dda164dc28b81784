/** How one run of a task went. */
export interface TaskResult {
  name: string
  /** A `timed_out` run has failed too. */
  state: 'succeeded' | 'failed' | 'timed_out' | 'skipped'
  /** When it was due. For a run started by hand, when that was. */
  dueAt: Date
  startedAt: Date
  /** In seconds. */
  duration: number
  error?: unknown
  /** The end of what an `exec` task printed. */
  output?: string
  /** Why it was skipped. */
  reason?: 'condition' | 'overlap'
}

/** The latest run that was not skipped. One whose process died shows as `interrupted` once its timeout has passed. */
export interface LastRun {
  state: 'running' | 'interrupted' | 'succeeded' | 'failed' | 'timed_out'
  startedAt: Date
  /** In seconds. */
  duration: number | null
  error: string | null
  output: string | null
}

export interface TaskStatus {
  name: string
  description: string | null
  kind: 'call' | 'job' | 'exec'
  expression: string
  timezone: string
  nextRun: Date
  /** A run has been due for over two minutes, so probably no scheduler is running. */
  overdue: boolean
  lastRun: LastRun | null
}

export function hasFailed({ state }: TaskResult): boolean {
  return state === 'failed' || state === 'timed_out'
}

export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown }
  return typeof message === 'string' && message ? message : String(error)
}
