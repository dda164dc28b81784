import type { Knex } from 'knex'
import { clientOf } from './client.ts'
import type { Scopes } from './scopes.ts'

/** Whether a query made now would be part of a transaction. */
export function inTransaction(db: Knex): boolean {
  return scopesOf(db)?.of(clientOf(db))?.hooks !== undefined
}

/** Runs work once the outermost transaction has committed, never after a rollback, and at once if there is none. */
export async function afterCommit(db: Knex, work: () => unknown): Promise<void> {
  const hooks = scopesOf(db)?.of(clientOf(db))?.hooks
  if (hooks) hooks.push(work)
  else await work()
}

/** Runs work whose writes stay even if the current transaction rolls back. */
export async function outsideTransaction<T>(db: Knex, work: () => T | PromiseLike<T>): Promise<T> {
  const scopes = scopesOf(db)
  return scopes ? scopes.outside(work) : work()
}

/** A knex instance made elsewhere has no ambient transactions. */
function scopesOf(db: Knex): Scopes | undefined {
  return clientOf(db).scopes
}
