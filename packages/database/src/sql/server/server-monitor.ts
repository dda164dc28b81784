import { ConnectionError, unreachable } from '../../connections/connection-error.ts'
import { Watchdog } from '../../connections/watchdog.ts'
import type { Connection } from '../client.ts'
import { brokenBy, markBroken } from '../knex-internals.ts'
import type { ServerDialect } from './dialect.ts'
import type { ServerStatus } from './server-status.ts'

export const READ_ONLY = 'it is read-only'
const GOODBYE_TIME = 200
/** How long a connection is trusted to lead to the primary, in milliseconds. */
const CHECK_INTERVAL = 2000
const UNKNOWN: ServerStatus = { id: '', writable: true, pooled: false }

type Reject = (error: Error) => void

/** One connection has been lost, and a new one to the same address may well work. */
class StaleConnectionError extends ConnectionError {}

/**
 * Watches every connection to one SQL address. A slow query and a frozen server look alike, so during a silence
 * it asks the address on a connection of its own. The waiting calls fail only if that probe gets no answer
 * either, or is answered by a different primary.
 */
export class ServerMonitor {
  readonly #dialect: ServerDialect
  readonly #watchdog: Watchdog
  readonly #poolerWait: number
  /** Each open connection, and what its server last said about itself. */
  readonly #connections = new Map<Connection, ServerStatus & { checkedAt: number }>()
  /** Oldest first. */
  readonly #queries = new Map<Reject, Connection>()
  readonly #otherCalls = new Set<Reject>()
  #probe: { connection: Connection; ready: Promise<unknown> } | undefined
  #probingSince: number | undefined
  #pooled = false
  /** The id of a silent server in whose place another has answered. */
  #replaced: string | undefined

  constructor(dialect: ServerDialect, { timeout, waitTimeout }: { timeout: number; waitTimeout: number }) {
    this.#dialect = dialect
    this.#poolerWait = waitTimeout * 1000
    this.#watchdog = new Watchdog(timeout, {
      waiting: () => this.#queries.size + this.#otherCalls.size > 0,
      probe: () => void this.#sendProbe(),
      idle: () => this.#dropProbe(),
      giveUp: (reason) => (this.#replaced ? this.#closeReplaced(this.#replaced) : this.closeAll(reason)),
    })
  }

  /** Whether the address is that of a pooler such as PgBouncer. */
  get pooled(): boolean {
    return this.#pooled
  }

  /** Settles as the work does, unless the server is given up on first. A query names its connection. */
  guard<T>(work: Promise<T>, connection?: Connection): Promise<T> {
    return new Promise((resolve, reject) => {
      if (connection) this.#queries.set(reject, connection)
      else this.#otherCalls.add(reject)
      this.#watchdog.watch()
      const finish = (answered: boolean): void => {
        if (connection && answered) this.#heardFrom(connection)
        if (!this.#queries.delete(reject)) this.#otherCalls.delete(reject)
      }
      work.then(
        (value) => (finish(true), resolve(value)),
        (error) => (finish(this.#dialect.answered(error)), reject(error)),
      )
    })
  }

  async connect(): Promise<Connection> {
    const { connection, ready } = this.#open()
    try {
      await this.guard(
        ready.then(() => this.#dialect.verify?.(connection)).then(() => this.#askStatus(connection)),
      )
      this.#heardFrom(connection)
      return connection
    } catch (error) {
      this.#destroy(connection, error)
      // The first failure is the cause. A query sent after it only says that the connection is gone.
      throw error instanceof ConnectionError || this.#dialect.answered(error) ? error : brokenBy(connection)
    }
  }

  /** Asks whether the connection's server takes writes. */
  async isWritable(connection: Connection): Promise<boolean> {
    try {
      return (await this.guard(this.#askStatus(connection), connection)).writable
    } catch (error) {
      markBroken(connection, error)
      throw error instanceof ConnectionError ? error : new StaleConnectionError(this.failure(error).message)
    }
  }

  /** Whether the connection's server has not been asked lately whether it is still the primary. */
  isCheckDue(connection: Connection): boolean {
    return performance.now() - (this.#connections.get(connection)?.checkedAt ?? -Infinity) > CHECK_INTERVAL
  }

  /** False if a new connection might do better. The old one is then marked as broken. */
  async leadsToPrimary(connection: Connection): Promise<boolean> {
    try {
      if (!(await this.isWritable(connection))) markBroken(connection, READ_ONLY)
    } catch (error) {
      // A second attempt at a silent address would double the caller's wait.
      if (!(error instanceof StaleConnectionError)) throw error
    }
    return !brokenBy(connection)
  }

  /** A write was refused, so every connection that led to a primary is checked before its next use. */
  noteDemotion(): void {
    for (const status of this.#connections.values()) if (status.writable) status.checkedAt = -Infinity
  }

  async disconnect(connection: Connection): Promise<void> {
    const socket = this.#dialect.socket(connection)
    if (socket && !socket.destroyed) {
      const timer = setTimeout(() => socket.destroy(), GOODBYE_TIME)
      const closed = new Promise((resolve) => socket.once('close', resolve))
      this.#dialect.end(connection)
      await closed
      clearTimeout(timer)
    }
    this.#connections.delete(connection)
  }

  /** Fails every waiting call and drops every connection. */
  closeAll(reason: string): void {
    for (const reject of [...this.#queries.keys(), ...this.#otherCalls]) reject(this.failure(reason))
    this.#queries.clear()
    this.#otherCalls.clear()
    for (const connection of this.#connections.keys()) this.#destroy(connection, reason)
    this.#watchdog.stop()
  }

  failure(reason: unknown): Error {
    return unreachable(this.#dialect.label, 'DB', reason)
  }

  #closeReplaced(id: string): void {
    const reason = 'it stopped answering, and another server has taken its address'
    this.#replaced = undefined
    for (const [reject, connection] of this.#queries) {
      if (this.#primaryIdOf(connection) !== id) continue
      reject(new StaleConnectionError(this.failure(reason).message))
      this.#queries.delete(reject)
    }
    for (const connection of this.#connections.keys())
      if (this.#primaryIdOf(connection) === id) this.#destroy(connection, reason)
  }

  /** An answer is a sign of life, unless the oldest query is waiting for a different primary. Says whether it was one. */
  #heardFrom(connection: Connection): boolean {
    const oldest = this.#queries.values().next().value
    const [answering, awaited] = [this.#primaryIdOf(connection), oldest && this.#primaryIdOf(oldest)]
    this.#replaced = answering && awaited && answering !== awaited ? awaited : undefined
    if (!this.#replaced) this.#watchdog.heard()
    return !this.#replaced
  }

  /** Empty where it says nothing: one address may lead to many replicas, and a pooler changes servers unseen. */
  #primaryIdOf(connection: Connection): string {
    const status = this.#connections.get(connection)
    return status?.writable && !status.pooled ? status.id : ''
  }

  async #askStatus(connection: Connection): Promise<ServerStatus> {
    const status = await this.#dialect.status(connection).catch((error: unknown) => {
      // A server that only speaks the protocol may not know the functions that are asked for.
      if (this.#dialect.answered(error) && !this.#dialect.fatal(error)) return UNKNOWN
      throw error
    })
    if (this.#connections.has(connection))
      this.#connections.set(connection, { ...status, checkedAt: performance.now() })
    this.#pooled = status.pooled
    return status
  }

  #open(): { connection: Connection; ready: Promise<unknown> } {
    const opened = this.#dialect.open()
    this.#connections.set(opened.connection, { ...UNKNOWN, checkedAt: -Infinity })
    return opened
  }

  #destroy(connection: Connection, reason: unknown): void {
    markBroken(connection, reason)
    this.#dialect.socket(connection)?.destroy()
    this.#connections.delete(connection)
  }

  async #sendProbe(): Promise<void> {
    if (this.#probingSince !== undefined) return this.#allowForPooler(this.#probingSince)
    this.#probingSince = performance.now()
    const probe = (this.#probe ??= this.#open())
    let keep = false
    try {
      await probe.ready
      await this.#askStatus(probe.connection)
      // An address may be shared by several primaries, so the next probe tries for the awaited one afresh.
      keep = this.#heardFrom(probe.connection)
    } catch (error) {
      if (this.#dialect.answered(error)) this.#heardFrom(probe.connection)
    }
    if (this.#probe !== probe) return
    if (keep) this.#probingSince = undefined
    else this.#dropProbe()
  }

  /** A pooler with no free server connection greets the probe and then makes it wait, like any other call. */
  #allowForPooler(since: number): void {
    const greeted = this.#probe && this.#dialect.socket(this.#probe.connection)?.bytesRead
    if (this.#pooled && greeted && performance.now() - since < this.#poolerWait) this.#watchdog.heard()
  }

  #dropProbe(): void {
    if (this.#probe) void this.disconnect(this.#probe.connection)
    this.#probe = undefined
    this.#probingSince = undefined
  }
}
