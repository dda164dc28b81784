import type { Ending, QueueDriver } from '../drivers/driver.ts'
import { Attempt, type AttemptContext } from './attempt.ts'
import { Sleeper } from './sleeper.ts'

export interface QueueConsumerOptions extends Omit<AttemptContext, 'source'> {
  concurrency: number
  /** In milliseconds, like `poll`. */
  lease: number
  poll: number
  /** Called with the error of each driver call that failed, and with none after each that succeeded. */
  onDriverCall(error?: unknown): void
}

const LONGEST_RECOVERY_PAUSE = 5000
const LONGEST_ERROR_PAUSE = 1000

/** Works one queue. A single loop makes the calls in turn, so the attempts that end meanwhile form one batch. */
export class QueueConsumer {
  readonly done: Promise<void>
  readonly #options: QueueConsumerOptions
  readonly #shared: AttemptContext
  readonly #sleeper = new Sleeper()
  /** Claimed, and not yet stored as ended. */
  readonly #held = new Set<Attempt>()
  readonly #announcing = new Set<Promise<void>>()
  #ended: Attempt[] = []
  #lookAt = 0
  #renewAt = 0
  #recoverAt = 0
  #busy = true
  #stopping = false
  #abandoned = false

  constructor(driver: QueueDriver, options: QueueConsumerOptions) {
    const { queue, worker, lease, poll } = (this.#options = options)
    this.#shared = {
      ...options,
      source: driver.open(queue, { worker, lease, poll, wake: () => this.wake() }),
    }
    this.done = this.#loop()
  }

  get running(): number {
    return this.#held.size - this.#ended.length
  }

  /** It has nothing to do, and found no job that is due. */
  get idle(): boolean {
    return !this.#busy && this.#held.size + this.#announcing.size === 0 && this.#lookAt > Date.now()
  }

  /** A job may be due. */
  wake(): void {
    this.#lookAt = 0
    this.#sleeper.wake()
  }

  /** A running job may have been cancelled. */
  check(): void {
    this.#renewAt = 0
    this.#sleeper.wake()
  }

  /** Claims no more, and ends when its jobs have. */
  stop(): void {
    this.#stopping = true
    this.#sleeper.wake()
  }

  /** Aborts the running jobs and hands them back. */
  interrupt(): void {
    for (const attempt of this.#held) attempt.abort('shutdown')
  }

  /** Gives up storing endings. Those jobs run again when their leases end. */
  abandon(): number {
    this.#abandoned = true
    this.#shared.source.close()
    this.#sleeper.wake()
    return this.#held.size
  }

  async #loop(): Promise<void> {
    let failures = 0
    while (!this.#abandoned && !(this.#stopping && this.#held.size === 0)) {
      try {
        this.#busy = true
        await this.#turn()
        this.#busy = false
        failures = 0
        await this.#sleeper.wait(
          this.#stopping && this.#held.size === 0 ? 0 : this.#nextTurnAt() - Date.now(),
        )
      } catch (error) {
        if (!this.#abandoned) this.#options.onDriverCall(error)
        this.#lookAt = 0
        await this.#sleeper.wait(Math.min(50 * 2 ** failures++, LONGEST_ERROR_PAUSE))
      }
    }
    this.#shared.source.close()
    await Promise.all(this.#announcing)
  }

  get #wanted(): number {
    return this.#stopping ? 0 : this.#options.concurrency - this.running
  }

  #nextTurnAt(): number {
    const lookAt = this.#wanted > 0 ? this.#lookAt : Infinity
    return Math.min(
      lookAt,
      this.#held.size > 0 ? this.#renewAt : Infinity,
      this.#stopping ? Infinity : this.#recoverAt,
    )
  }

  /**
   * Leases are renewed before expired ones are recovered, or after a stall this worker would take its own jobs
   * for abandoned.
   */
  async #turn(): Promise<void> {
    const { lease, poll } = this.#options
    const now = Date.now()
    if (this.#held.size === 0 || now >= this.#renewAt) {
      if (this.#held.size > 0) await this.#renew()
      // Renewing is also how a worker hears of a cancellation.
      this.#renewAt = now + Math.min(lease / 3, poll)
    }
    if (!this.#stopping && now >= this.#recoverAt) {
      await this.#shared.source.recover()
      this.#recoverAt = now + Math.min(lease / 3, LONGEST_RECOVERY_PAUSE)
    }
    if (this.#ended.length > 0 || (this.#wanted > 0 && now >= this.#lookAt)) await this.#exchange()
  }

  async #renew(): Promise<void> {
    const attempts = [...this.#held]
    const holds = await this.#shared.source.renew(attempts.map(({ claim }) => claim))
    for (const [index, hold] of holds.entries()) {
      if (hold !== 'held') attempts[index]?.abort(hold === 'lost' ? 'lost' : 'cancelled')
    }
  }

  async #exchange(): Promise<void> {
    const ended = [...this.#ended]
    this.#lookAt = Infinity
    const endings = ended.map(({ ending }) => ending as Ending)
    const { states, claims, nextAt } = await this.#shared.source.exchange(endings, this.#wanted)
    if (this.#abandoned) return
    this.#options.onDriverCall()
    this.#lookAt = Math.min(this.#lookAt, nextAt, Date.now() + this.#options.poll)
    this.#ended = this.#ended.slice(ended.length)

    for (const [index, attempt] of ended.entries()) {
      this.#held.delete(attempt)
      const announced = attempt
        .announce(states[index])
        ?.then(() => void this.#announcing.delete(announced as Promise<void>))
      if (announced) this.#announcing.add(announced)
    }
    for (const claim of claims) {
      const attempt = new Attempt(claim, this.#shared, this.#onEnded)
      this.#held.add(attempt)
      attempt.start()
    }
  }

  readonly #onEnded = (attempt: Attempt): void => {
    this.#ended.push(attempt)
    this.#sleeper.wake()
  }
}
