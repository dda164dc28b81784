import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { load } from '../connections/load-driver.ts'
import type { DatabaseSettings } from '../settings.ts'
import type { Builder, Client, Connection, Container, Reporter, Runner, Statement } from './client.ts'
import { prefixedClient } from './prefix/prefixed-client.ts'
import { describeFailure } from './query-error.ts'
import { Scopes } from './scopes.ts'
import { mysqlClient } from './server/mysql.ts'
import { postgresClient } from './server/postgres.ts'
import { sqliteClient } from './sqlite/sqlite-client.ts'
import { refuseStray } from './strays.ts'
import { checkBinding } from './values.ts'

const DIALECTS = { sqlite: sqliteClient, mysql: mysqlClient, postgres: postgresClient }
const READS = new Set<string | undefined>(['select', 'first', 'pluck'])

/**
 * Knex clones its client from the prototype for each transaction, losing every field. So each
 * database gets classes of its own, which keep their state in closures.
 */
export function createKnex(settings: DatabaseSettings, reporter: Reporter): Knex {
  const { driver, prefix } = settings
  const Dialect = DIALECTS[driver](settings)
  let spare: Client | undefined

  class AtomicClient extends (prefix ? prefixedClient(Dialect, prefix) : Dialect) {
    override get scopes(): Scopes {
      return scopes
    }

    override get tablePrefix(): string {
      return prefix
    }

    override runner(builder: Builder): Runner {
      const scope = this.transacting || builder._connection ? undefined : scopes.current
      const client = scope?.client ?? this
      const runner = Dialect.prototype.runner.call(client, builder)
      runner.connection = scope?.connection
      if (!READS.has(builder._method) && scopes.isStray(this)) runner.run = refuseStray
      else if (builder._sequence) runAsSchema(runner, builder, client)
      else if (builder._timeout) hideBindings(runner)
      return runner
    }

    override transaction(
      container: Container,
      config: Knex.TransactionConfig,
      outer?: unknown,
    ): Promise<unknown> {
      // Knex names a connection for the transactions with which it rebuilds a SQLite table.
      if (config.connection) return super.transaction(container, config, outer)
      return scopes.transaction(this, container, config, (client, work, options) =>
        Dialect.prototype.transaction.call(client, work, options, outer),
      )
    }

    override async query(connection: Connection, given: Statement | string): Promise<Statement> {
      const statement = prepare(this, typeof given === 'string' ? { sql: given } : given)
      try {
        return await super.query(connection, statement)
      } catch (error) {
        throw describeFailure(error as Error, statement)
      }
    }

    override stream(connection: Connection, statement: Statement, ...rest: unknown[]): unknown {
      return super.stream(connection, prepare(this, statement), ...rest)
    }

    override async destroy(): Promise<void> {
      await Promise.all([super.destroy(), spare && Dialect.prototype.destroy.call(spare)])
    }
  }

  /** Transactions that each wait for a second connection from their own pool could use it up, and all hang. */
  function spareClient(): Client {
    if (spare) return spare
    spare = new AtomicClient(config)
    for (const event of ['start', 'query', 'query-error', 'query-response']) {
      spare.on(event, (...args: unknown[]) => (db.client as Client).emit(event, ...args))
    }
    return spare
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
  return db
}

function prepare(client: Client, statement: Statement): Statement {
  if (!statement.sql) throw new AtomicError('The query is empty. Check that an insert has at least one row.')
  statement.bindings &&= statement.bindings.map((value) =>
    client.encode(checkBinding(value), statement.method),
  )
  return statement
}

function runAsSchema(runner: Runner, builder: Builder, client: Client): void {
  const run = runner.run.bind(runner)
  builder.client = client
  runner.run = () =>
    client.scopes.pin(client, { verbatim: true }, (connection) => {
      runner.connection = connection
      return client.changeSchema(builder._sequence ?? [], run)
    })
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
