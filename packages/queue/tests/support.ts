import { setTimeout as sleep } from 'node:timers/promises'
import { DatabasePlugin } from '@atomicjs/database'
import { QueuePlugin, type Job } from '@atomicjs/queue'
import { bootApp } from '../../../tests/support/app.ts'
import { describeOn } from '../../../tests/support/servers.ts'

export type Env = Record<string, string>

/** One suite for both drivers, on all four servers. `fresh` gives the variables of an empty queue. */
export function describeEachBackend(
  title: string,
  suite: (backend: { driver: string; fresh: () => Promise<Env> }) => void,
) {
  for (const driver of ['sqlite', 'mysql', 'postgres', 'redis'] as const) {
    describeOn(driver, title, ({ fresh }) => {
      suite({
        driver,
        fresh: async () => ({ ...(await fresh()), QUEUE_DRIVER: driver === 'redis' ? 'redis' : 'database' }),
      })
    })
  }
}

export async function boot(env: Env = {}, ...jobs: Job<any>[]) {
  const app = await bootApp({
    env: { QUEUE_POLL: '0.05', SHUTDOWN_TIMEOUT: '2', ...env },
    plugins: [DatabasePlugin, QueuePlugin],
  })
  await app.migrator.migrate()
  app.queue.register(...jobs)
  return app
}

/** Resolves with the first truthy value. */
export async function until<T>(check: () => T | Promise<T>, seconds = 40): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline;) {
    const began = performance.now()
    const value = await check()
    if (value) return value
    // A costly check must leave the processor to the workers it waits for.
    await sleep(Math.min(100, 10 + 3 * (performance.now() - began)))
  }
  throw new Error(`This never came true: ${String(check)}`)
}

export function reaches(app, id: string, state: string): Promise<any> {
  return until(async () => {
    const job = await app.queue.find(id)
    return job?.state === state && job
  })
}

export async function total(app, state: string): Promise<number> {
  return (await app.queue.stats()).reduce((sum, counts) => sum + counts[state], 0)
}

/** A promise and the function that resolves it, to order concurrent steps. */
export function gate() {
  let open
  const opened = new Promise<void>((resolve) => (open = resolve))
  return { open: () => open(), opened }
}

/** Rejects with the signal's reason once it aborts. */
export function aborted(signal: AbortSignal) {
  return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))
}

export const steps = (job) => job.timeline.map(({ type }) => type)
