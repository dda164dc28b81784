import cluster, { type Worker } from 'node:cluster'
import { closeStrandedConnections } from './cluster-internals.ts'
import { RETIRE, type Ready } from './messages.ts'
import type { Release } from './release.ts'

const START_SECONDS = 120
/** Added to `SHUTDOWN_TIMEOUT`, so that a worker can close its connections and exit by itself first. */
const SPARE_SECONDS = 6

/** A worker as the primary sees it. */
export class WorkerProcess {
  /** Its announcement once it listens, or undefined if it ends first. */
  readonly ready: Promise<string | undefined>
  /** How it ended: `code 1` or `SIGKILL`. */
  readonly exited: Promise<string>
  readonly release: Release
  readonly #worker: Worker
  #report: Ready | undefined

  constructor(release: Release, allStopping: () => boolean) {
    this.release = release
    cluster.setupPrimary({ exec: release.script, cwd: release.cwd })
    const worker = (this.#worker = cluster.fork({ PWD: release.cwd }))
    if (worker.process.connected) closeStrandedConnections(worker.process, allStopping)
    this.exited = new Promise((resolve) => {
      worker.once('exit', (code, signal) => resolve(signal ?? `code ${code}`))
      // A worker that could not be started never emits 'exit'. Any other error is a message sent to one that is ending.
      worker.on('error', (error) => worker.process.pid === undefined && resolve(error.message))
    })
    const deadline = setTimeout(() => this.kill('SIGKILL'), START_SECONDS * 1000)
    this.ready = new Promise<string | undefined>((resolve) => {
      worker.on('message', (message: Ready | null) => {
        if (message?.type === 'atomic:ready') resolve((this.#report = message).announcement)
      })
      void this.exited.then(() => resolve(undefined))
    }).finally(() => clearTimeout(deadline))
  }

  get pid(): number | undefined {
    return this.#worker.process.pid
  }

  /** Lets it finish its requests and jobs, and kills it if it is still there when it should have ended by itself. */
  async retire(): Promise<void> {
    const seconds = (this.#report?.shutdownTimeout ?? 0) + SPARE_SECONDS
    const deadline = setTimeout(() => this.kill('SIGKILL'), seconds * 1000)
    if (this.#report) this.#worker.send(RETIRE)
    else this.kill('SIGTERM')
    await this.exited
    clearTimeout(deadline)
  }

  kill(signal: NodeJS.Signals): void {
    this.#worker.process.kill(signal)
  }
}
