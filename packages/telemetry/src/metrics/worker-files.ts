import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { mergeSeries, type Series } from './series.ts'

/** What one process has counted, and what it uses now. */
export interface Snapshot {
  series: Series[]
  memory: number
  /** Seconds of processor time. */
  cpu: number
  alive: boolean
}

const ABANDONED_MS = 86_400_000

export function ownSnapshot(series: Series[]): Snapshot {
  const { user, system } = process.cpuUsage()
  return { series, memory: process.memoryUsage.rss(), cpu: (user + system) / 1e6, alive: true }
}

/**
 * Lets any worker of `serve --workers` answer a scrape for all, even while the database is down. Each keeps
 * its totals in a file, and a new worker takes over the file of a dead one, so that no counter ever falls.
 */
export class WorkerFiles {
  readonly #root: string
  readonly #folder: string
  #inherited: Snapshot | undefined

  constructor(root: string) {
    this.#root = root
    this.#folder = join(root, `${hostname()}-${process.ppid}`)
  }

  write(series: Series[]): void {
    mkdirSync(this.#folder, { recursive: true })
    const inherited = (this.#inherited ??= this.#inherit())
    const own = ownSnapshot(mergeSeries([...inherited.series, ...series]))
    const temporary = join(this.#folder, `${process.pid}.tmp`)
    writeFileSync(temporary, JSON.stringify({ v: 1, ...own, cpu: own.cpu + inherited.cpu }))
    renameSync(temporary, this.#fileOf(process.pid))
  }

  read(): Snapshot[] {
    for (let attempt = 1; ; attempt++) {
      try {
        return this.#pids().map((pid) => this.#read(pid))
      } catch (error) {
        // A file was taken over between the listing and the reading.
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || attempt === 5) throw error
      }
    }
  }

  #inherit(): Snapshot {
    this.#removeAbandoned()
    const pids = this.#pids()
    if (pids.includes(process.pid)) return this.#read(process.pid)
    for (const pid of pids.filter((each) => !isAlive(each))) {
      try {
        renameSync(this.#fileOf(pid), this.#fileOf(process.pid))
        return this.#read(process.pid)
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
      }
    }
    return { series: [], memory: 0, cpu: 0, alive: false }
  }

  #removeAbandoned(): void {
    for (const folder of readdirSync(this.#root).map((name) => join(this.#root, name))) {
      const changed = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Infinity
      if (folder !== this.#folder && changed < Date.now() - ABANDONED_MS)
        rmSync(folder, { recursive: true, force: true })
    }
  }

  #read(pid: number): Snapshot {
    return { ...(JSON.parse(readFileSync(this.#fileOf(pid), 'utf8')) as Snapshot), alive: isAlive(pid) }
  }

  #pids(): number[] {
    return readdirSync(this.#folder).flatMap((name) => (/^\d+\.json$/.test(name) ? parseInt(name) : []))
  }

  #fileOf(pid: number): string {
    return join(this.#folder, `${pid}.json`)
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}
