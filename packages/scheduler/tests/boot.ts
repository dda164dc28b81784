import { DatabasePlugin } from '@atomicjs/database'
import { Scheduler, SchedulerPlugin } from '@atomicjs/scheduler'
import { bootApp } from '../../../tests/support/app.ts'

const silent = () => {}
export const QUIET = { debug: silent, info: silent, warn: silent, error: silent }

export const at = (time: string) => new Date(`${time}Z`)
export const minuteOf = (date: Date) => date.toISOString().slice(0, 16)

export function newScheduler(options = {}) {
  return new Scheduler({ log: QUIET, ...options })
}

export async function bootScheduler(env = {}, { plugins = [], ...options }: any = {}) {
  const app = await bootApp({ ...options, env, plugins: [DatabasePlugin, SchedulerPlugin, ...plugins] })
  await app.migrator.migrate()
  return app
}

/** A promise, and the function that resolves it. */
export function gate() {
  let open!: () => void
  const opened = new Promise<void>((resolve) => (open = resolve))
  return { open, opened }
}

export async function until(condition: () => unknown) {
  for (const deadline = performance.now() + 40_000; !(await condition());) {
    if (performance.now() > deadline) throw new Error(`Still waiting for ${String(condition)}`)
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
}
