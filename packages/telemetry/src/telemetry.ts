import type { App } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { Recorder } from './history/recorder.ts'
import { pingAll, type Ping } from './ping.ts'
import { telemetrySettings } from './telemetry-settings.ts'

const EVENT_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_.:/ -]{0,99}$/u
const MAX_NAMES = 200
const MAX_DATA_LENGTH = 4096

/** `app.telemetry`: events for the operations panel, and the pings behind readiness. */
export class Telemetry {
  readonly #app: App
  readonly #recorder: Recorder
  readonly #names = new Set<string>()
  #pinging: Promise<Ping[]> | undefined

  /** @internal */
  constructor(app: App, recorder: Recorder) {
    this.#app = app
    this.#recorder = recorder
  }

  /** Counts an event and keeps a redacted sample of its data. It waits for nothing. */
  track(name: string, data?: unknown): void {
    if (typeof name !== 'string' || !EVENT_NAME.test(name)) {
      throw new AtomicError(
        `${JSON.stringify(String(name).slice(0, 120))} cannot name an event. Use up to 100 letters, digits, spaces and _ . : / -`,
      )
    }
    this.#recorder.open()?.addEvent(this.#bounded(name), () => this.#describe(data), Date.now())
  }

  /** Stores what this process has recorded without waiting for the next interval. Never rejects. */
  flush(): Promise<void> {
    return this.#recorder.flush()
  }

  /** Runs everything in `app.health`. Callers at the same moment share one round. */
  ping(): Promise<Ping[]> {
    const { timeout } = this.#app.settings(telemetrySettings).health
    return (this.#pinging ??= pingAll(this.#app, timeout).finally(() => (this.#pinging = undefined)))
  }

  /** @internal */
  close(): Promise<void> {
    return this.#recorder.close()
  }

  #bounded(name: string): string {
    if (this.#names.size < MAX_NAMES) this.#names.add(name)
    return this.#names.has(name) ? name : '(other)'
  }

  #describe(given: unknown): string {
    const masked = this.#app.log.redactor.value(given) ?? null
    const { length } = JSON.stringify(masked)
    const data =
      length > MAX_DATA_LENGTH ? `[${length} characters, of which ${MAX_DATA_LENGTH} can be kept]` : masked
    return JSON.stringify({ v: 1, data, requestId: this.#app.requestId ?? null })
  }
}
