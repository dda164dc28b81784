import { setTimeout as sleep } from 'node:timers/promises'
import { Events, type App, type Logger } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { NewJob, QueueDriver } from './drivers/driver.ts'
import { Inspector, type Retention } from './inspector.ts'
import { isJob, type DataOf, type Job, type JobName } from './jobs/define-job.ts'
import { messageOf } from './jobs/errors.ts'
import { JobMaker, type JobDefaults } from './jobs/job-maker.ts'
import type { PushOptions } from './jobs/options.ts'
import type { Payload } from './jobs/payload.ts'
import type { QueueStore } from './stores.ts'
import type { WorkerContext } from './worker-context.ts'
import type { QueueWorker } from './worker/queue-worker.ts'
import { resolveWorkerOptions, type WorkerOptions } from './worker/worker-options.ts'

export interface QueueOptions extends JobDefaults, Retention, WorkerOptions {
  store: QueueStore
  /** Gives handlers their `app`, and the queue its log, events and request ids. */
  app?: App
  log?: Pick<Logger, 'info' | 'warn' | 'error'>
  /** Runs work when the current transaction commits, or at once. */
  afterCommit?: (work: () => unknown) => Promise<void>
}

/** A job that {@link Queue.divert} kept from being stored. */
export interface PushedJob {
  id: string
  name: string
  queue: string
  data: unknown
  options: PushOptions
}

export interface PushManyOptions<Data> extends Omit<PushOptions, 'key'> {
  /** Gives each job its de-duplication key. */
  key?: (data: Data) => string | undefined
}

type PushArguments<Data> = undefined extends Data
  ? [data?: Data, options?: PushOptions]
  : [data: Data, options?: PushOptions]

const MAX_BATCH = 5000
const MAX_BATCH_CHARACTERS = 32 * 1024 * 1024

/** Jobs by name: pushing them, working on them and looking at them. Delivery is at least once. */
export class Queue extends Inspector {
  /** Where workers announce `job.*` events: the application's, if there is one. */
  readonly events: Events
  readonly #options: QueueOptions
  readonly #maker: JobMaker
  readonly #jobs = new Map<string, Job>()
  readonly #workers = new Set<QueueWorker>()
  readonly #context: WorkerContext
  #driver: Promise<QueueDriver> | undefined
  #diversion: ((job: PushedJob) => unknown) | undefined

  constructor(options: QueueOptions) {
    super(options)
    const { app, log = app?.log ?? console } = (this.#options = options)
    const events = (this.events = app?.events ?? new Events())
    this.#maker = new JobMaker(options)
    const emit = (name: string, event: unknown): Promise<void> | undefined =>
      events.has(name)
        ? events
            .emit(name, event)
            .catch((error: unknown) =>
              log.error(`A listener of ${name} threw: ${messageOf(error)}`, { error }),
            )
        : undefined
    this.#context = { jobs: this.#jobs, app, log, emit }
  }

  /** The names of the registered jobs. */
  get names(): string[] {
    return [...this.#jobs.keys()].sort()
  }

  has(name: string): boolean {
    return this.#jobs.has(name)
  }

  /** Makes jobs known. Both the process that pushes a job and the one that runs it need this. */
  register(...jobs: Job[]): this {
    for (const job of jobs) {
      if (!isJob(job))
        throw new AtomicError('Only jobs can be registered. Make one with defineJob(name, handler).')
      if ((this.#jobs.get(job.name) ?? job) !== job)
        throw new AtomicError(`Two jobs are named "${job.name}". Rename one.`)
      this.#jobs.set(job.name, job)
    }
    return this
  }

  /** Stores a job and resolves to its id. Inside a transaction it takes effect with the commit. */
  async push<J extends Job | JobName>(
    job: J,
    ...[data, options = {}]: PushArguments<DataOf<J>>
  ): Promise<string> {
    const made = this.#maker.make(this.#resolve(job), data, options, this.#options.app?.requestId)
    return (await this.#add([made], options))[0] as string
  }

  /** Stores one job for each item, all or none, and resolves to their ids. */
  async pushMany<J extends Job | JobName>(
    job: J,
    items: readonly DataOf<J>[],
    options: PushManyOptions<DataOf<J>> = {},
  ): Promise<string[]> {
    const known = this.#resolve(job)
    const { key, ...shared } = options
    if (!Array.isArray(items as unknown))
      throw new AtomicError('pushMany takes an array, with the data of one job in each item.')
    if (key !== undefined && typeof key !== 'function') {
      throw new AtomicError(
        "The key of pushMany must be a function of each job's data, such as (data) => data.id.",
      )
    }
    const requestId = this.#options.app?.requestId
    let size = 0
    const made = Array.from(items, (data) => {
      const one = this.#maker.make(known, data, key ? { ...shared, key: key(data) } : shared, requestId)
      if (items.length <= MAX_BATCH && (size += one.payload.length) <= MAX_BATCH_CHARACTERS) return one
      throw new AtomicError(`pushMany takes up to ${MAX_BATCH} jobs and 32 MB at a time. Push them in parts.`)
    })
    return made.length === 0 ? [] : this.#add(made, shared)
  }

  /** Starts a worker in this process. */
  async work(options: WorkerOptions = {}): Promise<QueueWorker> {
    const settings = resolveWorkerOptions(this.#options, options)
    const [driver, { QueueWorker }] = await Promise.all([this.driver(), import('./worker/queue-worker.ts')])
    const worker = new QueueWorker(driver, this.#context, settings, () => this.#workers.delete(worker))
    this.#workers.add(worker)
    return worker
  }

  /** Works until no job is due, or until the signal aborts. Delayed jobs and later retries stay. */
  async drain({ signal, ...options }: WorkerOptions & { signal?: AbortSignal } = {}): Promise<void> {
    // A worker would wait through an outage in silence. This call rejects instead, so that the caller is told.
    await (await this.driver()).queues()
    const worker = await this.work(options)
    while (!worker.idle && this.#workers.has(worker) && !signal?.aborted) await sleep(5)
    await worker.stop()
  }

  /** Calls a job's handler once, here and now, with nothing stored. Resolves to its result, or rejects with its error. */
  async runNow<J extends Job | JobName>(job: J, ...[data]: PushArguments<DataOf<J>>): Promise<unknown> {
    const known = this.#resolve(job)
    const { id, name, queue, payload } = this.#maker.make(known, data, {})
    const { data: copy } = JSON.parse(payload) as Payload
    const { Run } = await import('./worker/run.ts')
    const { context } = new Run({ id, attempt: 1, attempts: 1 }, this.#options.app, async (progress, note) =>
      this.#context.emit('job.progress', { id, name, queue, data: copy, attempt: 1, progress, note }),
    )
    return known.handle(known.schema ? known.schema.parse(copy) : copy, context)
  }

  /** For tests: pushes are checked and then go to `receive` instead of the driver. Returns a function that ends this. */
  divert(receive: (job: PushedJob) => unknown): () => void {
    this.#diversion = receive
    return () => {
      if (this.#diversion === receive) this.#diversion = undefined
    }
  }

  /** Stops this queue's workers and closes the connections that its driver opened. */
  async close(): Promise<void> {
    await Promise.all([...this.#workers].map((worker) => worker.stop()))
    await (await this.#driver?.catch(() => undefined))?.close()
  }

  /** @internal */
  protected driver(): Promise<QueueDriver> {
    return (this.#driver ??= this.#options.store.open())
  }

  /** @internal */
  protected notify(queue: string, change: 'due' | 'cancelled'): Promise<void> | void {
    if (this.#workers.size > 0)
      return this.#afterCommit(() => this.#workers.forEach((worker) => worker.notify(queue, change)))
  }

  #resolve(job: Job | string): Job {
    const name = isJob(job) ? job.name : job
    const known = this.#jobs.get(name)
    if (known) return known
    const others =
      this.#jobs.size > 0 ? ` The registered jobs are ${this.names.slice(0, 30).join(', ')}.` : ''
    throw new AtomicError(
      `There is no job named ${JSON.stringify(String(name).slice(0, 100))}. Register it with queue.register(defineJob(…)).${others}`,
    )
  }

  async #add(jobs: NewJob[], options: PushOptions): Promise<string[]> {
    const receive = this.#diversion
    if (receive) {
      for (const { id, name, queue, payload } of jobs) {
        const { data, key } = JSON.parse(payload) as Payload
        await this.#afterCommit(() =>
          receive({ id, name, queue, data, options: key ? { ...options, key } : options }),
        )
      }
      return jobs.map(({ id }) => id)
    }
    const ids = await (await this.driver()).add(jobs)
    await this.notify((jobs[0] as NewJob).queue, 'due')
    return ids
  }

  async #afterCommit(work: () => unknown): Promise<void> {
    await (this.#options.afterCommit ? this.#options.afterCommit(work) : work())
  }
}
