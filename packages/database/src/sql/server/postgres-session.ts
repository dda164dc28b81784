// Makes PostgreSQL write its values the same way whatever the server, the database or the role has set.
import type Pg from 'pg'
import { isBehindPooler } from './pg-internals.ts'

/** The server reports changes of these to its client, so a pooler restores them for each transaction. */
const REPORTED = `set timezone = 'UTC'; set datestyle = 'ISO'; set client_encoding = 'UTF8';
  set standard_conforming_strings = on`

/** A pooler loses these, and would leave them on a connection that it then lends to someone else. */
const UNREPORTED = { intervalstyle: 'postgres', bytea_output: 'hex', extra_float_digits: '1' }

const INSPECT = `select pg_backend_pid() as pid, exists (
    select from pg_settings, unnest(array[setting, reset_val]) as value
    where name = 'IntervalStyle' and value <> 'postgres' or name = 'bytea_output' and value <> 'hex'
      or name = 'extra_float_digits' and value !~ '^[1-3]$'
  ) as differs`

const BEGINS = /^\s*(begin|start\s+transaction)\b/i
const ENDS = /^\s*(commit|end|rollback|abort)\b(?!.*\bto\b)/is
// Other statements return no values, and some of them cannot run in a transaction.
const HAS_VALUES = /^(\s|\(|\/\*.*?\*\/|--.*?\n)*(select|with|values|table|insert|update|delete|merge)\b/is

export interface Session {
  pooled: boolean
  /** Behind a pooler, on a server whose defaults differ, each transaction has to make the settings itself. */
  perTransaction: boolean
  inTransaction: boolean
}

export async function startSession(connection: Pg.Client): Promise<Session> {
  const results = (await connection.query(`${REPORTED}; ${INSPECT}`)) as unknown as Pg.QueryResult[]
  const { pid, differs } = (results.at(-1) as Pg.QueryResult).rows[0] as { pid: number; differs: boolean }
  const pooled = isBehindPooler(connection, pid)
  if (!pooled) await connection.query(assignments('set'))
  return { pooled, perTransaction: pooled && differs, inTransaction: false }
}

/** Whether a connection leads to a PostgreSQL pooler, such as PgBouncer. */
export function isPooled(connection: object): boolean {
  return (connection as { session?: Session }).session?.pooled === true
}

/** Sends a statement in a transaction that has made the settings: its own, or one begun for it. */
export async function withLocalSettings(
  session: Session,
  sql: string,
  send: () => Promise<unknown>,
  run: (sql: string) => Promise<unknown>,
): Promise<void> {
  if (ENDS.test(sql)) session.inTransaction = false
  if (!session.inTransaction && HAS_VALUES.test(sql)) {
    try {
      await run(`begin; ${assignments('set local')}`)
      await send()
    } catch (error) {
      await run('rollback').catch(() => {})
      throw error
    }
    await run('commit')
    return
  }
  await send()
  if (!BEGINS.test(sql) || ENDS.test(sql.replace(/^[^]*;(?=\s*\S)/, ''))) return
  session.inTransaction = true
  await run(assignments('set local'))
}

function assignments(verb: string): string {
  return Object.entries(UNREPORTED)
    .map(([name, value]) => `${verb} ${name} = '${value}'`)
    .join('; ')
}
