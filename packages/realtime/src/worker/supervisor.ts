import cluster, { type Worker as Child } from 'node:cluster'
import { finishesWithin } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'

const FIRST_DELAY_MS = 100
const MAX_DELAY_MS = 10_000

/** Tells a new process which of the script's workers it is. */
export interface Assignment {
  index: number
  id: number
  address: string | undefined
}

export interface Report {
  atomicWorker: 'started' | 'failed'
  reason?: string
}

/** Forks workers' processes, and replaces those that die. */
export class Supervisor {
  readonly #exits = new Map<Child, Promise<unknown>>()
  readonly #restarts = new Set<NodeJS.Timeout>()
  #stopping = false

  /** Rejects if a process fails its first start, since trying again would only hide the reason. */
  async launch(
    { address, name }: { address: string | undefined; name: string },
    index: number,
    count: number,
  ): Promise<void> {
    if (!cluster.isPrimary) {
      throw new AtomicError(
        'A worker with a count cannot run inside another cluster; start it as a plain process.',
      )
    }
    const ids = Array.from({ length: count }, (_, id) => id)
    await Promise.all(ids.map((id) => this.#fork({ index, id, address }, `${address ?? name} #${id}`)))
  }

  async stop(seconds: number): Promise<void> {
    this.#stopping = true
    this.#restarts.forEach(clearTimeout)
    const signal = (name: NodeJS.Signals): Promise<unknown> => {
      for (const child of this.#exits.keys()) child.process.kill(name)
      return Promise.all(this.#exits.values())
    }
    if (!(await finishesWithin(seconds, signal('SIGTERM')))) await signal('SIGKILL')
  }

  /** `delay` is how long this restart waited, and is absent for the first start. */
  #fork(assignment: Assignment, label: string, delay?: number): Promise<void> {
    const child = cluster.fork({ ATOMIC_WORKER: JSON.stringify(assignment) })
    const bornAt = Date.now()
    let report: Report | undefined
    return new Promise((resolve, reject) => {
      child.on('message', (message: Report | undefined) => {
        if (message?.atomicWorker) report = message
        if (report?.atomicWorker === 'started') resolve()
      })
      child.on('error', (error) => this.#stopping || console.error(`Worker ${label}:`, error.message))
      const exit = new Promise<string>((exited) => {
        child.process.once('close', (code, signal) => exited(signal ?? `exit code ${code}`))
      })
      const afterExit = (how: string): void => {
        this.#exits.delete(child)
        const reason = report?.reason ?? how
        if (this.#stopping) return resolve()
        if (delay === undefined && report?.atomicWorker !== 'started') {
          return reject(new AtomicError(`Worker ${label} could not start: ${reason}`))
        }
        const healthy = delay === undefined || Date.now() - bornAt > MAX_DELAY_MS
        const wait = healthy ? FIRST_DELAY_MS : Math.min(delay * 2, MAX_DELAY_MS)
        console.error(`Worker ${label} ended (${reason}) and restarts in ${wait / 1000} s.`)
        const timer = setTimeout(() => {
          this.#restarts.delete(timer)
          void this.#fork(assignment, label, wait)
        }, wait)
        this.#restarts.add(timer)
      }
      this.#exits.set(child, exit.then(afterExit))
    })
  }
}
