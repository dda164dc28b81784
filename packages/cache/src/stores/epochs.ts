import { randomUUID } from 'node:crypto'
import { Area } from '../area.ts'
import { NEVER, type Entry, type CacheStore } from '../store.ts'

/** A stretch of time in which all processes use the same tier of a cascade. */
export interface Epoch {
  id: string
  tier: string
  /** The `performance.now()` after which writing is safe, because every process has noticed this epoch. */
  writableAt: number
}

interface EpochRecord {
  v: 1
  id: string
  tier: string
  since: number
}

/** How long a process relies on the epoch it last read, in milliseconds. */
const LEASE = 250
const CLOCK_SKEW = 5000
/** Release 0.1.0 stored the record under this key. */
const KEY = 'term'

/** The record of a cascade's current epoch, kept in its last store. */
export class EpochLog {
  readonly #area: Area
  readonly #firstTier: string
  #known: Epoch | undefined
  #trustedUntil = 0

  constructor(store: CacheStore, firstTier: string) {
    this.#area = new Area(store, 'cascade')
    this.#firstTier = firstTier
  }

  async current(): Promise<Epoch> {
    if (this.#known && performance.now() < this.#trustedUntil) return this.#known
    const asked = performance.now()
    const { value } = await this.#area.update(KEY, (stored) => {
      const entry = stored ?? newEpoch(this.#firstTier)
      return [entry, entry]
    })
    return this.#learn(JSON.parse(value) as EpochRecord, asked)
  }

  async begun(): Promise<boolean> {
    return (await this.#area.read(KEY)) !== undefined
  }

  /** False if `from` is over already, because another caller was first. */
  async begin(from: Epoch, tier: string): Promise<boolean> {
    const asked = performance.now()
    const next = newEpoch(tier)
    const entry = await this.#area.update(KEY, (stored) => {
      const kept = stored && (JSON.parse(stored.value) as EpochRecord).id !== from.id ? stored : next
      return [kept, kept]
    })
    this.#learn(JSON.parse(entry.value) as EpochRecord, asked)
    return entry === next
  }

  #learn({ id, tier, since }: EpochRecord, asked: number): Epoch {
    if (this.#known?.id !== id) {
      const mayBeNew = Date.now() - since < LEASE + CLOCK_SKEW
      this.#known = { id, tier, writableAt: mayBeNew ? performance.now() + LEASE : -Infinity }
    }
    this.#trustedUntil = asked + LEASE
    return this.#known
  }
}

function newEpoch(tier: string): Entry {
  const record: EpochRecord = { v: 1, id: randomUUID(), tier, since: Date.now() }
  return { value: JSON.stringify(record), expiresAt: NEVER }
}
