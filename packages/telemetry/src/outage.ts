import type { Logger } from '@atomicjs/core'

export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown }
  return typeof message === 'string' && message ? message : String(error)
}

/** Logs one line when some repeated work begins to fail, and one when it works again. */
export class Outage {
  readonly #log: Logger
  readonly #work: string
  #failing = false

  constructor(log: Logger, work: string) {
    this.#log = log
    this.#work = work
  }

  failed(error: unknown): void {
    if (!this.#failing) this.#log.warn(`${this.#work} failed, and will be tried again: ${messageOf(error)}`)
    this.#failing = true
  }

  succeeded(): void {
    if (this.#failing) this.#log.info(`${this.#work} works again.`)
    this.#failing = false
  }
}
