import { randomUUID } from 'node:crypto'
import { Area } from '../area.ts'
import { NEVER, type Entry, type CacheStore } from '../store.ts'

/** A stretch of time in which all processes use the same tier of a cascade. */
export interface Term {
  id: string
  tier: string
  /** The `performance.now()` by which no process trusts the term before this one. */
  writableAt: number
}

interface TermRecord {
  v: 1
  id: string
  tier: string
  since: number
}

/** How long a process relies on the term it last read, in milliseconds. */
const LEASE = 250
const CLOCK_SKEW = 5000
const KEY = 'term'

/** The record of a cascade's current term, kept in its last store. */
export class Terms {
  readonly #area: Area
  readonly #firstTier: string
  #known: Term | undefined
  #trustedUntil = 0

  constructor(store: CacheStore, firstTier: string) {
    this.#area = new Area(store, 'cascade')
    this.#firstTier = firstTier
  }

  async current(): Promise<Term> {
    if (this.#known && performance.now() < this.#trustedUntil) return this.#known
    const asked = performance.now()
    const { value } = await this.#area.update(KEY, (stored) => {
      const entry = stored ?? newTerm(this.#firstTier)
      return [entry, entry]
    })
    return this.#learn(JSON.parse(value) as TermRecord, asked)
  }

  async begun(): Promise<boolean> {
    return (await this.#area.read(KEY)) !== undefined
  }

  /** False if `from` is over already, because another caller was first. */
  async begin(from: Term, tier: string): Promise<boolean> {
    const asked = performance.now()
    const next = newTerm(tier)
    const entry = await this.#area.update(KEY, (stored) => {
      const kept = stored && (JSON.parse(stored.value) as TermRecord).id !== from.id ? stored : next
      return [kept, kept]
    })
    this.#learn(JSON.parse(entry.value) as TermRecord, asked)
    return entry === next
  }

  #learn({ id, tier, since }: TermRecord, asked: number): Term {
    if (this.#known?.id !== id) {
      const mayBeNew = Date.now() - since < LEASE + CLOCK_SKEW
      this.#known = { id, tier, writableAt: mayBeNew ? performance.now() + LEASE : -Infinity }
    }
    this.#trustedUntil = asked + LEASE
    return this.#known
  }
}

function newTerm(tier: string): Entry {
  const record: TermRecord = { v: 1, id: randomUUID(), tier, since: Date.now() }
  return { value: JSON.stringify(record), expiresAt: NEVER }
}
