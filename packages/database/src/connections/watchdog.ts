interface Watched {
  /** Whether any call is waiting for the server. */
  waiting(): boolean
  /** Asks the server for a sign of life some other way. Called repeatedly while it is silent. */
  probe?(): void
  /** Nothing is waiting any more. */
  idle?(): void
  giveUp(reason: string): void
}

const TICK = 50
// A longer gap means that this process was busy, which says nothing about the server.
const LONGEST_TICK = 200
// Shares of the timeout. The rest is left for the failure to reach the caller.
const PROBE_AFTER = 0.15
const GIVE_UP_AFTER = 0.8

/** Notices a server that has fallen silent while calls wait for it, with one timer for all of them. */
export class Watchdog {
  readonly #timeout: number
  readonly #watched: Watched
  #timer: NodeJS.Timeout | undefined
  #lastTick = 0
  #silence = 0

  constructor(seconds: number, watched: Watched) {
    this.#timeout = seconds * 1000
    this.#watched = watched
  }

  /** A call has begun. */
  watch(): void {
    if (this.#timer) return
    this.#silence = 0
    this.#lastTick = performance.now()
    this.#timer = setInterval(() => this.#tick(), TICK).unref()
  }

  /** The server has said something. */
  heard(): void {
    this.#silence = 0
  }

  stop(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
    this.#watched.idle?.()
  }

  #tick(): void {
    if (!this.#watched.waiting()) return this.stop()
    const now = performance.now()
    this.#silence += Math.min(now - this.#lastTick, LONGEST_TICK)
    this.#lastTick = now
    if (this.#silence >= this.#timeout * GIVE_UP_AFTER) {
      this.#silence = 0
      this.#watched.giveUp('it does not answer')
    } else if (this.#silence >= this.#timeout * PROBE_AFTER) this.#watched.probe?.()
  }
}
