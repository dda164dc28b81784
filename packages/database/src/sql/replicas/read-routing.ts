import { Ambient } from '@atomicjs/core'

/** One request, or one call of `onPrimary` or `onReplica`. */
interface Reader {
  mayUseReplica: boolean
  hasWritten: boolean
  parent?: Reader
  onFirstWrite?: () => void
}

/**
 * Knows, for the current async call tree, whether reads may go to a replica. Outside one that
 * allows it they may not, so jobs, commands and code that has lost its context read the primary.
 */
export class ReadRouting {
  readonly #ambient = new Ambient<Reader>()

  get allowsReplica(): boolean {
    const reader = this.#ambient.current
    return reader !== undefined && reader.mayUseReplica && !reader.hasWritten
  }

  /** Runs a request's work, apart from whatever context its connection was accepted in. */
  forRequest(mayUseReplica: boolean, onFirstWrite: () => void, work: () => Promise<void>): Promise<void> {
    return this.#ambient.run({ mayUseReplica, hasWritten: false, onFirstWrite }, work)
  }

  /** Runs part of the current work. A write in that part counts for the whole. */
  within<T>(mayUseReplica: boolean, work: () => T | PromiseLike<T>): Promise<T> {
    return this.#ambient.run({ mayUseReplica, hasWritten: false, parent: this.#ambient.current }, work)
  }

  noteWrite(): void {
    for (let reader = this.#ambient.current; reader; reader = reader.parent) {
      if (!reader.hasWritten) reader.onFirstWrite?.()
      reader.hasWritten = true
    }
  }
}
