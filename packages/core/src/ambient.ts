import { AsyncLocalStorage } from 'node:async_hooks'

interface Scope<T> {
  value: T
  open: boolean
}

/**
 * A value that follows an async call tree until that call settles. Async tracking slows every
 * promise in the process on Node 20 and 22, so it is switched off whenever no scope is open.
 */
export class Ambient<T> {
  readonly #storage = new AsyncLocalStorage<Scope<T>>()
  #open = 0
  #immediate: T | undefined

  get current(): T | undefined {
    if (this.#immediate !== undefined) return this.#immediate
    const scope = this.#storage.getStore()
    return scope?.open ? scope.value : undefined
  }

  async run<R>(value: T, work: () => R | PromiseLike<R>): Promise<R> {
    const scope = { value, open: true }
    this.#open++
    try {
      // Awaited inside the scope, because a thenable such as a query builder starts only then.
      return await this.runSync(undefined, () => this.#storage.run(scope, async () => await work()))
    } finally {
      scope.open = false
      if (--this.#open === 0) this.#storage.disable()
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
}
