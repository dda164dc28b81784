import type { Knex } from 'knex'
import { QueryError } from '../query-error.ts'
import { driverOf } from '../client.ts'

const CHECK_INTERVAL = 1000

/** For each kind of server: how far the primary has written, and whether a replica has got that far. */
const POSITIONS = {
  postgres: {
    current: 'pg_current_wal_lsn()::text',
    reached: 'not pg_is_in_recovery() or pg_last_wal_replay_lsn() >= ?::pg_lsn',
  },
  mariadb: { current: '@@gtid_binlog_pos', reached: 'master_gtid_wait(?, 0) = 0' },
  mysql: { current: '@@global.gtid_executed', reached: 'gtid_subset(?, @@global.gtid_executed)' },
}

interface ReplicaOptions {
  /** Such as `10.0.0.2:5432`. */
  label: string
  /** In seconds. */
  maxLag: number
  warn: (message: string) => void
}

/**
 * One read replica, which is used only while it has everything that was written up to `maxLag` ago. That is
 * found by comparing log positions, since a replica that has lost its primary reports no lag of its own.
 */
export class Replica {
  readonly db: Knex
  readonly #primary: Knex
  readonly #options: ReplicaOptions
  #kind: keyof typeof POSITIONS | undefined
  /** A position of the primary that the replica has yet to reach, and when the primary was there. */
  #awaited: { position: unknown; at: number } | undefined
  #completeUpTo = -Infinity
  #checkedAt = -Infinity
  #checking: Promise<void> | undefined
  #setAside = false

  constructor(db: Knex, primary: Knex, options: ReplicaOptions) {
    this.db = db
    this.#primary = primary
    this.#options = options
  }

  /** Checks run only while there are reads. One is waited for after a rest, but never for a replica known to be in trouble. */
  async isUsable(): Promise<boolean> {
    const interval = Math.min(CHECK_INTERVAL, this.#options.maxLag * 250)
    if (performance.now() - this.#checkedAt > interval)
      this.#checking ??= this.#check().finally(() => (this.#checking = undefined))
    if (!this.#isCurrent() && !this.#setAside) await this.#checking
    return this.#isCurrent()
  }

  /** Leaves the replica out until a check finds it well. */
  setAside(reason: string): void {
    this.#completeUpTo = -Infinity
    if (!this.#setAside)
      this.#options.warn(`The read replica at ${this.#options.label} is left out for now. ${reason}`)
    this.#setAside = true
  }

  #isCurrent(): boolean {
    return performance.now() - this.#completeUpTo < this.#options.maxLag * 1000
  }

  async #check(): Promise<void> {
    try {
      await this.#advance()
      if (!this.#awaited) {
        this.#awaited = { at: performance.now(), position: await this.#primaryPosition() }
        await this.#advance()
      }
      const { maxLag } = this.#options
      if (this.#isCurrent()) this.#setAside = false
      else if (performance.now() - (this.#awaited?.at ?? Infinity) > maxLag * 1000)
        this.setAside(`It is more than ${maxLag} s behind.`)
    } catch (error) {
      this.#awaited = undefined
      this.setAside((error as Error).message)
    }
    this.#checkedAt = performance.now()
  }

  /** A server that keeps no positions, such as Aurora or MySQL without GTIDs, is trusted as long as it answers. */
  async #advance(): Promise<void> {
    if (!this.#awaited) return
    const { position, at } = this.#awaited
    const test = position && this.#kind ? POSITIONS[this.#kind].reached : undefined
    const reached = await (test ? valueOf(this.db, test, [position]) : valueOf(this.db, '1'))
    if (reached === false || reached === 0) return
    this.#completeUpTo = at
    this.#awaited = undefined
  }

  async #primaryPosition(): Promise<unknown> {
    const primary = this.#primary
    if (driverOf(primary) === 'postgres') this.#kind = 'postgres'
    this.#kind ??= /mariadb/i.test(String(await valueOf(primary, 'version()'))) ? 'mariadb' : 'mysql'
    return valueOf(primary, POSITIONS[this.#kind].current)
  }
}

/** Undefined if the server does not have what the expression needs. */
async function valueOf(db: Knex, expression: string, bindings: unknown[] = []): Promise<unknown> {
  try {
    const row = (await db.first(db.raw(`(${expression}) as value`, bindings as string[]))) as {
      value: unknown
    }
    return row.value
  } catch (error) {
    if (error instanceof QueryError) return undefined
    throw error
  }
}
