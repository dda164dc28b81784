const BURST_SECONDS = 4

/** A token bucket for one socket's messages. */
export class TokenBucket {
  readonly burst: number
  readonly #perSecond: number
  #left: number
  #at = performance.now()

  constructor(perSecond: number) {
    this.#perSecond = perSecond
    this.#left = this.burst = perSecond * BURST_SECONDS
  }

  take(): boolean {
    const now = performance.now()
    this.#left = Math.min(this.burst, this.#left + ((now - this.#at) / 1000) * this.#perSecond) - 1
    this.#at = now
    return this.#left >= 0
  }
}
