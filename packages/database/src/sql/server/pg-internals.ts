import type Pg from 'pg'

/**
 * What the server told the connection at start-up, to cancel its queries with. pg keeps it in fields that its manual
 * does not describe. The tests through PgBouncer fail if they change.
 */
export function backendKeyOf(connection: Pg.Client): { processID: number; secretKey: number } {
  const { processID, secretKey } = connection as Pg.Client & Record<'processID' | 'secretKey', number>
  return { processID, secretKey }
}

/** A pooler gives its clients a process id of its own making, so that differs from the server's `pg_backend_pid()`. */
export function isBehindPooler(connection: Pg.Client, backendPid: number): boolean {
  return backendPid !== backendKeyOf(connection).processID
}
