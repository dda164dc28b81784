import { AsyncResource } from 'node:async_hooks'
import { randomUUID } from 'node:crypto'
import { hostname } from 'node:os'
import type { App } from '@atomicjs/core'
import { QueryError } from '@atomicjs/database'
import type { RequestMetrics } from '../metrics/request-metrics.ts'
import type { Series } from '../metrics/series.ts'
import { Outage } from '../outage.ts'
import { telemetrySettings, type TelemetrySettings } from '../telemetry-settings.ts'
import { Batch } from './batch.ts'
import { tallyOf, type Tally } from './tally.ts'

const PRUNE_EVERY_MS = 600_000
const MAX_REFUSALS = 10

/** Gathers what a process sees, and adds it to the shared tables in the background. */
export class Recorder {
  readonly #app: App
  readonly #requests: RequestMetrics
  readonly #settings: TelemetrySettings
  readonly #outage: Outage
  readonly #id = randomUUID()
  readonly #startedAt = Date.now()
  readonly #collected = new Map<Series, Tally>()
  /**
   * Bound to the constructor's async context, so that a write never joins the transaction of the code that
   * triggered it.
   */
  readonly #write = AsyncResource.bind(() => (this.#writing = this.#writing.then(() => this.#store())))
  #batch = new Batch()
  /** A batch that may or may not have been stored. It is sent again unchanged. */
  #unconfirmed: Batch | undefined
  #confirmed = 0
  #refusals = 0
  #writing = Promise.resolve()
  #timer: NodeJS.Timeout | undefined
  #prunedAt = 0
  #serving = false
  #listed = false
  #closed = false

  constructor(app: App, requests: RequestMetrics) {
    this.#app = app
    this.#requests = requests
    this.#settings = app.settings(telemetrySettings)
    this.#outage = new Outage(app.log.channel('telemetry'), 'Storing telemetry')
  }

  /** The batch to add to, if anything is being recorded. */
  open(): Batch | undefined {
    if (!this.#settings.record || this.#closed) return undefined
    this.#schedule()
    return this.#batch
  }

  /** From now on the process reports even when it is idle. */
  serve(): void {
    this.#serving = true
    this.open()
  }

  /** Never rejects: what cannot be stored waits for the next time. */
  flush(): Promise<void> {
    return this.#settings.record ? this.#write() : Promise.resolve()
  }

  async close(): Promise<void> {
    this.#closed = true
    this.#serving = false
    clearTimeout(this.#timer)
    await this.flush()
  }

  #schedule(): void {
    this.#timer ??= setTimeout(() => {
      void this.flush().then(() => {
        this.#timer = undefined
        if (this.#serving || this.#unconfirmed || this.#batch.rows.size > 0) this.open()
      })
    }, this.#settings.flushInterval * 1000).unref()
  }

  #collect(): void {
    for (const series of this.#requests.counts()) {
      const now = tallyOf(series)
      const before = this.#collected.get(series) ?? []
      if (now[0] === before[0]) continue
      const added = now.map((value, index) => value - (before[index] ?? 0))
      this.#batch.count('request', `${series.method} ${series.route}`.slice(0, 191), added, Date.now())
      this.#collected.set(series, now)
    }
  }

  async #store(): Promise<void> {
    this.#collect()
    if (!this.#serving && !this.#listed && !this.#unconfirmed && this.#batch.rows.size === 0) return
    try {
      if (this.#unconfirmed) await this.#send(this.#unconfirmed)
      const batch = this.#batch
      this.#batch = new Batch()
      await this.#send(batch)
      if (!this.#closed || !this.#app.server) await this.#prune()
      this.#outage.succeeded()
    } catch (error) {
      // A batch that the database will never take must not hold up all later ones.
      const refused = error instanceof QueryError && error.kind !== 'missing_table'
      if (refused && ++this.#refusals >= MAX_REFUSALS) this.#unconfirmed = undefined
      this.#outage.failed(error)
    }
  }

  async #send(batch: Batch): Promise<void> {
    this.#unconfirmed = batch
    const { storeBatch } = await import('./store-batch.ts')
    const detail = this.#serving ? JSON.stringify(this.#describe()) : null
    await storeBatch(this.#app.db, { id: this.#id, batch: this.#confirmed + 1, detail }, batch)
    this.#confirmed++
    this.#refusals = 0
    this.#unconfirmed = undefined
    this.#listed = detail !== null
  }

  async #prune(): Promise<void> {
    if (Date.now() - this.#prunedAt < PRUNE_EVERY_MS) return
    this.#prunedAt = Date.now()
    const { pruneHistory } = await import('./prune.ts')
    await pruneHistory(this.#app.db, this.#settings.days)
  }

  #describe(): object {
    return {
      v: 1,
      host: hostname(),
      pid: process.pid,
      node: process.versions.node,
      startedAt: this.#startedAt,
      memory: process.memoryUsage.rss(),
      requests: [...this.#collected.values()].reduce((sum, [total = 0]) => sum + total, 0),
    }
  }
}
