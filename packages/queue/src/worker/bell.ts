/** Lets one loop sleep until a time, or until something rings. A ring while it is awake is not lost. */
export class Bell {
  #rung = false
  #wake: (() => void) | undefined

  ring(): void {
    this.#rung = true
    this.#wake?.()
  }

  /** Always gives the event loop a turn, in which jobs that end together gather into one batch. */
  async wait(milliseconds: number): Promise<void> {
    if (!this.#rung && milliseconds > 0) {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>((resolve) => (timer = setTimeout((this.#wake = resolve), milliseconds)))
      clearTimeout(timer)
      this.#wake = undefined
    }
    await new Promise((resolve) => setImmediate(resolve))
    this.#rung = false
  }
}
