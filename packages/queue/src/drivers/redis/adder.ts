import { setTimeout as sleep } from 'node:timers/promises'
import { Batcher } from '@atomicjs/core/internal'
import { ConnectionError } from '@atomicjs/database'
import { MAX_PRIORITY } from '../../jobs/options.ts'
import type { NewJob } from '../driver.ts'
import type { Argument, Client } from './client.ts'

const TRIES = 3
/** Small, so that Redis works on one batch while this process makes the next. */
const FULL_BATCH = 16

/** In BullMQ a lower priority runs first, and 0 means none. This converts both ways. */
export function flipPriority(priority: number): number {
  return MAX_PRIORITY + 1 - priority
}

/** Adds jobs so that once a call has been rejected, Redis will not carry it out any more. */
export class Adder {
  readonly #client: Client
  /** Milliseconds in which Redis must begin a call. */
  readonly #window: number
  /** Added to `performance.now()`, gives the time on Redis's clock. It errs low, so a deadline is never late. */
  #offset: number | undefined
  readonly #batcher = new Batcher<NewJob, string>({
    maxSize: FULL_BATCH,
    sendOn: 'microtask',
    send: (jobs) => this.#store(jobs),
  })

  constructor(client: Client, timeoutSeconds: number) {
    this.#client = client
    this.#window = timeoutSeconds * 500
  }

  /** Pushes made at the same moment share a call. */
  add(added: readonly NewJob[]): Promise<string[]> {
    return this.#batcher.addAll(added)
  }

  async #store(jobs: NewJob[]): Promise<string[]> {
    const args: Argument[] = [0]
    for (const { id, queue, name, payload, priority, createdAt, dueAt, dedupe = '' } of jobs) {
      args.push(id, queue, name, payload, flipPriority(priority), createdAt, dueAt - createdAt, dedupe)
    }
    if (this.#offset === undefined || this.#client.redis.status !== 'ready') await this.#send([0])

    for (let tries = 0; tries < TRIES; tries++) {
      const deadline = performance.now() + this.#window
      args[0] = Math.floor(deadline + (this.#offset ?? 0))
      try {
        const ids = await this.#send(args)
        if (ids.length > 0) return ids
      } catch (error) {
        if (error instanceof ConnectionError) await sleep(Math.max(0, deadline - performance.now()))
        throw error
      }
    }
    throw new ConnectionError(
      'Redis answers too slowly, and the job was not added. Look at its load, or raise DB_TIMEOUT.',
    )
  }

  /** Past the deadline it adds nothing, and only learns the server's time. */
  async #send(args: Argument[]): Promise<string[]> {
    const reply = await this.#client.run<[number, ...string[]]>('add', args)
    this.#offset = reply[0] - performance.now()
    return reply.slice(1) as string[]
  }
}
