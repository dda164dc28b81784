import { randomBytes } from 'node:crypto'
import { hostname } from 'node:os'
import { finishesWithin } from '@atomicjs/core/internal'
import type { QueueDriver, WorkerReport } from '../drivers/driver.ts'
import { messageOf } from '../jobs/errors.ts'
import type { WorkerContext } from '../worker-context.ts'
import { Sleeper } from './sleeper.ts'
import { QueueConsumer } from './queue-consumer.ts'
import type { WorkerSettings } from './worker-options.ts'

/** Time to store the endings of interrupted jobs, within the 3 s that the process has left. */
const SECONDS_TO_STORE_OUTCOMES = 1
const LONGEST_HEARTBEAT = 5000
/**
 * The least concurrency at which a queue is split between two consumers. Below it, their batches would be too
 * small to gain anything.
 */
const LEAST_TO_SPLIT = 8

/** Runs jobs from some queues or from all, until it is stopped. */
export class QueueWorker {
  readonly id = `${hostname().slice(0, 70)}:${process.pid}:${randomBytes(3).toString('hex')}`
  readonly #driver: QueueDriver
  readonly #context: WorkerContext
  readonly #settings: WorkerSettings
  readonly #stopped: () => unknown
  readonly #consumers = new Map<string, QueueConsumer[]>()
  /** The queues that should have a consumer. */
  readonly #queues: Set<string>
  readonly #sleeper = new Sleeper()
  readonly #startedAt = Date.now()
  readonly #failing = new Set<string>()
  readonly #supervising: Promise<void>
  #lastSuspect: Promise<void> = Promise.resolve()
  #queuesListed = false
  #stopping: Promise<void> | undefined

  /** @internal */
  constructor(driver: QueueDriver, context: WorkerContext, settings: WorkerSettings, stopped: () => unknown) {
    this.#stopped = stopped
    this.#driver = driver
    this.#context = context
    this.#settings = settings
    const ofJobs = [...context.jobs.values()].map(({ options }) => options.queue ?? 'default')
    this.#queues = new Set(settings.queues.length > 0 ? settings.queues : ['default', ...ofJobs])
    this.#supervising = this.#supervise()
  }

  /** Whether no job is running and none is due. */
  get idle(): boolean {
    return (
      this.#queuesListed &&
      [...this.#queues].every((queue) => this.#consumers.get(queue)?.every((consumer) => consumer.idle))
    )
  }

  /** Lets running jobs finish. Those that outlast `shutdownTimeout` are aborted and handed back. */
  stop(): Promise<void> {
    return (this.#stopping ??= this.#stop().finally(this.#stopped))
  }

  /** @internal A job was added or cancelled in this process. */
  notify(queue: string, change: 'due' | 'cancelled'): void {
    const consumers = this.#consumers.get(queue)
    if (consumers)
      return consumers.forEach((consumer) => (change === 'due' ? consumer.wake() : consumer.check()))
    if (this.#settings.queues.length > 0) return
    // The supervising loop opens the consumer. Opened here, it would keep this request's async context for as
    // long as it runs.
    this.#queues.add(queue)
    this.#sleeper.wake()
  }

  async #supervise(): Promise<void> {
    const lease = this.#settings.lease * 1000
    const interval = Math.min(lease / 3, LONGEST_HEARTBEAT)
    for (let beatAt = 0; !this.#stopping; await this.#sleeper.wait(beatAt - Date.now())) {
      this.#openConsumers()
      if (Date.now() < beatAt) continue
      beatAt = Date.now() + interval
      await this.#try('heartbeat', async () => {
        if (this.#settings.queues.length === 0)
          for (const queue of await this.#driver.queues()) this.#queues.add(queue)
        this.#openConsumers()
        await this.#driver.heartbeat(this.#report(), Math.round(interval * 3))
        this.#queuesListed = true
      })
      await this.#try('sweep', () => this.#driver.sweep?.())
    }
    if (this.#failing.size === 0) await this.#driver.heartbeat(this.#report(), 0).catch(() => {})
  }

  #openConsumers(): void {
    const { concurrency, perQueue, lease, poll, maxCrashes } = this.#settings
    for (const queue of this.#stopping ? [] : this.#queues) {
      if (this.#consumers.has(queue)) continue
      const slots = Object.hasOwn(perQueue, queue) ? (perQueue[queue] as number) : concurrency
      const half = Math.floor(slots / 2)
      const shares = this.#driver.overlaps && slots >= LEAST_TO_SPLIT ? [slots - half, half] : [slots]
      const open = (share: number): QueueConsumer =>
        new QueueConsumer(this.#driver, {
          ...this.#context,
          queue,
          worker: this.id,
          maxCrashes,
          concurrency: share,
          lease: Math.round(lease * 1000),
          poll: poll * 1000,
          isolate: () => this.#isolate(),
          onDriverCall: (error) => this.#onDriverCall(`queue ${queue}`, error),
        })
      this.#consumers.set(queue, shares.map(open))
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
      this.#onDriverCall(part)
    } catch (error) {
      this.#onDriverCall(part, error)
    }
  }

  /** An outage is logged when it begins and when it ends, not at every try. */
  #onDriverCall(part: string, error?: unknown): void {
    const { log } = this.#context
    if (error === undefined) {
      if (this.#failing.delete(part) && this.#failing.size === 0)
        log.info('The queue worker is working again.')
      return
    }
    if (this.#failing.size === 0)
      log.warn(`The queue worker met a problem, and keeps trying: ${messageOf(error)}`)
    this.#failing.add(part)
  }

  #report(): WorkerReport {
    const running = [...this.#consumers.values()].flat().reduce((sum, consumer) => sum + consumer.running, 0)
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
    const consumers = [...this.#consumers.values()].flat()
    for (const consumer of consumers) consumer.stop()
    this.#sleeper.wake()
    const done = Promise.all([...consumers.map((consumer) => consumer.done), this.#supervising])
    if (await finishesWithin(this.#settings.shutdownTimeout, done)) return
    for (const consumer of consumers) consumer.interrupt()
    if (await finishesWithin(SECONDS_TO_STORE_OUTCOMES, done)) return
    const left = consumers.reduce((sum, consumer) => sum + consumer.abandon(), 0)
    if (left === 0) return
    this.#context.log.warn(
      `The queue worker stopped without storing how ${left} of its jobs ended. They run again when their leases end.`,
    )
  }
}
