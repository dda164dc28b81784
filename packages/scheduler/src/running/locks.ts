/** What `withoutOverlapping` needs. The cache package's `Locks` fits. */
export interface TaskLocks {
  tryWithLock(
    name: string,
    work: (signal: AbortSignal) => Promise<unknown>,
    options: { ttl: number },
  ): Promise<{ acquired: boolean }>
}

/** Locks that hold within one process. */
export class LocalLocks implements TaskLocks {
  readonly #held = new Set<string>()

  async tryWithLock(
    name: string,
    work: (signal: AbortSignal) => Promise<unknown>,
  ): Promise<{ acquired: boolean }> {
    if (this.#held.has(name)) return { acquired: false }
    this.#held.add(name)
    try {
      await work(new AbortController().signal)
      return { acquired: true }
    } finally {
      this.#held.delete(name)
    }
  }
}
