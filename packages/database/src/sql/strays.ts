import { AsyncLocalStorage } from 'node:async_hooks'
import { AtomicError } from '@atomicjs/errors'

/** Not for ever, because async tracking slows every promise in the process on Node 20 and 22. */
const FOLLOWED_FOR = 30_000

/**
 * Recognizes work that a failed transaction left running, such as the other branches of a `Promise.all`.
 * Its writes would otherwise be committed one by one, after the rollback.
 */
export class Strays {
  readonly #storage = new AsyncLocalStorage<{ until: number } | undefined>()
  #open = 0
  #timer: NodeJS.Timeout | undefined

  /** Whether the caller is such work. */
  get present(): boolean {
    const until = this.#storage.getStore()?.until
    return until ? until > performance.now() : false
  }

  /** Runs a transaction's function. */
  async follow(work: () => unknown): Promise<unknown> {
    const fate = { until: 0 }
    this.#open++
    try {
      return await this.#storage.run(fate, async () => await work())
    } catch (error) {
      fate.until = performance.now() + FOLLOWED_FOR
      clearTimeout(this.#timer)
      this.#timer = setTimeout(() => ((this.#timer = undefined), this.#rest()), FOLLOWED_FOR).unref()
      throw error
    } finally {
      this.#open--
      this.#rest()
    }
  }

  /** Runs work that does not share the fate of the transaction around it. */
  exempt<T>(work: () => T | PromiseLike<T>): Promise<T> {
    return this.#storage.run(undefined, async () => await work())
  }

  #rest(): void {
    if (this.#open === 0 && !this.#timer) this.#storage.disable()
  }
}

export function refuseStray(): Promise<never> {
  return Promise.reject(
    new AtomicError(
      'This write belongs to a transaction that has failed. To keep it anyway, make it in outsideTransaction().',
    ),
  )
}
