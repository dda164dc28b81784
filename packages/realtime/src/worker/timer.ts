import { AtomicError } from '@atomicjs/errors'

/** Past this, Node would fire the timer at once. */
const MAX_SECONDS = 2_147_483

/** Timers in seconds for a worker's process. `Worker.stopAll()` ends them and waits for running callbacks. */
export class Timer {
  static readonly #timers = new Map<number, NodeJS.Timeout>()
  static readonly #running = new Map<number, Promise<unknown>>()
  static #lastId = 0

  /** Calls back every so often, or once. A turn is skipped while the last one is still running. */
  static add(seconds: number, callback: () => unknown, { repeat = true }: { repeat?: boolean } = {}): number {
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new AtomicError(
        `A timer's interval is ${seconds}. It must be above 0 and at most ${MAX_SECONDS} seconds.`,
      )
    }
    const id = ++Timer.#lastId
    const fire = (): void => {
      if (!repeat) Timer.del(id)
      if (Timer.#running.has(id)) return
      const turn = Promise.resolve()
        .then(callback)
        .catch((error: unknown) => console.error(`Timer ${id}:`, error))
        .finally(() => Timer.#running.delete(id))
      Timer.#running.set(id, turn)
    }
    Timer.#timers.set(id, setInterval(fire, seconds * 1000))
    return id
  }

  /** False if there was no such timer. */
  static del(id: number): boolean {
    clearInterval(Timer.#timers.get(id))
    return Timer.#timers.delete(id)
  }

  /** Resolves once running callbacks have finished. */
  static async delAll(): Promise<void> {
    for (const id of Timer.#timers.keys()) Timer.del(id)
    await Promise.all(Timer.#running.values())
  }
}
