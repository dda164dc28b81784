import type { DatabaseSettings } from '../../settings.ts'
import type { Client, Connection, Container, Statement } from '../client.ts'
import { loadDialect } from '../knex-internals.ts'
import type { Knex } from 'knex'
import { withColumnTypes } from './column-aware.ts'
import type { SqliteConnection } from './sqlite-connection.ts'
import { isRead, SqliteFile } from './sqlite-file.ts'
import { withPortableSql } from './sqlite-grammar.ts'
import { encode } from './values.ts'

/** Knex's SQLite dialect on libsql. */
export function sqliteClient({ database, waitTimeout }: DatabaseSettings): typeof Client {
  const file = new SqliteFile(database as string, waitTimeout)
  const Base = withColumnTypes(withPortableSql(loadDialect('sqlite')), (table) => file.columnsOf(table))

  return class extends Base {
    override get sqlitePath(): string {
      return file.path
    }

    override initializeDriver(): void {}

    override initializePool(): void {}

    override acquireConnection(exclusive = false): Promise<Connection> {
      return file.acquire(exclusive)
    }

    override releaseConnection(connection: Connection): void {
      file.release(connection as SqliteConnection)
    }

    override destroy(): Promise<void> {
      return file.close()
    }

    override transaction(
      container: Container,
      config: Knex.TransactionConfig,
      outer?: unknown,
    ): Promise<unknown> {
      // Transactions here are always serializable, and knex would warn about both options.
      const options = { ...config, isolationLevel: undefined, readOnly: undefined }
      if (this.transacting) return super.transaction(container, options, outer)
      const exclusive = Object.create(this, {
        acquireConnection: { value: () => file.acquire(true) },
      }) as Client
      return Base.prototype.transaction.call(exclusive, container, options, outer)
    }

    override encode(value: unknown): unknown {
      return encode(value)
    }

    override async execute(connection: Connection, statement: Statement): Promise<Statement> {
      // Writes made in outsideTransaction() are noted for replay. BEGIN, SAVEPOINT and the like have no bindings, and are not.
      const journal = this.transacting && statement.bindings ? this.scopes.of(this)?.journal : undefined
      await file.execute(connection as SqliteConnection, statement)
      if (journal && !isRead(statement.sql)) journal.push(statement)
      return statement
    }
  }
}
