import type { App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { JobContext } from '../jobs/define-job.ts'
import type { JobAbortedError } from '../jobs/errors.ts'

const MAX_NOTE = 500

/** What a handler is given, and the means to stop it. */
export class Run {
  readonly context: JobContext
  aborted: JobAbortedError | undefined
  #controller: AbortController | undefined

  constructor(
    facts: Pick<JobContext, 'id' | 'attempt' | 'attempts'>,
    app: App | undefined,
    report: (percent: number, note?: string) => Promise<void>,
  ) {
    this.context = new Context(facts, app, () => this.#signal(), report)
  }

  abort(reason: JobAbortedError): void {
    this.aborted ??= reason
    this.#controller?.abort(reason)
  }

  /** Made on first use, because most jobs never ask and a controller is slow to make. */
  #signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.aborted) this.#controller.abort(this.aborted)
    return this.#controller.signal
  }
}

class Context implements JobContext {
  readonly id: string
  readonly attempt: number
  readonly attempts: number
  readonly progress: JobContext['progress']
  readonly #app: App | undefined
  readonly #signal: () => AbortSignal

  constructor(
    facts: Pick<JobContext, 'id' | 'attempt' | 'attempts'>,
    app: App | undefined,
    signal: () => AbortSignal,
    report: JobContext['progress'],
  ) {
    ;({ id: this.id, attempt: this.attempt, attempts: this.attempts } = facts)
    this.#app = app
    this.#signal = signal
    this.progress = (percent, note) => {
      if (typeof percent === 'number' && percent >= 0 && percent <= 100) {
        return report(percent, note === undefined ? undefined : String(note).slice(0, MAX_NOTE))
      }
      throw new AtomicError(`Progress must be a number from 0 to 100, and was ${percent}.`)
    }
  }

  get signal(): AbortSignal {
    return this.#signal()
  }

  get app(): App {
    if (this.#app) return this.#app
    throw new AtomicError(
      'This queue has no application. Give it one with the app option, or use QueuePlugin.',
    )
  }
}
