import { createHash, randomBytes } from 'node:crypto'
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { App } from '@atomicjs/core'
import { QueryError } from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import { Outage } from '../outage.ts'

/** Why and since when the site is down. */
export interface Downtime {
  /** Milliseconds since 1970. */
  since: number
  /** Seconds, for `Retry-After`. */
  retry: number
  message: string | null
}

interface Stored extends Downtime {
  v: 1
  passHash: string
}

const MAX_RETRY = 7 * 86_400
const MAX_MESSAGE = 500

/**
 * `app.maintenance`. The database holds the state and each process a copy. A file under the storage folder
 * holds one too, for a process that starts while the database is away.
 */
export class Maintenance {
  readonly #app: App
  readonly #file: string
  readonly #outage: Outage
  #text: string | undefined
  #stored: Stored | undefined
  #refreshing: Promise<void> | undefined
  #changes = 0

  /** @internal */
  constructor(app: App) {
    this.#app = app
    this.#file = join(app.paths.storage, 'maintenance.json')
    this.#outage = new Outage(app.log.channel('telemetry'), 'Reading the maintenance state')
    try {
      this.#adopt(readFileSync(this.#file, 'utf8'))
    } catch {
      // There is no copy, or a damaged one that the first refresh replaces.
    }
  }

  /** The last known state, at no cost. Only web processes keep it fresh: elsewhere use {@link isDown}. */
  get current(): Downtime | undefined {
    return this.#stored
  }

  /** Asks the database, and goes by the last known state if that fails. */
  async isDown(): Promise<boolean> {
    await (this.#refreshing ??= this.#refresh().finally(() => (this.#refreshing = undefined)))
    return this.#stored !== undefined
  }

  /** Takes all instances down. Resolves to an address that lets its visitor in meanwhile. */
  async down({
    retry = 60,
    message,
  }: { retry?: number; message?: string | undefined } = {}): Promise<string> {
    if (!Number.isInteger(retry) || retry < 1 || retry > MAX_RETRY)
      throw new AtomicError(`The retry time must be a whole number of seconds from 1 to ${MAX_RETRY}.`)
    if (message && message.length > MAX_MESSAGE)
      throw new AtomicError(`The message has ${message.length} characters. Shorten it to ${MAX_MESSAGE}.`)

    const pass = randomBytes(24).toString('base64url')
    const stored: Stored = { v: 1, since: Date.now(), retry, message: message || null, passHash: hash(pass) }
    const detail = JSON.stringify(stored)
    await this.#app.db('maintenance').insert({ id: 1, detail }).onConflict('id').merge()
    this.#changes++
    this.#remember(detail)
    return `${this.#app.url}/maintenance/${pass}`
  }

  /** Brings all instances back. Resolves to whether they were down. */
  async up(): Promise<boolean> {
    const removed = await this.#app.db('maintenance').delete()
    this.#changes++
    this.#remember(undefined)
    return removed > 0
  }

  /** @internal */
  admits(pass: string | undefined): boolean {
    return pass !== undefined && hash(pass) === this.#stored?.passHash
  }

  async #refresh(): Promise<void> {
    const changes = this.#changes
    try {
      const [detail] = await this.#app.db('maintenance').pluck<string[]>('detail')
      // An answer from before this process's own change must not undo it.
      if (changes === this.#changes && detail !== this.#text) this.#remember(detail)
      this.#outage.succeeded()
    } catch (error) {
      const unmigrated = error instanceof QueryError && error.kind === 'missing_table'
      if (!unmigrated && !this.#app.stopping.aborted) this.#outage.failed(error)
    }
  }

  #adopt(text: string | undefined): void {
    this.#stored = text === undefined ? undefined : (JSON.parse(text) as Stored)
    this.#text = text
  }

  #remember(text: string | undefined): void {
    this.#adopt(text)
    if (text === undefined) return rmSync(this.#file, { force: true })
    const temporary = `${this.#file}.${process.pid}`
    writeFileSync(temporary, text)
    renameSync(temporary, this.#file)
  }
}

function hash(pass: string): string {
  return createHash('sha256').update(pass).digest('hex')
}
