import { types } from 'node:util'
import { AtomicError } from '@atomicjs/errors'
import type Pg from 'pg'
import { loadDriver } from '../../connections/load-driver.ts'
import { tlsOptions } from '../../connections/tls-options.ts'
import type { ResolvedSettings } from '../../connections/resolve-options.ts'
import type { Client, Connection, Internal, Statement } from '../client.ts'
import { loadDialect, markBroken } from '../knex-internals.ts'
import { withListsForArraysOnly } from '../query-input.ts'
import { encodeObject } from '../values.ts'
import type { ServerDialect } from './dialect.ts'
import { sendCancelRequest } from './postgres-cancel.ts'
import { checkStartupOptions, requireChannelBinding } from './postgres-startup.ts'
import { startSession, withLocalSettings, type Session } from './postgres-session.ts'
import { postgresTypes } from './postgres-types.ts'
import { serverClient } from './server-client.ts'
import { postgresRefusedWrite, postgresStatus } from './server-status.ts'

type PgConnection = Pg.Client & Connection & { latest?: Promise<unknown>; session?: Session }

export function postgresClient(settings: ResolvedSettings): typeof Client {
  const pg = loadDriver<typeof Pg>('pg', 'PostgreSQL')
  const Base = loadDialect('postgres')

  return class extends serverClient(Base, postgresDialect(pg, settings), settings) {
    override initializeDriver(): void {}

    override queryCompiler(...args: unknown[]): Internal {
      return withListsForArraysOnly(super.queryCompiler(...args))
    }

    override encode(value: unknown, method?: string): unknown {
      if (types.isDate(value)) return value.toISOString()
      // An interval, as pg reads it.
      const interval = value as { toPostgres?: () => string } | null
      if (typeof interval?.toPostgres === 'function') return interval.toPostgres()
      // In a condition such as `id = any(?)` a list is PostgreSQL's own array.
      return Array.isArray(value) && method !== 'insert' && method !== 'update' ? value : encodeObject(value)
    }

    /** With no values to bind, a question mark is text, as in a column's default. Knex would make it `$1`. */
    override query(connection: Connection, statement: Statement): Promise<Statement> {
      if (!statement.bindings?.length) statement.sql = statement.sql.replace(/(?<!\\)\?/g, '\\?')
      return super.query(connection, statement)
    }

    override async execute(connection: Connection, statement: Statement): Promise<Statement> {
      const { session } = connection as PgConnection
      const run = (sql: string): Promise<unknown> => super.execute(connection, { sql })
      const plain = (): Promise<unknown> => super.execute(connection, statement)
      const send = this.transacting && statement.options?.recoverable ? () => inSavepoint(plain, run) : plain
      await inTurn(
        connection as PgConnection,
        session?.perTransaction ? () => withLocalSettings(session, statement.sql, send, run) : send,
      )
      // PostgreSQL answers the COMMIT of a failed transaction with a rollback, and no error.
      if (statement.sql === 'COMMIT;' && (statement.response as Pg.QueryResult).command === 'ROLLBACK') {
        throw new AtomicError(
          'The transaction was rolled back, because a query in it failed. To go on after a failure, run that query in a nested transaction.',
        )
      }
      return statement
    }
  }
}

/** Runs within one turn, so that the rollback cannot take a parallel query along. */
async function inSavepoint(
  send: () => Promise<unknown>,
  run: (sql: string) => Promise<unknown>,
): Promise<void> {
  await run('savepoint recoverable')
  try {
    await send()
  } catch (error) {
    await run('rollback to recoverable; release recoverable').catch(() => {})
    throw error
  }
  await run('release recoverable')
}

/** A transaction's parallel queries share its connection, and pg has deprecated queueing them itself. */
async function inTurn(connection: PgConnection, send: () => Promise<unknown>): Promise<void> {
  const sent = (connection.latest = connection.latest?.then(send, send) ?? send())
  try {
    await sent
  } finally {
    if (connection.latest === sent) connection.latest = undefined
  }
}

function postgresDialect(pg: typeof Pg, settings: ResolvedSettings): ServerDialect<PgConnection> {
  const { host, port = 5432, database, username: user, password } = settings
  const parsers = postgresTypes(pg)
  const ssl = tlsOptions(settings) ?? false
  const answered = (error: unknown): error is Pg.DatabaseError => error instanceof pg.DatabaseError

  return {
    label: `PostgreSQL at ${host}:${port}`,
    open() {
      const connection: PgConnection = new pg.Client({
        host,
        port,
        database,
        user,
        password,
        ssl,
        options: settings.startupOptions,
        application_name: settings.applicationName,
        enableChannelBinding: settings.channelBinding !== undefined,
        types: parsers,
        keepAlive: true,
        keepAliveInitialDelayMillis: 10_000,
      })
      if (settings.channelBinding === 'require') requireChannelBinding(connection)
      connection.on('error', (error) => markBroken(connection, error))
      return {
        connection,
        ready: connection.connect().then(async () => (connection.session = await startSession(connection))),
      }
    },
    socket: (connection) => connection.connection.stream,
    status: postgresStatus,
    refusedWrite: postgresRefusedWrite,
    verify: (connection) => checkStartupOptions(connection, settings.startupOptions),
    cancelThroughPooler: sendCancelRequest,
    end: (connection) => void connection.end().catch(() => {}),
    answered,
    fatal: (error) =>
      answered(error) && (error.severity === 'FATAL' || /^(08(?!P01)|57P)/.test(error.code ?? '')),
  }
}
