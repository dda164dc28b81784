import { setTimeout as sleep } from 'node:timers/promises'
import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { clientOf, driverOf, type Connection } from '../sql/client.ts'
import { isPooled } from '../sql/server/postgres-session.ts'
import { SqliteConnection } from '../sql/sqlite/sqlite-connection.ts'
import { isBusy } from '../sql/sqlite/sqlite-file.ts'
import { inTransaction } from '../sql/transactions.ts'
import { transactionLock } from './transaction-lock.ts'
import type { Lock } from './types.ts'

export interface LockOptions {
  /** Seconds to wait for another migrator. 600 by default. */
  lockTimeout?: number
  /** Called once, if another migrator is running. */
  onWait?: () => void
}

/**
 * Runs work on one connection while no other migrator does. The lock belongs to that connection, or for
 * SQLite to the process, so it cannot outlive a migrator that is killed. The work is given a function that
 * throws if the lock has been lost.
 */
export async function withMigrationLock<T>(
  db: Knex,
  options: LockOptions,
  work: (confirm: () => unknown) => Promise<T>,
): Promise<T> {
  if (inTransaction(db))
    throw new AtomicError('Migrations run their own transactions; start them outside yours.')
  const client = clientOf(db)
  const pinned = <R>(inner: (connection: Connection) => Promise<R>): Promise<R> =>
    client.scopes.pin(client, {}, inner)
  if (client.sqlitePath)
    return holding(fileLock(`${client.sqlitePath}-migrating`), options, (confirm) =>
      pinned(() => work(confirm)),
    )
  const name = `migrations:${client.tablePrefix}`
  return pinned(async (connection) =>
    holding(isPooled(connection) ? await transactionLock(db, name) : sessionLock(db, name), options, work),
  )
}

async function holding<T>(
  lock: Lock,
  { lockTimeout = 600, onWait }: LockOptions,
  work: (confirm: () => unknown) => Promise<T>,
): Promise<T> {
  try {
    const deadline = performance.now() + lockTimeout * 1000
    for (let first = true; !(await lock.attempt()); first = false) {
      if (first) onWait?.()
      if (performance.now() > deadline) {
        throw new AtomicError(
          `Another migrator is still running after ${lockTimeout} s. Let it finish, or stop it.`,
        )
      }
      await sleep(100)
    }
    return await work(() => lock.confirm?.())
  } finally {
    await lock.release()
  }
}

function sessionLock(db: Knex, name: string): Lock {
  const [take, give] =
    driverOf(db) === 'mysql'
      ? ['get_lock(sha1(concat(database(), ?)), 0)', 'release_lock(sha1(concat(database(), ?)))']
      : [
          'pg_try_advisory_lock(hashtext(current_schema() || ?))',
          'pg_advisory_unlock(hashtext(current_schema() || ?))',
        ]
  return {
    attempt: async () => Boolean((await db.first(db.raw(`${take} as taken`, [name]))).taken),
    // It only fails when the connection has gone, and the lock with it.
    release: () => db.first(db.raw(give, [name])).catch(() => {}),
  }
}

/** SQLite's own file locking, on an empty database beside the real one. */
function fileLock(path: string): Lock {
  let connection: SqliteConnection
  try {
    connection = new SqliteConnection(path)
  } catch (cause) {
    throw new AtomicError(`${path} cannot be created. Check DB_DATABASE, and that its folder is writable.`, {
      cause,
    })
  }
  return {
    attempt() {
      try {
        connection.exec('begin immediate')
        return true
      } catch (error) {
        if (isBusy(error)) return false
        throw error
      }
    },
    release() {
      if (connection.inTransaction) connection.exec('rollback')
      connection.close()
    },
  }
}
