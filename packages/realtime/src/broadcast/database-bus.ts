import type { Knex } from '@atomicjs/database'
import type { Bus } from './bus.ts'

const KEEP_MS = 60_000
const GAP_MS = 5000
const MAX_GAPS = 200
const BATCH = 200

interface Row {
  id: number
  payload: string
  created_at: number
}

interface Options {
  /** In seconds. */
  pollInterval: number
  /** Told once of each outage. */
  report(error: unknown): void
}

/** Rows in the `broadcasts` table, which listeners poll and publishers clear away. */
export class DatabaseBus implements Bus {
  readonly #db: Knex
  readonly #options: Options
  #writing: Promise<unknown> = Promise.resolve()
  #prunedAt = 0

  constructor(db: Knex, options: Options) {
    this.#db = db
    this.#options = options
  }

  /** One at a time, or the pool's connections could overtake each other. */
  publish(payload: string): Promise<void> {
    const written = this.#writing.then(() => this.#write(payload))
    this.#writing = written.catch(() => undefined)
    return written
  }

  async listen(receive: (text: string) => void): Promise<() => void> {
    const cursor = new Cursor((await this.#table().orderBy('id', 'desc').first('id'))?.id ?? 0)
    let timer: NodeJS.Timeout | undefined
    let failing = false

    const poll = async (): Promise<void> => {
      let rows: Row[] = []
      try {
        rows = await this.#table()
          .where('id', '>', cursor.last)
          .orWhereIn('id', cursor.gaps())
          .orderBy('id')
          .limit(BATCH)
        failing = false
      } catch (error) {
        if (timer && !failing) this.#options.report(error)
        failing = true
      }
      if (!timer) return
      schedule(rows.length === BATCH ? 0 : this.#options.pollInterval)
      for (const { id, payload } of rows) {
        cursor.saw(id)
        receive(payload)
      }
    }
    const schedule = (seconds: number): unknown => (timer = setTimeout(() => void poll(), seconds * 1000))

    schedule(this.#options.pollInterval)
    return () => {
      clearTimeout(timer)
      timer = undefined
    }
  }

  async #write(payload: string): Promise<void> {
    const now = Date.now()
    await this.#table().insert({ payload, created_at: now })
    if (now - this.#prunedAt < KEEP_MS) return
    this.#prunedAt = now
    // Pruning follows an insert, so the table is never empty. Some databases would restart the ids of an empty
    // table.
    await this.#table()
      .where('created_at', '<', now - KEEP_MS)
      .delete()
      .catch((error: unknown) => this.#options.report(error))
  }

  #table(): Knex.QueryBuilder<Row, Row[]> {
    return this.#db<Row, Row[]>('broadcasts')
  }
}

/** Parallel inserts can commit out of order, so an id that was skipped is looked for a while longer. */
class Cursor {
  readonly #gaps = new Map<number, number>()

  constructor(public last: number) {}

  saw(id: number): void {
    this.#gaps.delete(id)
    for (let gap = Math.max(this.last + 1, id - MAX_GAPS); gap < id; gap++) this.#gaps.set(gap, Date.now())
    this.last = Math.max(this.last, id)
  }

  gaps(): number[] {
    for (const [id, since] of this.#gaps) if (Date.now() - since > GAP_MS) this.#gaps.delete(id)
    return [...this.#gaps.keys()].slice(-MAX_GAPS)
  }
}
