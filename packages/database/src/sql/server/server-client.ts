import { AtomicError } from '@atomicjs/errors'
import { ConnectionError } from '../../connections/connection-error.ts'
import { load } from '../../connections/load-driver.ts'
import type { ResolvedSettings } from '../../connections/resolve-options.ts'
import type { Client, Connection, Statement } from '../client.ts'
import { brokenBy, markBroken } from '../knex-internals.ts'
import type { ServerDialect } from './dialect.ts'
import { READ_ONLY, ServerMonitor } from './server-monitor.ts'

interface Pool {
  acquire(): { promise: Promise<Connection>; abort(): void }
  release(connection: Connection): boolean
  numUsed(): number
  destroy(): Promise<unknown>
}

const ASKS_FOR_READ_ONLY = /^\s*(begin|start|set)\b[^]*read.only/i

/** Gives a knex dialect a pool that follows a failover, and whose calls fail quickly, with a 503, while the server is away. */
export function serverClient(
  Base: typeof Client,
  dialect: ServerDialect,
  settings: ResolvedSettings,
): typeof Client {
  const { KnexPool } = load<{ KnexPool: new (options: object) => Pool }>('knex')
  const timeout = settings.sqlTimeout ?? settings.timeout
  /** Connections on which the application asked for a read-only transaction, and so expects writes to be refused. */
  const readOnlyByChoice = new WeakSet<Connection>()
  const monitor = new ServerMonitor(dialect, { ...settings, timeout })
  const waitMs = settings.waitTimeout * 1000

  return class extends Base {
    declare pool: Pool | undefined
    /** For each call that is waiting for a connection, the function that rejects it. */
    declare acquiring: Set<(error: Error) => void>

    override initializePool(): void {
      const acquiring = (this.acquiring = new Set())
      const pool: Pool = (this.pool = new KnexPool({
        min: 0,
        max: settings.pool,
        acquireTimeoutMillis: waitMs,
        createTimeoutMillis: Math.max(30, timeout) * 1000,
        createRetryIntervalMillis: 50,
        validate: (connection: Connection) => !brokenBy(connection) && !dialect.socket(connection)?.destroyed,
        destroy: (connection: Connection) => monitor.disconnect(connection),
        create: () =>
          monitor.connect().catch((error: unknown) => {
            // If the server refuses one more connection, the waiting calls can still take turns on the open ones.
            const serverIsFull = dialect.answered(error) && pool.numUsed() > 0
            if (!serverIsFull && !(error instanceof ConnectionError)) {
              for (const fail of acquiring) fail(monitor.failure(error))
            }
            throw error
          }),
      }))
    }

    override async acquireConnection(): Promise<Connection> {
      for (;;) {
        const connection = await this.takeFromPool()
        if (settings.isReplica || !monitor.isCheckDue(connection)) return connection
        let usable = false
        try {
          usable = await monitor.leadsToPrimary(connection)
        } finally {
          if (!usable) this.releaseConnection(connection)
        }
        if (usable) return connection
      }
    }

    override async checkWritable(): Promise<void> {
      const connection = await this.acquireConnection()
      try {
        if (await monitor.isWritable(connection)) return
        monitor.noteDemotion()
        markBroken(connection, READ_ONLY)
        throw monitor.failure(READ_ONLY)
      } finally {
        this.releaseConnection(connection)
      }
    }

    async takeFromPool(): Promise<Connection> {
      const { pool, acquiring } = this
      if (!pool) throw new AtomicError('The database connection is closed; use it before shutdown.')
      const request = pool.acquire()
      let fail!: (error: Error) => void
      const acquired = new Promise<Connection>((resolve, reject) => {
        acquiring.add((fail = reject))
        request.promise.then(resolve, reject)
      })
      try {
        return await monitor.guard(acquired)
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

    override cancelQuery(connection: Connection): Promise<unknown> {
      return (monitor.pooled && dialect.cancelThroughPooler?.(connection)) || super.cancelQuery(connection)
    }

    // Knex cancels a query through a connection of its own.
    override acquireRawConnection(): Promise<Connection> {
      return monitor.connect()
    }

    override destroyRawConnection(connection: Connection): Promise<void> {
      return monitor.disconnect(connection)
    }

    override releaseConnection(connection: Connection): void {
      readOnlyByChoice.delete(connection)
      this.pool?.release(connection)
    }

    override async execute(connection: Connection, statement: Statement): Promise<Statement> {
      try {
        if (brokenBy(connection)) throw brokenBy(connection)
        if (ASKS_FOR_READ_ONLY.test(statement.sql)) readOnlyByChoice.add(connection)
        await monitor.guard(super.execute(connection, statement), connection)
        return statement
      } catch (error) {
        if (error instanceof ConnectionError) throw error
        if (dialect.refusedWrite(error) && !settings.isReplica && !readOnlyByChoice.has(connection)) {
          monitor.noteDemotion()
          throw monitor.failure(READ_ONLY)
        }
        if (dialect.fatal(error)) markBroken(connection, error)
        throw brokenBy(connection) ? monitor.failure(brokenBy(connection)) : error
      }
    }

    /** The pool waits for connections in use, which a forgotten transaction would never give back. */
    override async destroy(): Promise<void> {
      let timer: NodeJS.Timeout | undefined
      const overdue = new Promise(
        (resolve) => (timer = setTimeout(() => resolve(monitor.closeAll('it was closed')), waitMs)),
      )
      await Promise.race([this.pool?.destroy(), overdue])
      clearTimeout(timer)
      this.pool = undefined
    }
  }
}
