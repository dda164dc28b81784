const MAX_ENTRIES = 5000

/** Remembers answers while caching is on. Bounded, because a key may come from a URL. */
export class Memo<T> {
  readonly #values = new Map<string, T>()
  readonly #enabled: boolean

  constructor(enabled: boolean) {
    this.#enabled = enabled
  }

  get(key: string, compute: () => T): T {
    if (this.#values.has(key)) return this.#values.get(key) as T
    const value = compute()
    if (this.#values.size >= MAX_ENTRIES) this.#values.clear()
    if (this.#enabled) this.#values.set(key, value)
    return value
  }
}
