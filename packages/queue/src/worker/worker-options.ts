import { AtomicError } from '@atomicjs/errors'
import { checkName, DEFAULTS } from '../jobs/options.ts'

/** How a worker works. Durations are seconds. */
export interface WorkerOptions {
  /** All of them if this is empty. */
  queues?: readonly string[]
  /** Jobs that run at once on each queue. */
  concurrency?: number
  /** The concurrency of particular queues. */
  perQueue?: Readonly<Record<string, number>>
  /** How long a worker may be silent before its jobs go to another. */
  lease?: number
  /** How often it looks for jobs and cancellations that come from other processes. */
  poll?: number
  /** A job that was running when this many workers died has failed. */
  maxCrashes?: number
  /** How long `stop()` waits for running jobs. */
  shutdownTimeout?: number
}

export type WorkerSettings = Required<WorkerOptions>

export const WORKER_RANGES = {
  concurrency: { min: 1, max: 1000 },
  lease: { min: 0.1, max: 86_400 },
  poll: { min: 0.01, max: 60 },
  maxCrashes: { min: 1, max: 20 },
  shutdownTimeout: { min: 0, max: 86_400 },
}

export function resolveWorkerOptions(base: WorkerOptions, own: WorkerOptions): WorkerSettings {
  const number = (name: keyof typeof WORKER_RANGES, fallback: number): number =>
    checked(name, own[name] ?? base[name] ?? fallback)
  const queues = own.queues ?? base.queues ?? []
  // A concurrency given to this worker overrides the configured `perQueue` too.
  const perQueue = own.perQueue ?? (own.concurrency === undefined ? base.perQueue : undefined) ?? {}
  for (const queue of [...queues, ...Object.keys(perQueue)]) checkName('queue', queue)
  for (const concurrency of Object.values(perQueue)) checked('concurrency', concurrency)
  return {
    queues,
    perQueue,
    concurrency: number('concurrency', DEFAULTS.concurrency),
    lease: number('lease', DEFAULTS.lease),
    poll: number('poll', DEFAULTS.poll),
    maxCrashes: number('maxCrashes', DEFAULTS.maxCrashes),
    shutdownTimeout: number('shutdownTimeout', 25),
  }
}

function checked(name: keyof typeof WORKER_RANGES, value: number): number {
  const { min, max } = WORKER_RANGES[name]
  const whole = name === 'concurrency' || name === 'maxCrashes'
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value
  throw new AtomicError(`A worker's ${name} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`)
}
