import type { Knex } from 'knex'
import { clientOf } from './client.ts'

/** Runs finished SQL in the current transaction, if any, without the cost of a query builder. */
export async function firstRow(
  db: Knex,
  sql: string,
  bindings: unknown[],
): Promise<Record<string, unknown> | undefined> {
  const scope = clientOf(db).scopes.current
  const client = scope?.client ?? clientOf(db)
  const connection = scope?.connection ?? (await client.acquireConnection())
  try {
    const statement = await client.query(connection, { sql, bindings, method: 'first' })
    const row = client.processResponse(statement) as Record<string, unknown> | undefined
    client.emit('query-response', row, statement)
    return row
  } finally {
    if (!scope?.connection) client.releaseConnection(connection)
  }
}
