/** Lets one holder at a time through, in order of arrival. */
export class Mutex {
  readonly #waiting = new Set<() => void>()
  #locked = false

  /** Resolves to false if it was not free by the deadline, a time of `performance.now()`. */
  acquire(deadline: number): Promise<boolean> | true {
    if (!this.#locked) return (this.#locked = true)
    return new Promise((resolve) => {
      const admit = (): void => {
        clearTimeout(timer)
        resolve(true)
      }
      const timer = setTimeout(() => resolve(!this.#waiting.delete(admit)), deadline - performance.now())
      this.#waiting.add(admit)
    })
  }

  release(): void {
    const [next] = this.#waiting
    if (!next) return void (this.#locked = false)
    this.#waiting.delete(next)
    next()
  }
}
