import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { ConnectionError } from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import type { Entry, CacheStore, StoredEntry } from '../store.ts'
import { Terms, type Term } from './terms.ts'

export interface CascadeOptions {
  /** By name, best first. The last one also records which is in use, so it must always be there. */
  tiers: Readonly<Record<string, CacheStore>>
  /** Told of every move from one tier to another. */
  warn?: (message: string) => void
  /** Seconds between looks at whether a better tier is back. */
  retry?: number
}

/** After this many milliseconds, a return to a better tier has held. */
const STEADY = 60_000

/**
 * Uses the best store that answers. Every move begins a new term for all processes, and a value counts
 * only in the term it was written in, so nothing that missed a deletion can come back.
 */
export class CascadeStore implements CacheStore {
  readonly #tiers: ReadonlyMap<string, CacheStore>
  readonly #names: string[]
  readonly #terms: Terms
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
    this.#terms = new Terms(last, this.#names[0] as string)
    this.#warn = warn
    this.#retry = this.#pause = retry * 1000
  }

  read(area: string, key: string): Promise<StoredEntry | undefined> {
    return this.#run(false, async (store, term) => unwrap(await store.read(own(area), key), term))
  }

  write(area: string, key: string, entry: Entry): Promise<void> {
    return this.#run(true, (store, term) => store.write(own(area), key, wrap(entry, term)))
  }

  delete(area: string, key: string): Promise<boolean> {
    return this.#run(true, async (store, term) => {
      const live = unwrap(await store.read(own(area), key), term)
      return live !== undefined && store.delete(own(area), key)
    })
  }

  swap(area: string, key: string, seen: StoredEntry | undefined, next: Entry | undefined): Promise<boolean> {
    return this.#run(true, async (store, term) => {
      const stored = await store.read(own(area), key)
      if (unwrap(stored, term)?.revision !== seen?.revision) return false
      return store.swap(own(area), key, stored, next && wrap(next, term))
    })
  }

  /** What the other tiers hold is from earlier terms, so it is dead already. */
  async clear(area: string): Promise<void> {
    if (await this.#terms.begun()) await this.#run(true, (store) => store.clear(own(area)))
  }

  async prune(): Promise<number> {
    const counts = await Promise.all([...this.#tiers.values()].map((store) => store.prune()))
    return counts.reduce((sum, count) => sum + count)
  }

  async #run<T>(writes: boolean, work: (store: CacheStore, term: Term) => Promise<T>): Promise<T> {
    for (;;) {
      const term = await this.#terms.current()
      const store = this.#tiers.get(term.tier)
      if (!store) {
        await this.#move(term, this.#names.at(-1) as string, `"${term.tier}" is not among its stores.`)
        continue
      }
      this.#lookUp(term)
      // Until then, other processes may still be reading from the last term.
      if (writes && term.writableAt > performance.now()) await sleep(term.writableAt - performance.now() + 1)
      let result: T
      try {
        result = await work(store, term)
      } catch (error) {
        const next = this.#names[this.#names.indexOf(term.tier) + 1]
        if (!(error instanceof ConnectionError) || !next) throw error
        await this.#move(term, next, error.message)
        continue
      }
      if ((await this.#terms.current()).id === term.id) return result
    }
  }

  /** In the background, so that no caller waits for a server that is still away. */
  #lookUp(term: Term): void {
    if (term.tier === this.#names[0]) return
    const now = performance.now()
    if (now - this.#lastReturn > Math.max(STEADY, 2 * this.#pause)) this.#pause = this.#retry
    if (now < Math.max(term.writableAt, this.#lastLook) + this.#pause) return
    this.#lastLook = now
    const look = async (): Promise<void> => {
      for (const [name, store] of [...this.#tiers].slice(0, this.#names.indexOf(term.tier))) {
        const probe = store.write('cascade', 'probe', { value: randomUUID(), expiresAt: Date.now() + 1000 })
        if (
          !(await probe.then(
            () => true,
            () => false,
          ))
        )
          continue
        // A process that is still cut off will move down again, and must get its work done in between.
        this.#pause = Math.max(this.#retry, Math.min(this.#pause * 2, STEADY))
        this.#lastReturn = now
        return this.#move(term, name, 'It answers again.')
      }
    }
    // If the move cannot be recorded, the next call meets the same failure and has a caller to tell.
    look().catch(() => {})
  }

  async #move(from: Term, tier: string, reason: string): Promise<void> {
    if (await this.#terms.begin(from, tier))
      this.#warn(`The cache moved from ${from.tier} to ${tier}. ${reason}`)
  }
}

/** The tiers may also be in use by themselves. */
function own(area: string): string {
  return `cascade-${area}`
}

function wrap({ value, expiresAt }: Entry, term: Term): Entry {
  return { value: term.id + value, expiresAt }
}

function unwrap(entry: StoredEntry | undefined, term: Term): StoredEntry | undefined {
  if (!entry?.value.startsWith(term.id)) return undefined
  return { ...entry, value: entry.value.slice(term.id.length), revision: term.id + entry.revision }
}
