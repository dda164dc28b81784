import { randomUUID } from 'node:crypto'
import { outsideTransaction, type Knex } from '@atomicjs/database'
import { extendHistory, parseHistory } from '../../jobs/history.ts'
import type { Claim, Ending, Exchange, JobState, Source, SourceOptions } from '../driver.ts'
import { completeAndClaimFor, type Completion, type CompleteAndClaim } from './complete-and-claim.ts'
import { due, finished, fromNow, HELD, JOBS, stillIn, type Row } from './table.ts'

const BATCH = 1000

/** Claims the jobs of one queue. While there are none it only reads. */
export class DatabaseSource implements Source {
  readonly #db: Knex
  readonly #queue: string
  readonly #options: SourceOptions
  readonly #completeAndClaim: CompleteAndClaim
  /**
   * Until this time, jobs are claimed without first checking for delayed ones that have become due. 0 while
   * the queue seems empty.
   */
  #busyUntil = 0
  #nextDelayedAt = Infinity

  constructor(db: Knex, queue: string, options: SourceOptions) {
    this.#db = db
    this.#queue = queue
    this.#options = options
    this.#completeAndClaim = completeAndClaimFor(db)
  }

  async exchange(endings: readonly Ending[], wanted: number): Promise<Exchange> {
    const states = new Map<Claim, JobState | undefined>()
    const done: Completion[] = []
    for (const ending of endings) {
      if (ending.state === 'completed') done.push(ending)
      else states.set(ending.claim, await this.#end(ending))
    }

    const limit = wanted > 0 && (Date.now() < this.#busyUntil || (await this.#look())) ? wanted : 0
    const { worker, lease } = this.#options
    const token = randomUUID()
    const request = { queue: this.#queue, limit, token, worker, lease }
    const { completed, rows } =
      limit + done.length > 0 ? await this.#completeAndClaim(done, request) : { completed: [], rows: [] }
    if (rows.length < wanted) this.#busyUntil = 0

    const stored = new Set(completed)
    for (const { claim } of done) if (stored.has(claim.id)) states.set(claim, 'completed')
    return {
      states: endings.map(({ claim }) => states.get(claim)),
      claims: rows.map(({ id, name, payload, history }) => ({
        id,
        name,
        payload,
        token,
        history: parseHistory(history),
      })),
      nextAt: rows.length > 0 || wanted === 0 ? 0 : this.#nextDelayedAt,
    }
  }

  async renew(claims: readonly Claim[]): Promise<('held' | 'lost' | 'cancel_requested')[]> {
    const held = (): Knex.QueryBuilder =>
      this.#db(JOBS)
        .whereIn(
          'id',
          claims.map(({ id }) => id),
        )
        .whereIn('token', [...new Set(claims.map(({ token }) => token))])
        .whereIn('state', HELD)
    await held().update({ at: fromNow(this.#db, this.#options.lease) })
    const rows = (await held().select('id', 'token', 'state')) as Row[]
    const states = new Map(rows.map(({ id, token, state }) => [id + token, state]))
    return claims.map(({ id, token }) => {
      const state = states.get(id + token)
      return state === 'running' ? 'held' : state ? 'cancel_requested' : 'lost'
    })
  }

  async recover(): Promise<void> {
    const expired = (): Knex.QueryBuilder =>
      this.#db(JOBS)
        .whereIn('state', HELD)
        .where({ queue: this.#queue, turn: 0 })
        .where('at', '<', fromNow(this.#db))
    const rows = (await expired()
      .select('id', 'token', 'state', 'history', 'worker', 'started_at', 'priority')
      .limit(BATCH)) as Row[]
    for (const { id, token, state, worker, started_at: startedAt, ...row } of rows) {
      const lost = {
        type: 'lost',
        at: Date.now(),
        startedAt: startedAt ?? undefined,
        worker: worker ?? undefined,
      } as const
      const history = JSON.stringify(extendHistory(parseHistory(row.history), lost))
      // A recovered job has already waited once, so it goes to the front of the queue.
      const next =
        state === 'running'
          ? { ...due(this.#db), at: await this.#front(row.priority) }
          : finished('cancelled')
      await expired()
        .where({ id, token, state })
        .update({ ...next, token: null, history })
    }
    if (rows.length > 0) this.#options.wake()
  }

  /**
   * Written outside the handler's transaction, where it would lock the row and block the renewal of the whole
   * queue's leases.
   */
  async progress(claim: Claim, progress: string): Promise<void> {
    await outsideTransaction(this.#db, async () =>
      this.#row(claim).whereIn('state', HELD).update({ progress }),
    )
  }

  async remember(claim: Claim): Promise<void> {
    await this.#row(claim).update({ history: JSON.stringify(claim.history) })
  }

  close(): void {}

  #row({ id, token }: Claim): Knex.QueryBuilder {
    return this.#db(JOBS).where({ id, token })
  }

  #inState(state: Row['state']): Knex.QueryBuilder {
    return this.#db(JOBS).where({ state, queue: this.#queue }).orderBy(['turn', 'at'])
  }

  async #front(priority: number): Promise<number> {
    const first = (await this.#inState('pending')
      .where({ turn: 0 - priority })
      .first('at')) as Row | undefined
    return first?.at ?? Date.now()
  }

  /** The token stays on the row, so that repeating this after a lost reply gives the same answer. */
  async #end(ending: Exclude<Ending, Completion>): Promise<JobState | undefined> {
    const history = JSON.stringify(ending.history)
    if (ending.state === 'pending') {
      const again = { state: 'delayed', turn: 0, at: ending.dueAt, history, progress: null }
      this.#busyUntil = Math.min(this.#busyUntil, ending.dueAt)
      if (await this.#row(ending.claim).whereNull('cancel_requested_at').update(again)) return 'pending'
    }
    const state = ending.state === 'pending' ? 'cancelled' : ending.state
    return (await this.#row(ending.claim).update({ ...finished(state), history })) ? state : undefined
  }

  /** Makes the delayed jobs whose time has come pending, and says whether any job is. */
  async #look(): Promise<boolean> {
    const firsts = (['pending', 'delayed'] as const).map((state) =>
      this.#inState(state).select('at').limit(1).as(state),
    )
    const [{ pending, delayed }] = (await this.#db.select(firsts)) as [
      Record<'pending' | 'delayed', number | null>,
    ]
    const now = Date.now()
    this.#nextDelayedAt = delayed ?? Infinity
    if (this.#nextDelayedAt <= now) {
      const ripe = this.#inState('delayed').where({ turn: 0 }).where('at', '<=', now)
      const ids = (await ripe.limit(BATCH).pluck('id')) as string[]
      await stillIn(this.#db, 'delayed', ids).where('at', '<=', now).update(due(this.#db))
    } else if (pending === null) return false
    this.#busyUntil = Math.min(now + this.#options.poll, this.#nextDelayedAt)
    return true
  }
}
