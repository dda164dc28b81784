import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { clientOf } from '../sql/client.ts'
import type { Lock } from './types.ts'

// In milliseconds.
const HEARTBEAT = 500
const SECOND_CONNECTION_WAIT = 10_000

// An idle "read committed" transaction holds no snapshot, so "create index concurrently" does not wait for it.
const BEGIN = `begin isolation level read committed; select set_config(name, '0', true) from pg_settings
  where name in ('idle_in_transaction_session_timeout', 'transaction_timeout')`

/**
 * The lock behind a PostgreSQL pooler, which lends a server connection only for the length of a transaction.
 * It is held by an open transaction on a second connection, under the same key as a direct migrator's lock.
 */
export async function transactionLock(db: Knex, name: string): Promise<Lock> {
  const client = clientOf(db)
  const connection = await client.acquireRawConnection()
  const send = async (sql: string): Promise<{ rows: { taken?: boolean }[] }> =>
    (await client.execute(connection, { sql })).response as { rows: { taken?: boolean }[] }
  // Without bindings, because a prepared statement would keep its snapshot until the next one.
  const take = db
    .raw('select pg_try_advisory_xact_lock(hashtext(current_schema() || ?)) as taken', [name])
    .toQuery()
  let heartbeat: NodeJS.Timeout | undefined

  return {
    async attempt() {
      await send(BEGIN)
      if (!(await send(take)).rows[0]?.taken) {
        // A waiting migrator must leave the pooler's connections to the one that is working.
        await send('rollback')
        return false
      }
      // A pooler may end a transaction that stays idle.
      heartbeat = setInterval(() => void send('select 1').catch(() => {}), HEARTBEAT)
      await expectSecondConnection(db)
      return true
    },
    async confirm() {
      await send('select 1').catch((cause: unknown) => {
        throw new AtomicError(
          'the connection that held the lock was lost, so another migrator may be running.',
          { cause },
        )
      })
    },
    async release() {
      clearInterval(heartbeat)
      // It only fails when the connection has gone, and the lock with it.
      await send('rollback').catch(() => {})
      await client.destroyRawConnection(connection)
    },
  }
}

async function expectSecondConnection(db: Knex): Promise<void> {
  await db
    .raw('select 1')
    .timeout(SECOND_CONNECTION_WAIT)
    .catch((cause: unknown) => {
      throw new AtomicError(
        'Migrating through a pooler takes two server connections, and the second was not given. Raise its pool size, or connect directly.',
        { cause },
      )
    })
}
