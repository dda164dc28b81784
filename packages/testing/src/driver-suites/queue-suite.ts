import type { App, DriverFactory } from '@atomicjs/core'
import type * as Queue from '@atomicjs/queue'
import type { DriverSuiteOptions } from './options.ts'
import { inspectionTests } from './queue/inspection-tests.ts'
import { jobStoreTests } from './queue/job-store-tests.ts'
import { runningTests } from './queue/running-tests.ts'
import type { QueueSuite } from './queue/support.ts'
import { runner } from './runner.ts'
import { bootWithDriver, suiteApps, TESTED } from './suite-apps.ts'

/** Declares the tests that every queue driver must pass: a factory of a `JobStore`, or a built-in driver's name. */
export function describeQueueDriver(
  driver: DriverFactory<object> | string,
  options: DriverSuiteOptions = {},
): void {
  const { describe, beforeAll } = runner()
  describe('as a queue driver, it', () => {
    const boot = suiteApps(options)
    let queue: typeof Queue
    beforeAll(async () => void (queue = await import('@atomicjs/queue')))

    const bootOn = (tested: typeof driver): Promise<App> => {
      const named = typeof tested === 'string'
      return boot({
        plugins: [queue.QueuePlugin],
        env: { QUEUE_DRIVER: named ? tested : TESTED, QUEUE_POLL: '0.05', SHUTDOWN_TIMEOUT: '2' },
        config: { queue: { drivers: named ? {} : { tested } } },
      })
    }
    const suite: QueueSuite = {
      get defineJob() {
        return queue.defineJob
      },
      async start(...jobs) {
        const app = await bootOn(driver)
        app.queue.register(...jobs)
        return app
      },
      recorder(name = 'note', jobOptions = {}) {
        const seen: unknown[] = []
        return { seen, job: queue.defineJob(name, (data) => void seen.push(data), jobOptions) }
      },
    }

    if (typeof driver !== 'string')
      jobStoreTests(async () => (await bootWithDriver<Queue.JobStore>(driver, bootOn)).driver)
    runningTests(suite)
    inspectionTests(suite)
  })
}
