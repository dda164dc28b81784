import { afterCommit, QueryError, type Knex } from '@atomicjs/database'
import { messageOf } from '../jobs/errors.ts'
import { inChunks } from './database/table.ts'
import type { NewJob } from './driver.ts'

const OUTBOX = 'queue_outbox'
/**
 * Milliseconds after which a row counts as abandoned. Until then, the process that wrote it is expected to
 * move it.
 */
const ABANDONED_AFTER = 5000
const SWEPT_AT_ONCE = 100

/**
 * Redis and an application's own store cannot join a SQL transaction. So jobs pushed in one are written to a table and moved
 * after the commit, and neither an outage nor a crash at that moment loses them.
 */
export class Outbox {
  readonly #db: Knex
  readonly #add: (jobs: readonly NewJob[]) => Promise<unknown>
  readonly #warn: (message: string) => void

  constructor(db: Knex, add: (jobs: readonly NewJob[]) => Promise<unknown>, warn: (message: string) => void) {
    this.#db = db
    this.#add = add
    this.#warn = warn
  }

  async hold(jobs: readonly NewJob[]): Promise<void> {
    for (const chunk of inChunks(jobs, ({ payload }) => payload.length)) {
      await this.#db(OUTBOX).insert(
        chunk.map((job) => ({
          id: job.id,
          dedupe: job.dedupe ?? null,
          created_at: job.createdAt,
          job: JSON.stringify(job),
        })),
      )
    }
    await afterCommit(this.#db, () =>
      this.#move(jobs).catch((error: unknown) =>
        this.#warn(
          `Committed jobs wait in ${OUTBOX} until a worker can move them to the queue: ${messageOf(error)}`,
        ),
      ),
    )
  }

  /** The id of a waiting job with this de-duplication key. */
  async holderOf(dedupe: string): Promise<string | undefined> {
    return ((await this.#db(OUTBOX).where({ dedupe }).limit(1).pluck('id')) as string[])[0]
  }

  /** Moves what other processes left behind. */
  async sweep(): Promise<void> {
    try {
      for (;;) {
        const abandoned = this.#db(OUTBOX).where('created_at', '<', Date.now() - ABANDONED_AFTER)
        const rows = (await abandoned.orderBy('id').limit(SWEPT_AT_ONCE).pluck('job')) as string[]
        if (rows.length === 0) return
        await this.#move(rows.map((job) => JSON.parse(job) as NewJob))
      }
    } catch (error) {
      // Without the table, nothing can have been pushed in a transaction.
      if (!(error instanceof QueryError && error.kind === 'missing_table')) throw error
    }
  }

  /** A driver ignores an id that it has, so moving a job twice adds it once. */
  async #move(jobs: readonly NewJob[]): Promise<void> {
    await this.#add(jobs)
    for (const chunk of inChunks(jobs, () => 0)) {
      await this.#db(OUTBOX)
        .whereIn(
          'id',
          chunk.map(({ id }) => id),
        )
        .delete()
    }
  }
}
