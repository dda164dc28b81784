import { inTransaction, type ConnectionOptions, type Connections, type Knex } from '@atomicjs/database'
import type { HistoryEntry } from '../../jobs/history.ts'
import type {
  JobFilter,
  JobState,
  NewJob,
  QueueCounts,
  QueueDriver,
  Source,
  SourceOptions,
  StoredJob,
  WorkerReport,
} from '../driver.ts'
import { Outbox } from '../outbox.ts'
import { Adder, flipPriority } from './adder.ts'
import { Client } from './client.ts'
import { RedisSource } from './redis-source.ts'

export interface RedisStoreOptions extends Pick<ConnectionOptions, 'redis' | 'timeout'> {
  /** The database whose transactions a push should follow. */
  connections?: Pick<Connections, 'sql'>
  warn?: (message: string) => void
}

type Counts = [number, number, number, number, number, number, number, number]

/** Sorts after every id. */
const LAST_ID = 'z'

/** Keeps jobs in Redis, as BullMQ jobs. */
export class RedisDriver implements QueueDriver {
  readonly overlaps = true
  readonly #client: Client
  readonly #adder: Adder
  readonly #db: Knex | undefined
  readonly #outbox: Outbox | undefined
  readonly #workers: string

  constructor({ connections, warn = console.warn, redis, timeout = 2 }: RedisStoreOptions = {}) {
    const db = connections?.sql
    this.#client = new Client({ redis, timeout }, warn)
    this.#adder = new Adder(this.#client, timeout)
    this.#db = db
    this.#outbox = db && new Outbox(db, (jobs) => this.#adder.add(jobs), warn)
    this.#workers = `${this.#client.prefix}-workers`
    this.#client.redis.once('ready', () => void this.#checkEviction(warn))
  }

  async add(jobs: readonly NewJob[]): Promise<string[]> {
    if (!this.#outbox || !inTransaction(this.#db as Knex)) return this.#adder.add(jobs)
    // With Redis down, the push fails while the transaction can still roll back.
    await this.#client.redis.ping()
    const holders = new Map<string, string>()
    for (const { id, queue, dedupe } of jobs) {
      if (!dedupe || holders.has(dedupe)) continue
      holders.set(dedupe, (await this.#holderOf(queue, dedupe)) ?? id)
    }
    const ids = jobs.map(({ id, dedupe }) => holders.get(dedupe ?? '') ?? id)
    const added = jobs.filter(({ id }, index) => id === ids[index])
    if (added.length > 0) await this.#outbox.hold(added)
    return ids
  }

  open(queue: string, options: SourceOptions): Source {
    return new RedisSource(this.#client, queue, options)
  }

  queues(): Promise<string[]> {
    return this.#client.redis.smembers(`${this.#client.prefix}-names`)
  }

  async find(id: string): Promise<StoredJob | undefined> {
    const [queue, state, pairs] =
      (await this.#client.run<[string, JobState, string[]] | null>('find', [id])) ?? []
    return queue && state && pairs?.length ? fromHash(id, queue, state, pairs) : undefined
  }

  async list({ state, queue, name }: JobFilter, limit: number, before = LAST_ID): Promise<StoredJob[]> {
    const jobs: StoredJob[] = []
    while (before && jobs.length < limit) {
      const wanted = limit - jobs.length
      const [next = '', ...ids] = await this.#client.run<string[]>('list', [
        state ?? '',
        queue ?? '',
        name ?? '',
        wanted,
        before,
      ])
      for (const job of await Promise.all(ids.map((id) => this.find(id)))) if (job) jobs.push(job)
      before = ids.length === wanted ? (ids.at(-1) as string) : next
    }
    return jobs
  }

  async counts(): Promise<QueueCounts[]> {
    const countOne = async (queue: string): Promise<QueueCounts[]> => {
      const counts = await this.#client.run<Counts>('counts', [queue, Date.now()])
      const [due, delayed, running, stopping, cancelled, completed, failed, oldest] = counts
      if (counts.every((count) => count === 0)) return []
      const states = {
        pending: due + delayed,
        running,
        cancel_requested: stopping,
        cancelled,
        completed,
        failed,
      }
      return [{ queue, ...states, delayed, oldestDueAt: oldest || undefined }]
    }
    return (await Promise.all((await this.queues()).map(countOne))).flat()
  }

  async cancel({ queue, id }: StoredJob): Promise<JobState | undefined> {
    return (await this.#client.run<JobState | null>('cancel', [queue, id, Date.now()])) ?? undefined
  }

  async retry({ queue, id, state }: StoredJob, history: HistoryEntry[]): Promise<boolean> {
    return (await this.#client.run('retry', [queue, id, state, Date.now(), JSON.stringify(history)])) === 1
  }

  async delete({ queue, id }: StoredJob): Promise<boolean> {
    return (await this.#client.run<number>('delete', [queue, id])) > 0
  }

  prune(state: JobState, before: number): Promise<number> {
    return this.#client.run('prune', [state, before])
  }

  async heartbeat(report: WorkerReport, life: number): Promise<void> {
    const { redis } = this.#client
    const key = `${this.#workers}:${report.id}`
    if (life === 0) {
      await Promise.all([redis.del(key), redis.srem(this.#workers, report.id)])
      return
    }
    await Promise.all([
      redis.set(key, JSON.stringify(report), 'PX', life),
      redis.sadd(this.#workers, report.id),
    ])
  }

  async workers(): Promise<WorkerReport[]> {
    const { redis } = this.#client
    const read = async (id: string): Promise<WorkerReport[]> => {
      const report = await redis.get(`${this.#workers}:${id}`)
      if (!report) await redis.srem(this.#workers, id)
      return report ? [JSON.parse(report) as WorkerReport] : []
    }
    return (await Promise.all((await redis.smembers(this.#workers)).map(read))).flat()
  }

  async sweep(): Promise<void> {
    await this.#outbox?.sweep()
  }

  close(): Promise<void> {
    return this.#client.connections.close()
  }

  async #holderOf(queue: string, dedupe: string): Promise<string | undefined> {
    const inRedis = await this.#client.redis.get(this.#client.key(queue, `de:${dedupe}`))
    if (inRedis) return inRedis
    const waiting = await this.#outbox?.holderOf(dedupe)
    // A row stays for a moment after its job has moved, and that job may have finished.
    return waiting && !(await this.find(waiting)) ? waiting : undefined
  }

  /** From INFO, because hosted servers often forbid CONFIG. */
  async #checkEviction(warn: (message: string) => void): Promise<void> {
    const info = await this.#client.redis.info('memory').catch(() => '')
    const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1]
    if (!policy || policy === 'noeviction') return
    warn(
      `Redis has maxmemory-policy ${policy}, so it may delete jobs or their leases when its memory is full. Set it to noeviction.`,
    )
  }
}

function fromHash(id: string, queue: string, state: JobState, pairs: string[]): StoredJob {
  const hash = new Map<string, string>()
  for (let at = 0; at < pairs.length; at += 2) hash.set(pairs[at] as string, pairs[at + 1] as string)
  const number = (field: string): number | undefined =>
    hash.has(field) ? Number(hash.get(field)) : undefined
  const { delay = 0 } = JSON.parse(hash.get('opts') ?? '{}') as { delay?: number }
  return {
    id,
    queue,
    state,
    name: hash.get('name') ?? '',
    priority: flipPriority(number('priority') ?? 0),
    payload: hash.get('data') ?? '',
    history: hash.get('history'),
    progress: hash.get('progress'),
    result: hash.get('returnvalue') === 'null' ? undefined : hash.get('returnvalue'),
    worker: hash.get('pb'),
    dueAt: number('dueAt') ?? (number('timestamp') ?? 0) + delay,
    startedAt: number('processedOn'),
    cancelRequestedAt: number('cancelRequestedAt'),
    finishedAt: number('finishedOn'),
  }
}
