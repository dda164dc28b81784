import { connect } from 'node:net'
import type Pg from 'pg'
import { backendKeyOf } from './pg-internals.ts'

const CANCEL_REQUEST_CODE = 80_877_102
const GIVE_UP_AFTER = 5000

/**
 * Cancels a connection's query with the protocol's own message, which a pooler passes on. Knex calls
 * `pg_cancel_backend()`, and behind a pooler the process id that it gives is a made-up one.
 */
export function sendCancelRequest(connection: Pg.Client): Promise<void> {
  const { host, port } = connection
  const { processID, secretKey } = backendKeyOf(connection)
  const message = Buffer.alloc(16)
  for (const [index, word] of [message.length, CANCEL_REQUEST_CODE, processID, secretKey].entries())
    message.writeInt32BE(word, index * 4)
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host)
  // The other side closes once it has acted. PgBouncer drops the request if this side closes first.
  socket.setTimeout(GIVE_UP_AFTER, () => socket.destroy()).write(message)
  return new Promise((resolve, reject) =>
    socket
      .resume()
      .on('error', reject)
      .on('close', () => resolve()),
  )
}
