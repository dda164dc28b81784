export type { JobCount, JobEntry, JobStore } from './drivers/custom/job-store.ts'
export { JOB_STATES, type JobState } from './drivers/driver.ts'
export type { ListOptions, QueueStats, WorkerInfo } from './inspector.ts'
export {
  defineJob,
  type DataOf,
  type Job,
  type JobContext,
  type JobMap,
  type JobName,
} from './jobs/define-job.ts'
export { JobAbortedError, PermanentError } from './jobs/errors.ts'
export type { JobRecord, TimelineEntry } from './jobs/job-record.ts'
export type { JobOptions, PushOptions } from './jobs/options.ts'
export { Queue, type PushedJob, type QueueOptions } from './queue.ts'
export { QueuePlugin } from './queue-plugin.ts'
export { queueSettings, type QueueConfig } from './queue-settings.ts'
export { DatabaseStore, RedisStore, type QueueStore } from './stores.ts'
export type { JobEvent } from './worker-context.ts'
export type { QueueWorker } from './worker/queue-worker.ts'
export type { WorkerOptions } from './worker/worker-options.ts'
