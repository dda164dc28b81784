import type { ErrorSample } from './error-sample.ts'
import { addTo, SPANS, startOf, type Kind, type Tally } from './tally.ts'

export interface Row {
  kind: Kind
  span: number
  at: number
  name: string
  tally: Tally
}

export interface ErrorCount {
  total: number
  firstAt: number
  lastAt: number
  sample: ErrorSample
}

export interface EventSample {
  name: string
  at: number
  detail: string
}

// Without a limit, a batch would grow for as long as the database is down.
const MAX_ROWS = 20_000
const MAX_ERRORS = 100
const SAMPLES_PER_EVENT = 20

/** What a process has seen and not yet stored. */
export class Batch {
  readonly rows = new Map<string, Row>()
  readonly errors = new Map<string, ErrorCount>()
  readonly events = new Map<string, EventSample[]>()

  count(kind: Kind, name: string, tally: Tally, time: number): void {
    for (const span of Object.values(SPANS)) {
      const at = startOf(time, span)
      const key = `${kind} ${span} ${at} ${name}`
      const row = this.rows.get(key)
      if (row) addTo(row.tally, tally)
      else if (this.rows.size < MAX_ROWS) this.rows.set(key, { kind, span, at, name, tally: [...tally] })
    }
  }

  /** Only a cause's first occurrence in a batch is described, so that a flood of errors stays cheap. */
  addError(id: string, describe: () => ErrorSample, time: number): void {
    const known = this.errors.get(id)
    if (known) Object.assign(known, { total: known.total + 1, lastAt: time })
    else if (this.errors.size >= MAX_ERRORS) return
    else this.errors.set(id, { total: 1, firstAt: time, lastAt: time, sample: describe() })
    this.count('error', id, [1], time)
  }

  addEvent(name: string, describe: () => string, time: number): void {
    const samples = this.events.get(name) ?? []
    if (samples.length < SAMPLES_PER_EVENT)
      this.events.set(name, [...samples, { name, at: time, detail: describe() }])
    this.count('event', name, [1], time)
  }
}
