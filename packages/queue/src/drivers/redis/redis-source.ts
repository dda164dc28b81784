import { randomUUID } from 'node:crypto'
import { extendHistory, parseHistory } from '../../jobs/history.ts'
import type { Claim, Ending, Exchange, JobState, Source, SourceOptions } from '../driver.ts'
import type { Argument, Client } from './client.ts'

interface RedisClaim extends Claim {
  /** How often BullMQ has handed the job out. It differs once another worker has had it. */
  starts: string
}

type Fetched = [
  id: string,
  token: string,
  starts: string,
  name: string,
  payload: string,
  history: string,
  stalls: string,
]

/** Lua writes an empty list as an object. */
const listOf = <T>(value: T[] | object): T[] => (Array.isArray(value) ? (value as T[]) : [])

/** Claims the jobs of one BullMQ queue. */
export class RedisSource implements Source {
  readonly #client: Client
  readonly #queue: string
  readonly #options: SourceOptions
  #blocking: Client['redis'] | undefined
  #blocked = false
  #closed = false

  constructor(client: Client, queue: string, options: SourceOptions) {
    this.#client = client
    this.#queue = queue
    this.#options = options
  }

  async exchange(endings: readonly Ending[], wanted: number): Promise<Exchange> {
    const { worker, lease } = this.#options
    const args: Argument[] = [this.#queue, Date.now(), worker, lease, wanted, randomUUID()]
    for (const ending of endings) {
      const { id, token, starts } = ending.claim as RedisClaim
      args.push(id, token, starts, ending.state, ...detailsOf(ending))
    }
    const reply = await this.#client.run<string>('exchange', args)
    const [states, fetched, next] = JSON.parse(reply) as [(JobState | '')[], Fetched[], number]

    if (next !== 0) this.#listen()
    let nextAt = next < 0 ? Infinity : next
    // A retry may have been stored after the last fetch.
    for (const ending of endings) if (ending.state === 'pending') nextAt = Math.min(nextAt, ending.dueAt)
    return {
      states: listOf(states).map((state) => state || undefined),
      claims: listOf(fetched).map((job) => this.#claim(job)),
      nextAt,
    }
  }

  renew(claims: readonly Claim[]): Promise<('held' | 'lost' | 'cancel_requested')[]> {
    const holds = (claims as RedisClaim[]).flatMap(({ id, token, starts }) => [id, token, starts])
    return this.#client.run('renew', [this.#queue, this.#options.lease, ...holds])
  }

  async recover(): Promise<void> {
    const pause = Math.ceil(Math.min(this.#options.lease / 4, 2000))
    const ids = await this.#client.run<string[]>('recover', [this.#queue, Date.now(), pause])
    if (ids.length > 0) this.#options.wake()
  }

  progress({ id, token }: Claim, progress: string): Promise<void> {
    return this.#client.run('write', [this.#queue, id, token, 'progress', progress])
  }

  remember({ id, token, history }: Claim): Promise<void> {
    return this.#client.run('write', [this.#queue, id, token, 'history', JSON.stringify(history), 'stc', 0])
  }

  close(): void {
    this.#closed = true
    this.#blocking?.disconnect()
  }

  /** BullMQ only counts the times a job was lost. They stay counted until they are in its history. */
  #claim([id, token, starts, name, payload, history, stalls]: Fetched): RedisClaim {
    const claim = { id, token, starts, name, payload, history: parseHistory(history) }
    for (let lost = 0; lost < Number(stalls); lost++)
      claim.history = extendHistory(claim.history, { type: 'lost', at: Date.now() })
    if (stalls !== '0') this.remember(claim).catch(() => {})
    return claim
  }

  /** BullMQ sets a marker when a job arrives. If this connection fails, the worker's own polling finds the job. */
  #listen(): void {
    if (this.#blocked || this.#closed) return
    this.#blocked = true
    this.#blocking ??= this.#client.connections.createRedis({ maxRetriesPerRequest: 0 })
    void this.#blocking
      .bzpopmin(this.#client.key(this.#queue, 'marker'), 5)
      .then(
        () => true,
        () => false,
      )
      .then((answered) => {
        this.#blocked = false
        if (answered) this.#options.wake()
      })
  }
}

function detailsOf(ending: Ending): [Argument, Argument] {
  if (ending.state === 'completed') return [ending.result ?? 'null', '']
  const history = JSON.stringify(ending.history)
  return [history, ending.state === 'pending' ? ending.dueAt : (ending.history.at(-1)?.error?.message ?? '')]
}
