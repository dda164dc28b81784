import { AtomicError } from '@atomicjs/errors'
import { ConnectionError } from '../../connections/connection-error.ts'
import { load } from '../../connections/load-driver.ts'
import type { DatabaseSettings } from '../../settings.ts'
import type { Client, Connection, Statement } from '../client.ts'
import { brokenBy, markBroken } from '../knex-internals.ts'
import type { ServerDialect } from './dialect.ts'
import { Lifeline } from './lifeline.ts'

interface Pool {
  acquire(): { promise: Promise<Connection>; abort(): void }
  release(connection: Connection): boolean
  numUsed(): number
  destroy(): Promise<unknown>
}

/** Gives a knex dialect a pool whose calls fail quickly, with a 503, while the server is away. */
export function serverClient(
  Base: typeof Client,
  dialect: ServerDialect,
  settings: DatabaseSettings,
): typeof Client {
  const { KnexPool } = load<{ KnexPool: new (options: object) => Pool }>('knex')
  const lifeline = new Lifeline(dialect, settings.timeout)
  const patience = settings.waitTimeout * 1000

  return class extends Base {
    declare pool: Pool | undefined
    /** Fail the calls that are waiting for a connection. */
    declare acquiring: Set<(error: Error) => void>

    override initializePool(): void {
      const acquiring = (this.acquiring = new Set())
      const pool: Pool = (this.pool = new KnexPool({
        min: 0,
        max: settings.pool,
        acquireTimeoutMillis: patience,
        createTimeoutMillis: Math.max(30, settings.timeout) * 1000,
        createRetryIntervalMillis: 50,
        validate: (connection: Connection) => !brokenBy(connection) && !dialect.socket(connection)?.destroyed,
        destroy: (connection: Connection) => lifeline.disconnect(connection),
        create: () =>
          lifeline.connect().catch((error: unknown) => {
            // A server with no room for one more connection can still serve the calls in turn.
            const crowded = dialect.answered(error) && pool.numUsed() > 0
            if (!crowded && !(error instanceof ConnectionError)) {
              for (const fail of acquiring) fail(lifeline.failure(error))
            }
            throw error
          }),
      }))
    }

    override async acquireConnection(): Promise<Connection> {
      const { pool, acquiring } = this
      if (!pool) throw new AtomicError('The database connection is closed; use it before shutdown.')
      const request = pool.acquire()
      let fail!: (error: Error) => void
      const acquired = new Promise<Connection>((resolve, reject) => {
        acquiring.add((fail = reject))
        request.promise.then(resolve, reject)
      })
      try {
        return await lifeline.guard(acquired)
      } catch (error) {
        request.abort()
        request.promise.then(
          (late) => pool.release(late),
          () => {},
        )
        if (error instanceof ConnectionError) throw error
        throw new ConnectionError(
          `No connection to ${dialect.label} was free within ${settings.waitTimeout} s. Keep transactions short, or raise DB_POOL.`,
        )
      } finally {
        acquiring.delete(fail)
      }
    }

    // Knex cancels a query through a connection of its own.
    override acquireRawConnection(): Promise<Connection> {
      return lifeline.connect()
    }

    override destroyRawConnection(connection: Connection): Promise<void> {
      return lifeline.disconnect(connection)
    }

    override releaseConnection(connection: Connection): void {
      this.pool?.release(connection)
    }

    override async execute(connection: Connection, statement: Statement): Promise<Statement> {
      try {
        if (brokenBy(connection)) throw brokenBy(connection)
        await lifeline.guard(super.execute(connection, statement))
        lifeline.heard()
        return statement
      } catch (error) {
        if (error instanceof ConnectionError) throw error
        if (dialect.answered(error)) lifeline.heard()
        if (dialect.fatal(error)) markBroken(connection, error)
        throw brokenBy(connection) ? lifeline.failure(brokenBy(connection)) : error
      }
    }

    /** The pool waits for connections in use, which a forgotten transaction would never give back. */
    override async destroy(): Promise<void> {
      let timer: NodeJS.Timeout | undefined
      const overdue = new Promise(
        (resolve) => (timer = setTimeout(() => resolve(lifeline.cut('it was closed')), patience)),
      )
      await Promise.race([this.pool?.destroy(), overdue])
      clearTimeout(timer)
      this.pool = undefined
    }
  }
}
