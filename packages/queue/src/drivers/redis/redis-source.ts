import { randomUUID } from 'node:crypto'
import type { JobJson } from 'bullmq'
import { extendHistory, parseHistory } from '../../jobs/history.ts'
import type { Claim, Ending, Exchange, JobState, Source, SourceOptions } from '../driver.ts'
import type { Backend, Bull } from './bull.ts'

interface RedisClaim extends Claim {
  /** How often BullMQ has handed the job out. It differs once another worker has had it. */
  starts: number
}

/** BullMQ's answer to a fetch: the job, its id, a rate limit's wait, and when the next delayed job is due. */
type Fetched = [job?: JobJson | null, id?: string, wait?: number, delayedAt?: number]

/** Claims the jobs of one BullMQ queue. The calls of one exchange travel as one pipeline. */
export class RedisSource implements Source {
  readonly #bull: Bull
  readonly #queue: string
  readonly #options: SourceOptions
  readonly #backend: Backend
  readonly #tokenStart = randomUUID()
  #tokens = 0
  #drained = false
  #blocking: Bull['redis'] | undefined
  #blocked = false

  constructor(bull: Bull, queue: string, options: SourceOptions) {
    this.#bull = bull
    this.#queue = queue
    this.#options = options
    this.#backend = bull.backend(queue, {
      name: options.worker,
      lockDuration: options.lease,
      stalledInterval: Math.ceil(Math.min(options.lease / 4, 2000)),
      // The worker decides when a job has been lost too often.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    })
  }

  async exchange(endings: readonly Ending[], wanted: number): Promise<Exchange> {
    const claims: RedisClaim[] = []
    let nextAt = 0
    const take = (token: string, [job, id, , delayedAt]: Fetched = []): void => {
      if (!job || !id) return void (nextAt = delayedAt || Infinity)
      claims.push({ id, token, name: job.name, payload: job.data, starts: job.attemptsStarted, history: [] })
    }

    let spare = wanted
    const ending = endings.map((each) =>
      each.state === 'completed'
        ? this.#complete(each, spare-- > 0 ? take : undefined)
        : this.#conclude(each),
    )
    // One call is enough to learn that an empty queue still is.
    const fetching = Array.from({ length: this.#drained ? Math.min(spare, 1) : spare }, async () => {
      const token = `${this.#tokenStart}:${this.#tokens++}`
      take(token, (await this.#backend.moveToActive(token, this.#options.worker)) as Fetched)
    })
    const [states] = await Promise.all([Promise.all(ending), Promise.all(fetching)])

    if (wanted > 0) this.#drained = nextAt > 0
    if (nextAt > 0) this.#listen()
    const cancelled = await Promise.all(
      claims.filter(({ starts }) => starts > 1).map((claim) => this.#resume(claim)),
    )
    // A retry stored in this exchange may be due before what the fetches saw.
    for (const each of endings) if (each.state === 'pending') nextAt = Math.min(nextAt, each.dueAt)
    return { states, claims: claims.filter((claim) => !cancelled.includes(claim)), nextAt }
  }

  renew(claims: readonly Claim[]): Promise<('held' | 'lost' | 'cancel_requested')[]> {
    const holds = (claims as RedisClaim[]).flatMap(({ id, token, starts }) => [id, token, starts])
    return this.#bull.run('renew', [this.#queue, this.#options.lease, ...holds])
  }

  async recover(): Promise<void> {
    if ((await this.#backend.moveStalledJobsToWait()).length > 0) this.#options.wake()
  }

  progress({ id, token }: Claim, progress: string): Promise<void> {
    return this.#bull.run('write', [this.#queue, id, token, 'progress', progress])
  }

  remember({ id, token, history }: Claim): Promise<void> {
    return this.#bull.run('write', [this.#queue, id, token, 'history', JSON.stringify(history), 'stc', 0])
  }

  close(): void {
    this.#blocking?.disconnect()
  }

  async #complete(
    { claim: { id, token }, result }: Extract<Ending, { state: 'completed' }>,
    take?: (token: string, next?: Fetched) => void,
  ): Promise<JobState | undefined> {
    try {
      const value: unknown = result && JSON.parse(result)
      const reply = await this.#backend.moveToCompleted(minimal(id), value, false, token, take !== undefined)
      take?.(token, reply.result as Fetched)
      return 'completed'
    } catch (error) {
      return refusal(error)
    }
  }

  async #conclude(ending: Exclude<Ending, { state: 'completed' }>): Promise<JobState | undefined> {
    const { id, token } = ending.claim
    const args = [this.#queue, id, token, ending.state, Date.now(), JSON.stringify(ending.history)]
    const state = await this.#bull.run<JobState | null>('conclude', args)
    try {
      if (state === 'failed') {
        await this.#backend.moveToFailed(
          minimal(id),
          ending.history.at(-1)?.error?.message ?? '',
          false,
          token,
          false,
        )
      } else if (state === 'pending' && ending.state === 'pending') {
        const fieldsToUpdate = { dueAt: String(ending.dueAt), progress: '' }
        await this.#backend.moveToDelayed(id, ending.dueAt, 0, token, { fieldsToUpdate })
      }
      return state ?? undefined
    } catch (error) {
      return refusal(error)
    }
  }

  /** Reads the past of a job that has been started before. Resolves to the claim if it was cancelled meanwhile. */
  async #resume(claim: Claim): Promise<Claim | undefined> {
    const key = this.#backend.toKey(claim.id)
    const [history, stalls, cancel] = await this.#bull.redis.hmget(key, 'history', 'stc', 'cancelRequestedAt')
    claim.history = parseHistory(history)
    for (let lost = 0; lost < Number(stalls); lost++) {
      claim.history = extendHistory(claim.history, { type: 'lost', at: Date.now() })
    }
    if (cancel) await this.#conclude({ claim, state: 'cancelled', history: claim.history })
    else if (Number(stalls) > 0) await this.remember(claim)
    return cancel ? claim : undefined
  }

  /** BullMQ sets a marker when a job arrives. If this connection fails, the worker's own polling finds the job. */
  #listen(): void {
    if (this.#blocked) return
    this.#blocked = true
    this.#blocking ??= this.#bull.connections.createRedis({ maxRetriesPerRequest: 0 })
    void this.#blocking
      .bzpopmin(this.#backend.toKey('marker'), 5)
      .catch(() => null)
      .then((marker) => {
        this.#blocked = false
        if (marker) this.#options.wake()
      })
  }
}

function minimal(id: string): never {
  return { id, opts: { attempts: 0 } } as never
}

/** BullMQ gives a negative code to the error of a write made without the job's lock. */
function refusal(error: unknown): undefined {
  if (Number((error as { code?: unknown }).code) < 0) return undefined
  throw error
}
