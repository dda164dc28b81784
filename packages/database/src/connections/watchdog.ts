interface WatchdogHooks {
  /** Whether any call is waiting for the server. */
  waiting(): boolean
  /** Asks the server for a sign of life some other way. Called repeatedly while it is silent. */
  probe?(): void
  /** Nothing is waiting any more. */
  idle?(): void
  giveUp(reason: string): void
}

const TICK = 50
// A tick that comes late counts for no more than this, since it shows a busy process and not a silent server.
const LONGEST_TICK = 200
// Fractions of the timeout. Giving up early leaves time for the error to reach the caller within it.
const PROBE_AFTER = 0.15
const GIVE_UP_AFTER = 0.8

/** Notices a server that has fallen silent while calls wait for it, with one timer for all of them. */
export class Watchdog {
  readonly #timeout: number
  readonly #hooks: WatchdogHooks
  #timer: NodeJS.Timeout | undefined
  #lastTick = 0
  #silence = 0

  constructor(seconds: number, hooks: WatchdogHooks) {
    this.#timeout = seconds * 1000
    this.#hooks = hooks
  }

  /** To be called when a call begins. */
  watch(): void {
    if (this.#timer) return
    this.#silence = 0
    this.#lastTick = performance.now()
    this.#timer = setInterval(() => this.#tick(), TICK).unref()
  }

  /** To be called when the server answers anything. */
  heard(): void {
    this.#silence = 0
  }

  stop(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
    this.#hooks.idle?.()
  }

  #tick(): void {
    if (!this.#hooks.waiting()) return this.stop()
    const now = performance.now()
    this.#silence += Math.min(now - this.#lastTick, LONGEST_TICK)
    this.#lastTick = now
    if (this.#silence >= this.#timeout * GIVE_UP_AFTER) {
      this.#silence = 0
      this.#hooks.giveUp('it does not answer')
    } else if (this.#silence >= this.#timeout * PROBE_AFTER) this.#hooks.probe?.()
  }
}
