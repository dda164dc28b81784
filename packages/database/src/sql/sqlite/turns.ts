/** Lets one holder at a time through, in order of arrival. */
export class Turns {
  readonly #waiting = new Set<() => void>()
  #taken = false

  /** Resolves to false if the turn has not come by the deadline, a time of `performance.now()`. */
  take(deadline: number): Promise<boolean> | true {
    if (!this.#taken) return (this.#taken = true)
    return new Promise((resolve) => {
      const admit = (): void => {
        clearTimeout(timer)
        resolve(true)
      }
      const timer = setTimeout(() => resolve(!this.#waiting.delete(admit)), deadline - performance.now())
      this.#waiting.add(admit)
    })
  }

  pass(): void {
    const [next] = this.#waiting
    if (!next) return void (this.#taken = false)
    this.#waiting.delete(next)
    next()
  }
}
