// How each kind of server says who it is, and whether it takes writes.
import type * as Mysql from 'mysql2'
import type Pg from 'pg'
import { isBehindPooler } from './pg-internals.ts'

export interface ServerStatus {
  /** Differs between two servers. */
  id: string
  writable: boolean
  /** Whether a pooler such as PgBouncer stands in between. */
  pooled: boolean
}

// "for update" locks nothing here. It marks the query as one for the primary, in case a proxy splits off reads.
const POSTGRES = `select extract(epoch from pg_postmaster_start_time())::text as id, pg_backend_pid() as pid,
  current_setting('transaction_read_only') as read_only for update`
const MYSQL = `select concat(@@hostname, ':', @@port, ':', @@server_id) as id,
  concat(@@read_only, ' ', @@innodb_read_only) as read_only for update`

export async function postgresStatus(connection: Pg.Client): Promise<ServerStatus> {
  const { rows } = await connection.query(POSTGRES)
  const { id, pid, read_only } = rows[0] as { id: string; pid: number; read_only: string }
  return {
    id,
    writable: read_only === 'off',
    pooled: isBehindPooler(connection, pid),
  }
}

export async function mysqlStatus(connection: Mysql.Connection): Promise<ServerStatus> {
  const [[row]] = await connection.promise().query<Mysql.RowDataPacket[]>(MYSQL)
  return { id: String(row?.id), writable: /^(0|OFF) (0|OFF)$/.test(String(row?.read_only)), pooled: false }
}

export function postgresRefusedWrite(error: unknown): boolean {
  return (error as Pg.DatabaseError).code === '25006'
}

export function mysqlRefusedWrite(error: unknown): boolean {
  const { errno = 0, message } = error as Mysql.QueryError
  // 1290 stands for any option that forbids a statement. The others are read-only transactions and modes.
  return errno === 1290 ? /read.only/.test(message) : [1792, 1836, 1874].includes(errno)
}
