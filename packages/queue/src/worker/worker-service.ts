import type { App, BackgroundService } from '@atomicjs/core'
import type { QueueWorker } from './queue-worker.ts'
import type { WorkerOptions } from './worker-options.ts'

/** A worker that the application starts, and stops before it closes its connections. */
export function workerService(app: App, options?: WorkerOptions): BackgroundService {
  let starting: Promise<QueueWorker> | undefined
  return {
    start: () => (starting = app.queue.work(options)),
    stop: async () => (await starting?.catch(() => undefined))?.stop(),
  }
}
