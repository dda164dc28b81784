import { randomBytes } from 'node:crypto'
import { hostname } from 'node:os'
import { finishesWithin } from '@atomicjs/core/internal'
import type { QueueDriver, WorkerReport } from '../drivers/driver.ts'
import { messageOf } from '../jobs/errors.ts'
import type { Surroundings } from '../surroundings.ts'
import { Bell } from './bell.ts'
import { Lane } from './lane.ts'
import type { WorkerSettings } from './worker-options.ts'

/** Time to store the endings of interrupted jobs, within the 3 s that the process has left. */
const SECONDS_TO_STORE_OUTCOMES = 1
const LONGEST_HEARTBEAT = 5000
/** Fewer slots than this would make each lane's batches too small to be worth a second. */
const LEAST_TO_SPLIT = 8

/** Runs jobs from some queues or from all, until it is stopped. */
export class QueueWorker {
  readonly id = `${hostname().slice(0, 70)}:${process.pid}:${randomBytes(3).toString('hex')}`
  readonly #driver: QueueDriver
  readonly #surroundings: Surroundings
  readonly #settings: WorkerSettings
  readonly #stopped: () => unknown
  readonly #lanes = new Map<string, Lane[]>()
  /** The queues that should have a lane. */
  readonly #queues: Set<string>
  readonly #bell = new Bell()
  readonly #startedAt = Date.now()
  readonly #troubled = new Set<string>()
  readonly #supervising: Promise<void>
  #lastSuspect: Promise<void> = Promise.resolve()
  #surveyed = false
  #stopping: Promise<void> | undefined

  /** @internal */
  constructor(
    driver: QueueDriver,
    surroundings: Surroundings,
    settings: WorkerSettings,
    stopped: () => unknown,
  ) {
    this.#stopped = stopped
    this.#driver = driver
    this.#surroundings = surroundings
    this.#settings = settings
    const ofJobs = [...surroundings.jobs.values()].map(({ options }) => options.queue ?? 'default')
    this.#queues = new Set(settings.queues.length > 0 ? settings.queues : ['default', ...ofJobs])
    this.#supervising = this.#supervise()
  }

  /** Whether no job is running and none is due. */
  get idle(): boolean {
    return (
      this.#surveyed && [...this.#queues].every((queue) => this.#lanes.get(queue)?.every((lane) => lane.idle))
    )
  }

  /** Lets running jobs finish. Those that outlast `shutdownTimeout` are aborted and handed back. */
  stop(): Promise<void> {
    return (this.#stopping ??= this.#stop().finally(this.#stopped))
  }

  /** @internal A job was added or cancelled in this process. */
  notify(queue: string, change: 'due' | 'cancelled'): void {
    const lanes = this.#lanes.get(queue)
    if (lanes) return lanes.forEach((lane) => (change === 'due' ? lane.wake() : lane.check()))
    if (this.#settings.queues.length > 0) return
    // The supervisor opens the lane. Opened here, it would carry this request's context for good.
    this.#queues.add(queue)
    this.#bell.ring()
  }

  async #supervise(): Promise<void> {
    const lease = this.#settings.lease * 1000
    const interval = Math.min(lease / 3, LONGEST_HEARTBEAT)
    for (let beatAt = 0; !this.#stopping; await this.#bell.wait(beatAt - Date.now())) {
      this.#openLanes()
      if (Date.now() < beatAt) continue
      beatAt = Date.now() + interval
      await this.#try('heartbeat', async () => {
        if (this.#settings.queues.length === 0)
          for (const queue of await this.#driver.queues()) this.#queues.add(queue)
        this.#openLanes()
        await this.#driver.heartbeat(this.#report(), Math.round(interval * 3))
        this.#surveyed = true
      })
      await this.#try('sweep', () => this.#driver.sweep?.())
    }
    if (this.#troubled.size === 0) await this.#driver.heartbeat(this.#report(), 0).catch(() => {})
  }

  #openLanes(): void {
    const { concurrency, perQueue, lease, poll, maxCrashes } = this.#settings
    for (const queue of this.#stopping ? [] : this.#queues) {
      if (this.#lanes.has(queue)) continue
      const slots = Object.hasOwn(perQueue, queue) ? (perQueue[queue] as number) : concurrency
      const half = Math.floor(slots / 2)
      const shares = this.#driver.overlaps && slots >= LEAST_TO_SPLIT ? [slots - half, half] : [slots]
      const open = (share: number): Lane =>
        new Lane(this.#driver, {
          ...this.#surroundings,
          queue,
          worker: this.id,
          maxCrashes,
          concurrency: share,
          lease: Math.round(lease * 1000),
          poll: poll * 1000,
          isolate: () => this.#isolate(),
          onContact: (error) => this.#onContact(`queue ${queue}`, error),
        })
      this.#lanes.set(queue, shares.map(open))
    }
  }

  #isolate(): Promise<() => void> {
    const previous = this.#lastSuspect
    let leave: () => void
    this.#lastSuspect = new Promise((resolve) => (leave = resolve))
    return previous.then(() => leave)
  }

  async #try(part: string, work: () => Promise<void> | undefined): Promise<void> {
    try {
      if (!this.#stopping) await work()
      this.#onContact(part)
    } catch (error) {
      this.#onContact(part, error)
    }
  }

  /** An outage is logged when it begins and when it ends, not at every try. */
  #onContact(part: string, error?: unknown): void {
    const { log } = this.#surroundings
    if (error === undefined) {
      if (this.#troubled.delete(part) && this.#troubled.size === 0)
        log.info('The queue worker is working again.')
      return
    }
    if (this.#troubled.size === 0)
      log.warn(`The queue worker met a problem, and keeps trying: ${messageOf(error)}`)
    this.#troubled.add(part)
  }

  #report(): WorkerReport {
    const running = [...this.#lanes.values()].flat().reduce((sum, lane) => sum + lane.running, 0)
    const { concurrency } = this.#settings
    const times = { startedAt: this.#startedAt, seenAt: Date.now() }
    return {
      id: this.id,
      host: hostname(),
      pid: process.pid,
      queues: [...this.#queues].sort(),
      concurrency,
      running,
      ...times,
    }
  }

  async #stop(): Promise<void> {
    const lanes = [...this.#lanes.values()].flat()
    for (const lane of lanes) lane.stop()
    this.#bell.ring()
    const done = Promise.all([...lanes.map((lane) => lane.done), this.#supervising])
    if (await finishesWithin(this.#settings.shutdownTimeout, done)) return
    for (const lane of lanes) lane.interrupt()
    if (await finishesWithin(SECONDS_TO_STORE_OUTCOMES, done)) return
    const left = lanes.reduce((sum, lane) => sum + lane.abandon(), 0)
    if (left === 0) return
    this.#surroundings.log.warn(
      `The queue worker stopped without storing how ${left} of its jobs ended. They run again when their leases end.`,
    )
  }
}
