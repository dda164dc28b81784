import type { App, Logger } from '@atomicjs/core'
import type { Job } from './jobs/define-job.ts'

export interface JobEvent {
  id: string
  name: string
  queue: string
  data: unknown
  attempt: number
}

/** What a worker announces, in its own process. */
export interface QueueEvents {
  'job.started': JobEvent
  'job.progress': JobEvent & { progress: number; note: string | undefined }
  'job.completed': JobEvent & { result: unknown }
  'job.retrying': JobEvent & { error: unknown; runAt: Date }
  'job.failed': JobEvent & { error: unknown }
  'job.cancelled': JobEvent
}

/** What running a job needs of the application around it. */
export interface WorkerContext {
  jobs: ReadonlyMap<string, Job>
  app: App | undefined
  log: Pick<Logger, 'info' | 'warn' | 'error'>
  /** Never rejects. */
  emit<N extends keyof QueueEvents>(name: N, event: QueueEvents[N]): Promise<void> | undefined
}
