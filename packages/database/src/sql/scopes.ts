import { Ambient } from '@atomicjs/core'
import type { Knex } from 'knex'
import {
  clientOf,
  type Client,
  type Connection,
  type Container,
  type Reporter,
  type Statement,
} from './client.ts'
import { refuseStray, Strays } from './strays.ts'

/** Where the queries of an async call tree go. */
export interface Scope {
  client: Client
  /** Holds them to one connection without a transaction. */
  connection?: Connection
  /** The transaction they run in. */
  trx?: Knex.Transaction
  /** Waiting for the commit. Absent outside a transaction. */
  hooks?: (() => unknown)[]
  /** SQLite: writes made "outside" this transaction, to be made again if it rolls back. */
  kept?: Statement[]
  /** SQLite: where this scope's writes are noted, because they must outlive a transaction around it. */
  journal?: Statement[]
  /** Table names already have their prefix. */
  verbatim?: boolean
}

type Begin = (client: Client, work: Container, config: Knex.TransactionConfig) => Promise<unknown>

/** Lets queries join the transaction they were started in, with no handle passed. */
export class Scopes {
  readonly #ambient = new Ambient<Scope>()
  readonly #strays = new Strays()
  readonly #ofHandles = new WeakMap<Client, Scope>()
  readonly #reporter: Reporter
  readonly #spare: (() => Client) | undefined

  /** `spare` gives a client with other connections. SQLite, with its single writer, has none. */
  constructor(reporter: Reporter, spare?: () => Client) {
    this.#reporter = reporter
    this.#spare = spare
  }

  get current(): Scope | undefined {
    const scope = this.#ambient.current
    return scope?.trx && !scope.hooks && scope.trx.isCompleted() ? undefined : scope
  }

  /** Whether the client is used with no handle, by work whose transaction has failed. */
  isStray(client: Client): boolean {
    return !client.transacting && this.#strays.present
  }

  /** The scope that a client's queries run in: a transaction handle's own, or else the current one. */
  of(client: Client): Scope | undefined {
    const scope = this.current
    return !client.transacting || scope?.client === client ? scope : this.#ofHandles.get(client)
  }

  async transaction(
    caller: Client,
    container: Container,
    config: Knex.TransactionConfig,
    begin: Begin,
  ): Promise<unknown> {
    if (this.isStray(caller)) return refuseStray()
    const parent = this.of(caller)
    if (parent?.trx && !caller.transacting)
      return parent.trx.transaction(container as () => Promise<unknown>, config)

    const client = parent?.client ?? caller
    const own = { hooks: [] as (() => unknown)[], kept: [] as Statement[], journal: parent?.journal && [] }
    let undone = false
    const work: Container = (trx) => {
      // Knex calls the container even when BEGIN has failed.
      if (trx.isCompleted()) return undefined
      const rollback = trx.rollback.bind(trx)
      trx.rollback = (error?: unknown) => ((undone = true), rollback(error))
      return this.#enter({ client: clientOf(trx), trx, ...own }, container)
    }

    let result: unknown
    try {
      result = await begin(client, work, { ...config, connection: parent?.connection })
    } catch (error) {
      undone = true
      throw error
    } finally {
      if (undone && own.kept.length > 0) await this.#repeat(client, own.kept)
      parent?.kept?.push(...own.kept)
    }
    if (undone) return result
    parent?.journal?.push(...(own.journal ?? []))
    if (parent?.hooks) parent.hooks.push(...own.hooks)
    else for (const hook of own.hooks) await this.#attempt(hook)
    return result
  }

  async outside<T>(work: () => T | PromiseLike<T>): Promise<T> {
    const scope = this.current
    if (!scope?.hooks) return this.#strays.present ? this.#strays.exempt(work) : work()
    const { client, trx, kept } = scope
    return this.#ambient.run(
      this.#spare ? { client: this.#spare() } : { client, trx, kept, journal: kept },
      () => this.#strays.exempt(work),
    )
  }

  /** Runs work, and every query and transaction it starts, on one connection. */
  async pin<T>(
    caller: Client,
    extra: Partial<Scope>,
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    const scope = this.of(caller)
    const client = scope?.client ?? caller
    const connection = scope?.connection ?? (await client.acquireConnection(true))
    const pinned = client.transacting ? { ...scope, client } : { client, connection }
    try {
      return await this.#ambient.run({ ...pinned, ...extra }, () => work(connection))
    } finally {
      if (!scope?.connection) client.releaseConnection(connection)
    }
  }

  #enter(scope: Scope & { trx: Knex.Transaction }, container: Container): unknown {
    this.#ofHandles.set(scope.client, scope)
    let manual = false
    const work = (): unknown => {
      const result = container(scope.trx)
      manual = typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function'
      return result
    }
    const done = this.#ambient.run(scope, () => this.#strays.follow(work))
    // To knex, a container that returns no promise will commit by itself.
    return manual ? undefined : done
  }

  #repeat(client: Client, statements: Statement[]): Promise<void> {
    const repeat = async (connection: Connection): Promise<void> => {
      for (const { sql, bindings } of statements)
        await this.#attempt(() => client.query(connection, { sql, bindings }))
    }
    return this.#attempt(() => this.pin(client, { verbatim: true, journal: undefined }, repeat))
  }

  async #attempt(work: () => unknown): Promise<void> {
    try {
      await work()
    } catch (error) {
      this.#reporter.report(error)
    }
  }
}
