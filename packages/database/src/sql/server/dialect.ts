import type { Duplex } from 'node:stream'
import type { Connection } from '../client.ts'
import type { ServerStatus } from './server-status.ts'

/** What a pool needs to know about one kind of SQL server. */
export interface ServerDialect<C extends Connection = Connection> {
  /** Such as `PostgreSQL at 127.0.0.1:5432`. */
  label: string
  /** Starts connecting. The connection can be cut before it is ready. */
  open(): { connection: C; ready: Promise<unknown> }
  socket(connection: C): (Duplex & { bytesRead?: number }) | undefined
  /** Rejects if a new connection is not what the settings asked for. */
  verify?(connection: C): Promise<void>
  status(connection: C): Promise<ServerStatus>
  cancelThroughPooler?(connection: C): Promise<void>
  /** Says goodbye to the server. */
  end(connection: C): void
  /** Whether the error came from the server, which is therefore alive. */
  answered(error: unknown): boolean
  /** Whether the error says that the server, or the transaction, is read-only. */
  refusedWrite(error: unknown): boolean
  /** Whether the error has ended the connection. */
  fatal(error: unknown): boolean
}
