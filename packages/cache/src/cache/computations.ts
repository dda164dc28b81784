import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { finishesWithin } from '@atomicjs/core/internal'
import type { Area } from '../area.ts'
import type { Entry } from '../store.ts'
import { isEncoded } from './encoding.ts'

const CLAIM = '?'
/** How long a killed process holds up the others, in milliseconds. */
const CLAIM_LIFE = 5000
const LONGEST_POLL = 100

/**
 * Computes each missing value once among all processes. The one that computes leaves a claim where the
 * value will be. Whatever deletes or sets the key removes the claim, and the outdated result is not stored.
 */
export class Computations {
  readonly #area: Area
  /**
   * What this process is waiting for, by claim. It resolves to the value if this process computes it, and to
   * undefined when another process's claim has gone.
   */
  readonly #inFlight = new Map<string, Promise<string | undefined>>()

  constructor(area: Area) {
    this.#area = area
  }

  /** `patience` is how long to wait for someone else's result before computing as well, in milliseconds. */
  async obtain(key: string, compute: () => Promise<Entry>, patience: number): Promise<string> {
    const deadline = performance.now() + patience
    for (;;) {
      const claim = CLAIM + randomUUID()
      const found = await this.#area.update(key, (current, now) => {
        const usable = current && (isEncoded(current.value) || current.value.startsWith(CLAIM))
        const entry = usable ? current : { value: claim, expiresAt: now + CLAIM_LIFE }
        return [entry, entry.value]
      })
      if (isEncoded(found)) return found
      if (found === claim) return this.#share(claim, this.#compute(key, claim, compute))
      const left = deadline - performance.now()
      if (left <= 0) return (await compute()).value
      const theirs = this.#inFlight.get(found) ?? this.#share(found, this.#watch(key, found, deadline))
      const value = (await finishesWithin(left / 1000, theirs)) ? await theirs : undefined
      if (value !== undefined) return value
    }
  }

  #share<T extends string | undefined>(claim: string, result: Promise<T>): Promise<T> {
    const shared = result.finally(() => this.#inFlight.delete(claim))
    this.#inFlight.set(claim, shared)
    return shared
  }

  async #compute(key: string, claim: string, compute: () => Promise<Entry>): Promise<string> {
    const replace = (next: Entry | undefined): Promise<void> =>
      this.#area.update(key, (current) => [current?.value === claim ? next : current, undefined])
    // A claim that cannot be renewed or withdrawn just expires.
    const renew = (): void =>
      void replace({ value: claim, expiresAt: Date.now() + CLAIM_LIFE }).catch(() => {})
    const renewal = setInterval(renew, CLAIM_LIFE / 3).unref()
    try {
      const entry = await compute()
      await replace(entry)
      return entry.value
    } catch (error) {
      await replace(undefined).catch(() => {})
      throw error
    } finally {
      clearInterval(renewal)
    }
  }

  async #watch(key: string, claim: string, deadline: number): Promise<undefined> {
    for (let pause = 5; performance.now() < deadline; pause = Math.min(pause * 2, LONGEST_POLL)) {
      await sleep(pause)
      if ((await this.#area.read(key))?.value !== claim) return
    }
  }
}
