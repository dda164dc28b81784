import { Ambient } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import {
  clientOf,
  type Client,
  type Connection,
  type Container,
  type Reporter,
  type Statement,
} from './client.ts'
import { withRetries, type Attempt } from './retry.ts'

/** How long, in milliseconds, the work that a failed transaction left running is recognized. */
const ABANDONED_FOR = 30_000

/** Where the queries of an async call tree go. */
export interface Scope {
  client: Client
  /** Holds them to one connection without a transaction. */
  connection?: Connection
  /** The transaction they run in. */
  trx?: Knex.Transaction
  attempt?: Attempt
  /** The after-commit hooks. Absent outside a transaction. */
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
  /** Whether the function of the transaction that started the current work has thrown. */
  readonly #outcome = new Ambient<{ failed: boolean } | undefined>({ lingerAfterFailure: ABANDONED_FOR })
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

  /**
   * Whether the caller is work that a failed transaction left running, such as another branch of a
   * `Promise.all`. Its writes would otherwise be committed one by one, after the rollback.
   */
  isAbandoned(client: Client): boolean {
    return !client.transacting && this.#outcome.current?.failed === true
  }

  /** Notes that a statement of this client met a deadlock or a serialization failure. */
  noteConflict(client: Client): void {
    const attempt = this.of(client)?.attempt
    if (attempt) attempt.conflicted = true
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
    if (this.isAbandoned(caller)) return refuseAbandoned()
    const parent = this.of(caller)
    if (parent?.trx && !caller.transacting)
      return parent.trx.transaction(container as () => Promise<unknown>, config)

    const client = parent?.client ?? caller
    const run = (attempt: Attempt): Promise<unknown> =>
      this.#runOnce(client, parent, attempt, container, (work) =>
        begin(client, work, { ...config, connection: parent?.connection }),
      )
    // A conflict spoils the whole transaction, so a savepoint is never run again by itself.
    return parent?.attempt ? run(parent.attempt) : withRetries(config.retries ?? 0, run)
  }

  async #runOnce(
    client: Client,
    parent: Scope | undefined,
    attempt: Attempt,
    container: Container,
    begin: (work: Container) => Promise<unknown>,
  ): Promise<unknown> {
    const own = {
      attempt,
      hooks: [] as (() => unknown)[],
      kept: [] as Statement[],
      journal: parent?.journal && [],
    }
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
      result = await begin(work)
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
    else for (const hook of own.hooks) await this.#reportingErrors(hook)
    return result
  }

  async outside<T>(work: () => T | PromiseLike<T>): Promise<T> {
    const scope = this.current
    if (!scope?.hooks) return this.#outcome.current ? this.#outcome.run(undefined, work) : work()
    const { client, trx, kept } = scope
    return this.#ambient.run(
      this.#spare ? { client: this.#spare() } : { client, trx, kept, journal: kept },
      () => this.#outcome.run(undefined, work),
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

  #enter(scope: Scope & { trx: Knex.Transaction; attempt: Attempt }, container: Container): unknown {
    this.#ofHandles.set(scope.client, scope)
    let manual = false
    const outcome = { failed: false }
    const work = async (): Promise<unknown> => {
      try {
        const result = container(scope.trx)
        manual = typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function'
        scope.attempt.manual ??= manual
        return await result
      } catch (error) {
        outcome.failed = true
        throw error
      }
    }
    const done = this.#ambient.run(scope, () => this.#outcome.run(outcome, work))
    // To knex, a container that returns no promise will commit by itself.
    return manual ? undefined : done
  }

  #repeat(client: Client, statements: Statement[]): Promise<void> {
    const repeat = async (connection: Connection): Promise<void> => {
      for (const { sql, bindings } of statements)
        await this.#reportingErrors(() => client.query(connection, { sql, bindings }))
    }
    return this.#reportingErrors(() => this.pin(client, { verbatim: true, journal: undefined }, repeat))
  }

  async #reportingErrors(work: () => unknown): Promise<void> {
    try {
      await work()
    } catch (error) {
      this.#reporter.report(error)
    }
  }
}

export function refuseAbandoned(): Promise<never> {
  return Promise.reject(
    new AtomicError(
      'This write belongs to a transaction that has failed. To keep it anyway, make it in outsideTransaction().',
    ),
  )
}
