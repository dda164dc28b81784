import type { Duplex } from 'node:stream'
import type * as Tls from 'node:tls'
import { AtomicError } from '@atomicjs/errors'
import type * as Mysql from 'mysql2'
import { load, loadDriver } from '../../connections/load-driver.ts'
import { tlsOptions } from '../../connections/tls-options.ts'
import type { ResolvedSettings } from '../../connections/resolve-options.ts'
import type { Client, Connection, Statement } from '../client.ts'
import { loadDialect, markBroken } from '../knex-internals.ts'
import { encodeObject } from '../values.ts'
import type { ServerDialect } from './dialect.ts'
import { withPortableSql } from './mysql-grammar.ts'
import { SESSION, typeCast } from './mysql-session.ts'
import { serverClient } from './server-client.ts'
import { mysqlRefusedWrite, mysqlStatus } from './server-status.ts'

type MysqlConnection = Mysql.Connection & Connection & { stream: Duplex; deadlocked?: boolean }

// Server shutdown, connection killed, and idle too long.
const FATAL = new Set([1053, 1927, 4031])

export function mysqlClient(settings: ResolvedSettings): typeof Client {
  const server = { mariadb: false }
  const dialect = mysqlDialect(loadDriver<typeof Mysql>('mysql2', 'MySQL'), settings, server)
  const Base = withPortableSql(loadDialect('mysql'), server)

  return class extends serverClient(Base, dialect, settings) {
    override initializeDriver(): void {}

    override encode(value: unknown): unknown {
      return encodeObject(value)
    }

    /** A deadlock ends the whole transaction, after which each further statement would commit by itself. */
    override async execute(given: Connection, statement: Statement): Promise<Statement> {
      const connection = given as MysqlConnection
      if (!this.transacting || statement.sql === 'BEGIN;' || statement.sql === 'ROLLBACK')
        connection.deadlocked = false
      if (connection.deadlocked) {
        if (statement.sql.startsWith('ROLLBACK TO')) return statement
        throw new AtomicError('The transaction was rolled back, because of a deadlock. Run all of it again.')
      }
      // Knex leaves out the comma that MySQL needs.
      if (statement.sql.startsWith('SET TRANSACTION ISOLATION'))
        statement.sql = statement.sql.replace(/,? READ ONLY/, ', READ ONLY')
      try {
        return await super.execute(connection, statement)
      } catch (error) {
        connection.deadlocked = /^ER_(LOCK_DEADLOCK|CHECKREAD)$/.test((error as Mysql.QueryError).code)
        throw error
      }
    }
  }
}

function mysqlDialect(
  mysql: typeof Mysql,
  settings: ResolvedSettings,
  server: { mariadb: boolean },
): ServerDialect<MysqlConnection> {
  const { host, port = 3306, database, username: user, password } = settings
  const tls = tlsOptions(settings)
  const { ca, cert, key, passphrase, rejectUnauthorized, checkServerIdentity } = tls ?? {}
  const options: Mysql.ConnectionOptions = {
    ...(host.startsWith('/') ? { socketPath: host } : { host, port }),
    database,
    user,
    password,
    typeCast,
    ssl: tls && ({ ca, cert, key, passphrase, rejectUnauthorized } as Mysql.SslOptions),
    charset: 'utf8mb4',
    timezone: 'Z',
    connectTimeout: 0,
    keepAliveInitialDelay: 10_000,
  }

  async function setUp(connection: MysqlConnection): Promise<void> {
    const queries = connection.promise()
    await queries.connect()
    // mysql2 checks that a certificate is trusted, but for an IP address never whose it is.
    const certificate = tls?.rejectUnauthorized && (connection.stream as Tls.TLSSocket).getPeerCertificate()
    const mismatch =
      certificate &&
      (checkServerIdentity ?? load<typeof Tls>('node:tls').checkServerIdentity)(host, certificate)
    if (mismatch) throw mismatch
    await queries.query(SESSION)
    await queries.query('set session transaction isolation level read committed')
    const [[row]] = await queries.query<Mysql.RowDataPacket[]>('select version() as version')
    server.mariadb = /mariadb/i.test(row?.version)
  }

  return {
    label: `MySQL at ${host}:${port}`,
    open() {
      const connection = mysql.createConnection(options) as MysqlConnection
      connection.on('error', (error: Error) => markBroken(connection, error))
      return { connection, ready: setUp(connection) }
    },
    socket: (connection) => connection.stream,
    status: mysqlStatus,
    refusedWrite: mysqlRefusedWrite,
    end: (connection) => connection.end(() => {}),
    answered: (error) => typeof (error as { sqlMessage?: string }).sqlMessage === 'string',
    fatal: (error) => (error as Mysql.QueryError).fatal || FATAL.has((error as Mysql.QueryError).errno ?? 0),
  }
}
