import { load } from '../../connections/load-driver.ts'
import type { DatabaseSettings } from '../../settings.ts'
import type { Client, Connection, Container, Internal, SchemaStep, Statement } from '../client.ts'
import type { Knex } from 'knex'
import { keepingExtras, refuseCascade, sparingViews } from './rebuild.ts'
import type { SqliteConnection } from './sqlite-connection.ts'
import { isRead, SqliteFile } from './sqlite-file.ts'
import { withPortableSql } from './sqlite-grammar.ts'
import { encode } from './values.ts'

/** Knex's SQLite dialect on libsql. */
export function sqliteClient({ database, waitTimeout }: DatabaseSettings): typeof Client {
  const Base = withPortableSql(load<typeof Client>('knex/lib/dialects/better-sqlite3/index.js'))
  const file = new SqliteFile(database as string, waitTimeout)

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

    override async _query(connection: Connection, statement: Statement): Promise<Statement> {
      // Only knex's own BEGIN, SAVEPOINT and the like have no bindings list.
      const journal = this.transacting && statement.bindings ? this.scopes.of(this)?.journal : undefined
      const own = connection as SqliteConnection
      await sparingViews(own, statement.sql, () => file.execute(own, statement))
      if (journal && !isRead(statement.sql)) journal.push(statement)
      return statement
    }

    override changeSchema(steps: SchemaStep[], run: () => Promise<unknown>): Promise<unknown> {
      const altered = steps.filter(({ method }) => method === 'alterTable')
      return keepingExtras(
        this,
        altered.map(({ args }) => this.tablePrefix + String(args[0])),
        run,
      )
    }

    override ddl(...args: unknown[]): Internal {
      const ddl = super.ddl(...args)
      const read = ddl.getTableSql.bind(ddl) as () => Promise<unknown>
      ddl.getTableSql = () => refuseCascade(this, ddl.tableName()).then(read)
      return ddl
    }
  }
}
