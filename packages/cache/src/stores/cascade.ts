import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { ConnectionError } from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import type { Entry, CacheStore, StoredEntry } from '../store.ts'
import { EpochLog, type Epoch } from './epochs.ts'

export interface CascadeOptions {
  /** By name, best first. The last one also records which is in use, so it must always be there. */
  tiers: Readonly<Record<string, CacheStore>>
  /** Told of every move from one tier to another. */
  warn?: (message: string) => void
  /** Seconds between looks at whether a better tier is back. */
  retry?: number
}

/** Milliseconds that a better tier must keep working before the pause between probes is reset. */
const STEADY = 60_000

/**
 * Uses the best store that answers. Every change of tier starts a new epoch for all processes, and values from
 * earlier epochs are ignored. So a value that was deleted while its tier was down cannot come back.
 */
export class CascadeStore implements CacheStore {
  readonly #tiers: ReadonlyMap<string, CacheStore>
  readonly #names: string[]
  readonly #epochs: EpochLog
  readonly #warn: (message: string) => void
  readonly #retry: number
  #pause: number
  #lastLook = -Infinity
  #lastReturn = -Infinity

  constructor({ tiers, warn = console.warn, retry = 5 }: CascadeOptions) {
    this.#tiers = new Map(Object.entries(tiers))
    this.#names = Object.keys(tiers)
    const last = Object.values(tiers).at(-1)
    if (!last) throw new AtomicError('A cascade needs at least one store in "tiers".')
    this.#epochs = new EpochLog(last, this.#names[0] as string)
    this.#warn = warn
    this.#retry = this.#pause = retry * 1000
  }

  read(area: string, key: string): Promise<StoredEntry | undefined> {
    return this.#run(false, async (store, epoch) => unwrap(await store.read(own(area), key), epoch))
  }

  write(area: string, key: string, entry: Entry): Promise<void> {
    return this.#run(true, (store, epoch) => store.write(own(area), key, wrap(entry, epoch)))
  }

  delete(area: string, key: string): Promise<boolean> {
    return this.#run(true, async (store, epoch) => {
      const live = unwrap(await store.read(own(area), key), epoch)
      return live !== undefined && store.delete(own(area), key)
    })
  }

  swap(area: string, key: string, seen: StoredEntry | undefined, next: Entry | undefined): Promise<boolean> {
    return this.#run(true, async (store, epoch) => {
      const stored = await store.read(own(area), key)
      if (unwrap(stored, epoch)?.revision !== seen?.revision) return false
      return store.swap(own(area), key, stored, next && wrap(next, epoch))
    })
  }

  /** Only the current tier is cleared. The others hold values of earlier epochs, which are ignored anyway. */
  async clear(area: string): Promise<void> {
    if (await this.#epochs.begun()) await this.#run(true, (store) => store.clear(own(area)))
  }

  async prune(): Promise<number> {
    const counts = await Promise.all([...this.#tiers.values()].map((store) => store.prune()))
    return counts.reduce((sum, count) => sum + count)
  }

  async #run<T>(writes: boolean, work: (store: CacheStore, epoch: Epoch) => Promise<T>): Promise<T> {
    for (;;) {
      const epoch = await this.#epochs.current()
      const store = this.#tiers.get(epoch.tier)
      if (!store) {
        await this.#move(epoch, this.#names.at(-1) as string, `"${epoch.tier}" is not among its stores.`)
        continue
      }
      this.#probeBetterTiers(epoch)
      // Until then, other processes may still be reading from the last epoch.
      if (writes && epoch.writableAt > performance.now())
        await sleep(epoch.writableAt - performance.now() + 1)
      let result: T
      try {
        result = await work(store, epoch)
      } catch (error) {
        const next = this.#names[this.#names.indexOf(epoch.tier) + 1]
        if (!(error instanceof ConnectionError) || !next) throw error
        await this.#move(epoch, next, error.message)
        continue
      }
      if ((await this.#epochs.current()).id === epoch.id) return result
    }
  }

  /** In the background, so that no caller waits for a server that is still away. */
  #probeBetterTiers(epoch: Epoch): void {
    if (epoch.tier === this.#names[0]) return
    const now = performance.now()
    if (now - this.#lastReturn > Math.max(STEADY, 2 * this.#pause)) this.#pause = this.#retry
    if (now < Math.max(epoch.writableAt, this.#lastLook) + this.#pause) return
    this.#lastLook = now
    const look = async (): Promise<void> => {
      for (const [name, store] of [...this.#tiers].slice(0, this.#names.indexOf(epoch.tier))) {
        const probe = store.write('cascade', 'probe', { value: randomUUID(), expiresAt: Date.now() + 1000 })
        if (
          !(await probe.then(
            () => true,
            () => false,
          ))
        )
          continue
        // The pause doubles, because a process that still cannot reach this tier will move everyone down
        // again.
        this.#pause = Math.max(this.#retry, Math.min(this.#pause * 2, STEADY))
        this.#lastReturn = now
        return this.#move(epoch, name, 'It answers again.')
      }
    }
    // Nobody awaits this. If the move cannot be recorded, the next cache call fails the same way and reports
    // it.
    look().catch(() => {})
  }

  async #move(from: Epoch, tier: string, reason: string): Promise<void> {
    if (await this.#epochs.begin(from, tier))
      this.#warn(`The cache moved from ${from.tier} to ${tier}. ${reason}`)
  }
}

/** The cascade uses areas of its own, since the same stores may also be used directly. */
function own(area: string): string {
  return `cascade-${area}`
}

function wrap({ value, expiresAt }: Entry, epoch: Epoch): Entry {
  return { value: epoch.id + value, expiresAt }
}

function unwrap(entry: StoredEntry | undefined, epoch: Epoch): StoredEntry | undefined {
  if (!entry?.value.startsWith(epoch.id)) return undefined
  return { ...entry, value: entry.value.slice(epoch.id.length), revision: epoch.id + entry.revision }
}
