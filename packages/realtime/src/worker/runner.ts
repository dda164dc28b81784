import { finishesWithin } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'
import type { Assignment, Report, Supervisor } from './supervisor.ts'
import { Timer } from './timer.ts'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const
const MAX_COUNT = 256
/** A second signal within this time is ignored, since the terminal and the supervisor both pass on one Ctrl-C. */
const REPEAT_MS = 1000

/** What the runner needs of a worker. */
export interface Runnable {
  id: number
  readonly name: string
  readonly count: number | undefined
  readonly address: string | undefined
  readonly stopTimeout: number
  reserve(given?: string): Promise<void>
  start(): Promise<void>
  stop(): Promise<void>
}

/** Runs a script's workers: here, or in processes that run the same script and start one worker each. */
export class Runner {
  readonly #workers = new Set<Runnable>()
  #supervisor: Supervisor | undefined
  #running = false
  #stopping: Promise<void> | undefined
  #signalledAt: number | undefined

  add(worker: Runnable): void {
    this.#workers.add(worker)
  }

  remove(worker: Runnable): void {
    this.#workers.delete(worker)
  }

  async run({ quiet }: { quiet?: boolean }): Promise<void> {
    if (this.#running)
      throw new AtomicError('Worker.runAll() was called twice; make all workers, then call it once.')
    if (this.#workers.size === 0)
      throw new AtomicError('There is no worker to run; make one with new Worker().')
    this.#running = true
    for (const signal of SIGNALS) process.on(signal, this.#onSignal)
    const workers = [...this.#workers]
    const assigned = process.send && process.env.ATOMIC_WORKER
    if (assigned) return this.#runAssigned(workers, JSON.parse(assigned) as Assignment)
    try {
      for (const [index, worker] of workers.entries()) await this.#launch(worker, index)
    } catch (error) {
      await this.stop()
      throw error
    }
    if (!quiet) process.stdout.write(tableOf(workers))
  }

  stop(): Promise<void> {
    return (this.#stopping ??= this.#stop().finally(() => (this.#stopping = undefined)))
  }

  async #launch(worker: Runnable, index: number): Promise<void> {
    const { count } = worker
    if (this.#stopping) return
    if (count === undefined) return worker.start()
    if (!Number.isInteger(count) || count < 1 || count > MAX_COUNT) {
      throw new AtomicError(`A worker's count is ${count}. It must be a whole number from 1 to ${MAX_COUNT}.`)
    }
    await worker.reserve()
    this.#supervisor ??= new (await import('./supervisor.ts')).Supervisor()
    await this.#supervisor.launch(worker, index, count)
  }

  async #runAssigned(workers: Runnable[], { index, id, address }: Assignment): Promise<void> {
    // What this process starts in turn is not one of the workers.
    delete process.env.ATOMIC_WORKER
    const tell = (report: Report): Promise<unknown> =>
      new Promise((resolve) => process.send?.(report, resolve))
    try {
      const worker = workers[index]
      if (!worker) throw new AtomicError('The script must make the same workers each time it runs.')
      worker.id = id
      await worker.reserve(address)
      await worker.start()
      await tell({ atomicWorker: 'started' })
    } catch (error) {
      await tell({ atomicWorker: 'failed', reason: error instanceof Error ? error.message : String(error) })
      process.exit(1)
    }
  }

  async #stop(): Promise<void> {
    const workers = [...this.#workers]
    const longest = Math.max(0, ...workers.map(({ stopTimeout }) => stopTimeout))
    const here = async (): Promise<void> => {
      await finishesWithin(longest, Timer.delAll())
      await Promise.all(workers.map((worker) => worker.stop()))
    }
    await Promise.all([this.#supervisor?.stop(longest * 2 + 2), here()])
    // Callbacks may have added timers since.
    void Timer.delAll()
    for (const signal of SIGNALS) process.off(signal, this.#onSignal)
    this.#supervisor = undefined
    this.#running = false
  }

  /** Exits, since connections that the script opened would keep the process alive. */
  readonly #onSignal = (): void => {
    this.#signalledAt ??= Date.now()
    if (Date.now() - this.#signalledAt > REPEAT_MS) process.exit(1)
    void this.stop().then(() => process.exit(0))
  }
}

function tableOf(workers: Runnable[]): string {
  const rows = [
    ['worker', 'listen', 'processes', 'status'],
    ...workers.map(({ name, address, count }) => [name, address ?? 'none', String(count ?? 1), '[OK]']),
  ]
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(width(column)))
      .join('   ')
      .trimEnd(),
  )
  return `${lines.join('\n')}\nRunning as process ${process.pid} on Node ${process.version}. Press Ctrl-C to stop.\n`
}
