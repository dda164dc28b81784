/** Callbacks by name. One that throws does not keep the others from running. */
export class Listeners {
  readonly #byName = new Map<string, Set<(value: never) => void>>()

  add(name: string, listener: (value: never) => void): void {
    this.#byName.set(name, (this.#byName.get(name) ?? new Set()).add(listener))
  }

  remove(name: string, listener: (value: never) => void): void {
    this.#byName.get(name)?.delete(listener)
  }

  call(name: string, value?: unknown): void {
    for (const listener of this.#byName.get(name) ?? []) {
      try {
        listener(value as never)
      } catch (error) {
        console.error(error)
      }
    }
  }
}
