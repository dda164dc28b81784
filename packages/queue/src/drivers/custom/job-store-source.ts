import { randomUUID } from 'node:crypto'
import { outsideTransaction, type Knex } from '@atomicjs/database'
import { extendHistory, parseHistory } from '../../jobs/history.ts'
import type { Claim, Ending, Exchange, JobState, Source, SourceOptions } from '../driver.ts'
import { detailsOf, isClaimed, revise, update, type Details } from './entries.ts'
import type { JobEntry, JobStore } from './job-store.ts'

const BATCH = 100

/** Claims the jobs of one queue from a {@link JobStore}. Leases go by this machine's clock. */
export class JobStoreSource implements Source {
  readonly #store: JobStore
  readonly #db: Knex
  readonly #queue: string
  readonly #options: SourceOptions

  constructor(store: JobStore, db: Knex, queue: string, options: SourceOptions) {
    this.#store = store
    this.#db = db
    this.#queue = queue
    this.#options = options
  }

  async exchange(endings: readonly Ending[], wanted: number): Promise<Exchange> {
    const states = await Promise.all(endings.map((ending) => this.#end(ending)))
    if (wanted === 0) return { states, claims: [], nextAt: 0 }
    const due = await this.#due('pending', Date.now(), wanted)
    if (due.length > 0) return { states, claims: await this.#claimAll(due), nextAt: 0 }
    const soon = await this.#due('pending', Math.ceil(Date.now() + this.#options.poll), BATCH)
    return { states, claims: [], nextAt: Math.min(...soon.map(({ at }) => at)) }
  }

  renew(claims: readonly Claim[]): Promise<('held' | 'lost' | 'cancel_requested')[]> {
    return Promise.all(
      claims.map(async (claim) => {
        const renewed = await this.#whileClaimed(claim, (job) => revise(job, job.state, this.#leaseEnd()))
        return renewed?.state === 'running' ? 'held' : renewed ? 'cancel_requested' : 'lost'
      }),
    )
  }

  async recover(): Promise<void> {
    const now = Date.now()
    const expired = [
      ...(await this.#due('running', now, BATCH)),
      ...(await this.#due('cancel_requested', now, BATCH)),
    ]
    for (const job of expired) {
      const { history, startedAt, worker, dueAt = now } = detailsOf(job)
      const extended = extendHistory(parseHistory(history), { type: 'lost', at: now, startedAt, worker })
      const details = { token: undefined, history: JSON.stringify(extended) }
      const next =
        job.state === 'running'
          ? revise(job, 'pending', dueAt, details)
          : revise(job, 'cancelled', now, details)
      // A refusal means that its worker is alive after all, or that another has recovered it.
      await this.#store.swap(job, next)
    }
    if (expired.length > 0) this.#options.wake()
  }

  /** A store on the application's database would otherwise write this in the handler's transaction. */
  async progress(claim: Claim, progress: string): Promise<void> {
    await outsideTransaction(this.#db, () => this.#note(claim, { progress }))
  }

  remember(claim: Claim): Promise<void> {
    return this.#note(claim, { history: JSON.stringify(claim.history) })
  }

  close(): void {}

  #due(state: JobState, until: number, limit: number): Promise<JobEntry[]> {
    return this.#store.due({ queue: this.#queue, state, until, limit })
  }

  #leaseEnd(): number {
    return Date.now() + this.#options.lease
  }

  /** The jobs that were claimed must run even if another claim failed, or they would wait out their leases. */
  async #claimAll(jobs: JobEntry[]): Promise<Claim[]> {
    const results = await Promise.allSettled(jobs.map((job) => this.#claim(job)))
    const claims = results.flatMap((result) => (result.status === 'fulfilled' ? (result.value ?? []) : []))
    const failure = results.find((result) => result.status === 'rejected')
    if (failure && claims.length === 0) throw failure.reason
    return claims
  }

  async #claim(job: JobEntry): Promise<Claim | undefined> {
    const { id, name, payload, at } = job
    const token = randomUUID()
    const details = { token, worker: this.#options.worker, startedAt: Date.now(), dueAt: at }
    const claimed = await this.#store.swap(job, revise(job, 'running', this.#leaseEnd(), details))
    return claimed ? { id, name, payload, token, history: parseHistory(detailsOf(job).history) } : undefined
  }

  async #end(ending: Ending): Promise<JobState | undefined> {
    const ended = await update(this.#store, ending.claim.id, (job) => {
      const { token, cancelRequestedAt } = detailsOf(job)
      if (token !== ending.claim.token) return undefined
      if (ending.state === 'completed') return revise(job, 'completed', Date.now(), { result: ending.result })
      const history = JSON.stringify(ending.history)
      if (ending.state !== 'pending') return revise(job, ending.state, Date.now(), { history })
      return cancelRequestedAt === undefined
        ? revise(job, 'pending', ending.dueAt, { history, progress: undefined })
        : revise(job, 'cancelled', Date.now(), { history })
    })
    return ended?.state
  }

  async #note(claim: Claim, details: Details): Promise<void> {
    await this.#whileClaimed(claim, (job) => revise(job, job.state, job.at, details))
  }

  #whileClaimed({ id, token }: Claim, change: (job: JobEntry) => JobEntry): Promise<JobEntry | undefined> {
    return update(this.#store, id, (job) =>
      isClaimed(job) && detailsOf(job).token === token ? change(job) : undefined,
    )
  }
}
