import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { load } from '../connections/load-driver.ts'
import type { ResolvedSettings } from '../connections/resolve-options.ts'
import {
  clientOf,
  type Builder,
  type Client,
  type Connection,
  type Container,
  type Internal,
  type Reporter,
  type Runner,
  type Statement,
} from './client.ts'
import { stateOf } from './knex-internals.ts'
import { prefixedClient } from './prefix/prefixed-client.ts'
import { describeFailure, QueryError } from './query-error.ts'
import { withCheckedRanges } from './query-input.ts'
import type { ReadRouting } from './replicas/read-routing.ts'
import { ReplicaSet } from './replicas/replica-set.ts'
import { withPortableEnum } from './schema/checks.ts'
import { runAsSchema } from './schema/run-schema.ts'
import { refuseAbandoned, Scopes } from './scopes.ts'
import { mysqlClient } from './server/mysql.ts'
import { postgresClient } from './server/postgres.ts'
import { sqliteClient } from './sqlite/sqlite-client.ts'
import { checkBinding } from './values.ts'

const DIALECTS = { sqlite: sqliteClient, mysql: mysqlClient, postgres: postgresClient }
const READS = new Set<string | undefined>(['select', 'first', 'pluck'])

/**
 * Knex clones its client from the prototype for each transaction, losing every field. So each
 * database gets classes of its own, which keep their state in closures.
 */
export function createKnex(settings: ResolvedSettings, reporter: Reporter, routing?: ReadRouting): Knex {
  const { driver, prefix } = settings
  const Dialect = withCheckedRanges(DIALECTS[driver](settings))
  let spare: Client | undefined

  class AtomicClient extends (prefix ? prefixedClient(Dialect, prefix) : Dialect) {
    override get scopes(): Scopes {
      return scopes
    }

    override get tablePrefix(): string {
      return prefix
    }

    override get readsFromReplica(): boolean {
      return routing?.allowsReplica === true && !scopes.current
    }

    override columnCompiler(...args: unknown[]): Internal {
      return withPortableEnum(super.columnCompiler(...args), driver)
    }

    override runner(builder: Builder): Runner {
      const { method, steps, connection, timeout } = stateOf(builder)
      const scope = this.transacting || connection ? undefined : scopes.current
      const client = scope?.client ?? this
      const runner = Dialect.prototype.runner.call(client, builder)
      runner.connection = scope?.connection
      if (replicas && READS.has(method) && !scope && !this.transacting && !connection)
        replicas.route(runner, builder)
      if (!READS.has(method) && scopes.isAbandoned(this)) runner.run = refuseAbandoned
      else if (steps) runAsSchema(runner, builder, steps, client)
      else if (timeout) hideBindings(runner)
      return runner
    }

    override transaction(
      container: Container,
      config: Knex.TransactionConfig,
      outer?: unknown,
    ): Promise<unknown> {
      // A transaction on a connection of the caller's own is left to knex.
      if (config.connection) return super.transaction(container, config, outer)
      return scopes.transaction(this, container, config, (client, work, options) =>
        Dialect.prototype.transaction.call(client, work, options, outer),
      )
    }

    override async query(connection: Connection, given: Statement | string): Promise<Statement> {
      const statement = prepare(this, typeof given === 'string' ? { sql: given } : given)
      replicas?.noteStatement(statement.sql)
      try {
        return await super.query(connection, statement)
      } catch (error) {
        const failure = describeFailure(error as Error, statement)
        if (failure instanceof QueryError && failure.kind === 'deadlock') scopes.noteConflict(this)
        throw failure
      }
    }

    override stream(connection: Connection, statement: Statement, ...rest: unknown[]): unknown {
      return super.stream(connection, prepare(this, statement), ...rest)
    }

    override async destroy(): Promise<void> {
      await Promise.all([super.destroy(), spare && Dialect.prototype.destroy.call(spare), replicas?.close()])
    }
  }

  /**
   * A second pool, for `outsideTransaction()`. With one pool, transactions could hold every connection
   * while each waits for another, and all would hang.
   */
  function spareClient(): Client {
    return (spare ??= forwardEvents(new AtomicClient(config)))
  }

  function connectReplica(own: ResolvedSettings): Knex {
    const replica = createKnex(own, reporter)
    forwardEvents(clientOf(replica))
    return replica
  }

  /** So that `db.on('query')` hears of the queries of every pool. */
  function forwardEvents(client: Client): Client {
    for (const event of ['start', 'query', 'query-error', 'query-response'])
      client.on(event, (...args: unknown[]) => clientOf(db).emit(event, ...args))
    return client
  }

  const scopes = new Scopes(reporter, driver === 'sqlite' ? undefined : spareClient)
  const config: Knex.Config = {
    client: AtomicClient as unknown as typeof Knex.Client,
    connection: { filename: '', database: settings.database },
    useNullAsDefault: driver === 'sqlite',
    compileSqlOnError: false,
    log: { warn: reporter.warn, error: reporter.warn, deprecate: reporter.warn, enableColors: false },
  }
  const db = load<(config: Knex.Config) => Knex>('knex')(config)
  const replicas =
    routing &&
    new ReplicaSet(settings, { routing, primary: db, connect: connectReplica, warn: reporter.warn })
  return db
}

function prepare(client: Client, statement: Statement): Statement {
  if (!statement.sql) throw new AtomicError('The query is empty. Check that an insert has at least one row.')
  statement.bindings &&= statement.bindings.map((value) =>
    client.encode(checkBinding(value), statement.method),
  )
  return statement
}

/** Knex attaches the bindings to the error of a query that timed out. */
function hideBindings(runner: Runner): void {
  const run = runner.run.bind(runner)
  runner.run = () =>
    run().catch((error: { bindings?: unknown }) => {
      delete error.bindings
      throw error
    })
}
