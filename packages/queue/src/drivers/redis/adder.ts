import { setTimeout as sleep } from 'node:timers/promises'
import { ConnectionError } from '@atomicjs/database'
import { MAX_PRIORITY } from '../../jobs/options.ts'
import type { NewJob } from '../driver.ts'
import type { Argument, Backend, Bull } from './bull.ts'

const TRIES = 3

/** In BullMQ a lower priority runs first, and 0 means none. This converts both ways. */
export function flipPriority(priority: number): number {
  return MAX_PRIORITY + 1 - priority
}

/** Adds jobs so that once a call has been rejected, Redis will not carry it out any more. */
export class Adder {
  readonly #bull: Bull
  /** Milliseconds in which Redis must begin a call. */
  readonly #window: number
  readonly #backends = new Map<string, Backend>()
  /** The server's clock less this process's steady one. Never too high, so deadlines are never late. */
  #offset: number | undefined

  constructor(bull: Bull, timeoutSeconds: number) {
    this.#bull = bull
    this.#window = timeoutSeconds * 500
  }

  async add(jobs: readonly NewJob[]): Promise<string[]> {
    const args: Argument[] = [0]
    for (const job of jobs) this.#describe(job, args)
    if (this.#offset === undefined || this.#bull.redis.status !== 'ready') await this.#send([0])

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
    const reply = await this.#bull.run<[number, ...string[]]>('add', args)
    this.#offset = reply[0] - performance.now()
    return reply.slice(1) as string[]
  }

  /** BullMQ chooses the script and its arguments, which are noted here instead of being sent. */
  #describe(
    { id, name, queue, priority, payload, createdAt, dueAt, dedupe }: NewJob,
    args: Argument[],
  ): void {
    const backend = this.#backends.get(queue) ?? this.#bull.backend(queue)
    this.#backends.set(queue, backend)
    const opts = {
      priority: flipPriority(priority),
      delay: dueAt - createdAt || undefined,
      deduplication: dedupe && { id: dedupe },
    }
    const job = { name, data: payload, timestamp: createdAt, opts, deduplicationId: dedupe }
    const runCommand = (command: string, given: Argument[]): void =>
      void args.push(id, queue, name, command.slice(0, command.indexOf(':')), given.length, ...given)
    void backend.addJobToTransaction({ runCommand } as never, job as never, id)
  }
}
