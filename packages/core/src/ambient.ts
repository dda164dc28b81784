import { AsyncLocalStorage } from 'node:async_hooks'

interface Scope<T> {
  value: T
  /** When the value stops being visible, as a time of `performance.now()`. Infinity while its call runs. */
  until: number
}

/**
 * A value that follows an async call tree until that call settles. Async tracking slows every
 * promise in the process on Node 20 and 22, so it is switched off whenever no scope is open.
 */
export class Ambient<T> {
  readonly #storage = new AsyncLocalStorage<Scope<T>>()
  readonly #linger: number
  #open = 0
  #immediate: T | undefined
  #lingerTimer: NodeJS.Timeout | undefined

  /** With `lingerAfterFailure`, whatever a call that throws leaves running sees the value for that many ms more. */
  constructor({ lingerAfterFailure = 0 }: { lingerAfterFailure?: number } = {}) {
    this.#linger = lingerAfterFailure
  }

  get current(): T | undefined {
    if (this.#immediate !== undefined) return this.#immediate
    const scope = this.#storage.getStore()
    return scope && (scope.until === Infinity || scope.until > performance.now()) ? scope.value : undefined
  }

  async run<R>(value: T, work: () => R | PromiseLike<R>): Promise<R> {
    const scope = { value, until: Infinity }
    let until = 0
    this.#open++
    try {
      // Awaited inside the scope, because a thenable such as a query builder starts only then.
      return await this.runSync(undefined, () => this.#storage.run(scope, async () => await work()))
    } catch (error) {
      if (this.#linger > 0) until = this.#keepTracking()
      throw error
    } finally {
      scope.until = until
      this.#open--
      this.#stopIfIdle()
    }
  }

  /** @internal For work that does not wait. The value holds until it returns, and no tracking is switched on. */
  runSync<R>(value: T | undefined, work: () => R): R {
    const outer = this.#immediate
    this.#immediate = value
    try {
      return work()
    } finally {
      this.#immediate = outer
    }
  }

  #keepTracking(): number {
    clearTimeout(this.#lingerTimer)
    this.#lingerTimer = setTimeout(() => {
      this.#lingerTimer = undefined
      this.#stopIfIdle()
    }, this.#linger).unref()
    return performance.now() + this.#linger
  }

  #stopIfIdle(): void {
    if (this.#open === 0 && !this.#lingerTimer) this.#storage.disable()
  }
}
