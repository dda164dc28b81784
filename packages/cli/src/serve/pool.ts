import { setTimeout } from 'node:timers/promises'
import type { Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { Release } from './release.ts'
import { WorkerProcess } from './worker-process.ts'

const FIRST_DELAY_MS = 250
const MAX_DELAY_MS = 30_000
/** A worker that lived this long was not crashing in a loop. */
const STABLE_MS = 10_000

/** The pool has one slot for each worker it keeps running. A replacement takes over the slot. */
interface Slot {
  worker: WorkerProcess
  since: number
  crashes: number
}

/** Keeps a number of workers serving: replaces the dead, and all of them in turn on a reload. */
export class Pool {
  readonly #terminal: Terminal
  readonly #currentRelease: () => Release
  readonly #slots: Slot[] = []
  readonly #alive = new Set<WorkerProcess>()
  #announced: string | undefined
  #stopping = false

  constructor(terminal: Terminal, currentRelease: () => Release) {
    this.#currentRelease = currentRelease
    this.#terminal = terminal
  }

  /** Starts one worker before the others, so that a boot error is printed only once. */
  async start(size: number): Promise<void> {
    const release = this.#currentRelease()
    const first = await this.#addSlot(release)
    const rest = first
      ? await Promise.all(Array.from({ length: size - 1 }, () => this.#addSlot(release)))
      : []
    if (this.#stopping) return
    if (!first || rest.includes(undefined))
      throw new AtomicError('A worker could not start, so the server stops.')
    this.#announce(first)
  }

  /** An old worker leaves only when its successor listens, so a broken release never takes the site down. */
  async reload(): Promise<void> {
    let release: Release
    try {
      release = this.#currentRelease()
    } catch (error) {
      return this.#terminal.warn(
        `${(error as Error).message} Nothing was reloaded, and the workers serve on.`,
      )
    }
    const leaving: Promise<void>[] = []
    for (const slot of this.#slots) {
      if (this.#stopping) return
      const successor = this.#fork(release)
      const announcement = await successor.ready
      if (this.#stopping) return
      if (!announcement) {
        return this.#terminal.warn(
          `The reload stopped after ${leaving.length} of ${this.#slots.length} workers, as a new one could not start. The others serve on.`,
        )
      }
      this.#announce(announcement)
      leaving.push(slot.worker.retire())
      this.#assign(slot, successor)
    }
    await Promise.all(leaving)
    this.#terminal.line(`Reloaded ${leaving.length} ${leaving.length === 1 ? 'worker' : 'workers'}.`)
  }

  /** Resolves to whether every worker ended in good order. */
  async stop(): Promise<boolean> {
    this.#stopping = true
    const workers = [...this.#alive]
    await Promise.all(workers.map((worker) => worker.retire()))
    const endings = await Promise.all(workers.map((worker) => worker.exited))
    return endings.every((ending) => ['code 0', 'code 143', 'SIGTERM', 'SIGINT'].includes(ending))
  }

  kill(): void {
    for (const worker of this.#alive) worker.kill('SIGKILL')
  }

  async #addSlot(release: Release): Promise<string | undefined> {
    if (this.#stopping) return undefined
    const worker = this.#fork(release)
    const announcement = await worker.ready
    if (announcement) {
      const slot = { worker, since: 0, crashes: 0 }
      this.#slots.push(slot)
      this.#assign(slot, worker)
    }
    return announcement
  }

  #fork(release: Release): WorkerProcess {
    const worker = new WorkerProcess(release, () => this.#stopping)
    this.#alive.add(worker)
    void worker.exited.then(() => this.#alive.delete(worker))
    return worker
  }

  #assign(slot: Slot, worker: WorkerProcess): void {
    Object.assign(slot, { worker, since: Date.now() })
    void this.#replaceWhenDead(slot, worker)
  }

  async #replaceWhenDead(slot: Slot, worker: WorkerProcess): Promise<void> {
    const isWanted = (): boolean => slot.worker === worker && !this.#stopping
    const ending = await worker.exited
    if (!isWanted()) return
    const stable = (await worker.ready) && Date.now() - slot.since > STABLE_MS
    slot.crashes = stable ? 0 : slot.crashes + 1
    const delay = stable ? 0 : Math.min(MAX_DELAY_MS, FIRST_DELAY_MS * 2 ** (slot.crashes - 1))
    this.#terminal.warn(`Worker ${worker.pid} ended (${ending}). Another starts in ${delay / 1000} s.`)

    await setTimeout(delay)
    if (!isWanted()) return
    // From the same release: a symlink may already lead to one that is still being deployed.
    this.#assign(slot, this.#fork(worker.release))
    this.#announce(await slot.worker.ready)
  }

  /** Prints the address once, and again if it changes, as it does with a new `PORT` in `.env`. */
  #announce(announcement: string | undefined): void {
    if (announcement && announcement !== this.#announced)
      this.#terminal.line((this.#announced = announcement))
  }
}
