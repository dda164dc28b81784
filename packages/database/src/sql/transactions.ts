import type { Knex } from 'knex'
import { clientOf } from './client.ts'
import type { Scopes } from './scopes.ts'

declare module 'knex' {
  namespace Knex {
    interface TransactionConfig {
      /** How many times to run the function again after a deadlock or a serialization failure. None by default. */
      retries?: number
    }
  }
}

/** Whether a query made now would be part of a transaction. */
export function inTransaction(db: Knex): boolean {
  return hooksOf(db) !== undefined
}

/** Runs work once the outermost transaction has committed, never after a rollback, and at once if there is none. */
export async function afterCommit(db: Knex, work: () => unknown): Promise<void> {
  const hooks = hooksOf(db)
  if (hooks) hooks.push(work)
  else await work()
}

/** Runs work whose writes stay even if the current transaction rolls back. */
export async function outsideTransaction<T>(db: Knex, work: () => T | PromiseLike<T>): Promise<T> {
  const scopes = scopesOf(db)
  return scopes ? scopes.outside(work) : work()
}

/** The hooks of work that a failed transaction left running are thrown away. */
function hooksOf(db: Knex): (() => unknown)[] | undefined {
  const scopes = scopesOf(db)
  return scopes?.isAbandoned(clientOf(db)) ? [] : scopes?.of(clientOf(db))?.hooks
}

/** A knex instance made elsewhere has no ambient transactions. */
function scopesOf(db: Knex): Scopes | undefined {
  return clientOf(db).scopes
}
