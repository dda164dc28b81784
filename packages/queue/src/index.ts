export { databaseDriver, redisDriver } from './drivers/create.ts'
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
export { up as createQueueTables } from './migrations/20260101000400_create_queue_tables.ts'
export { Queue, type PushedJob, type QueueOptions } from './queue.ts'
export { QueuePlugin } from './queue-plugin.ts'
export { queueSettings, type QueueConfig } from './queue-settings.ts'
export type { JobEvent } from './surroundings.ts'
export type { QueueWorker } from './worker/queue-worker.ts'
export type { WorkerOptions } from './worker/worker-options.ts'
