/**
 * Lets one loop sleep until a time, or until `wake()` is called. A call while the loop is awake cuts its next
 * sleep short.
 */
export class Sleeper {
  #woken = false
  #resume: (() => void) | undefined

  wake(): void {
    this.#woken = true
    this.#resume?.()
  }

  /** Always gives the event loop a turn, in which jobs that end together gather into one batch. */
  async wait(milliseconds: number): Promise<void> {
    if (!this.#woken && milliseconds > 0) {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>((resolve) => (timer = setTimeout((this.#resume = resolve), milliseconds)))
      clearTimeout(timer)
      this.#resume = undefined
    }
    await new Promise((resolve) => setImmediate(resolve))
    this.#woken = false
  }
}
