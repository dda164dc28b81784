import type { Server, Socket } from 'node:net'
import { AtomicError } from '@atomicjs/errors'
import type { Address } from '../address.ts'
import { bindServer } from '../bind.ts'
import type { Dispatcher } from '../dispatcher.ts'
import type { FullOptions } from '../options.ts'

export interface Context {
  address: Address
  options: FullOptions
  dispatcher: Dispatcher
}

/** A transport that is listening. */
export interface Listener {
  address: Address
  /** Takes nothing new, lets running callbacks answer, and closes every connection. */
  close(): Promise<void>
  /** Cuts whatever `close` is still waiting for. */
  destroy(): void
}

export type Transport = (context: Context) => Promise<Listener>

/** How long a peer gets to take the last bytes and close its side. */
const LINGER_MS = 5000

/** What the transports on TCP share. `closeAll` ends their connections in their own way. */
export async function serve(server: Server, context: Context, closeAll: () => unknown): Promise<Listener> {
  const { options, dispatcher } = context
  const sockets = new Set<Socket>()
  server.maxConnections = options.maxConnections
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
  })
  const address = await bindServer(server, context.address, options)
  server.on('error', (error) => dispatcher.report(undefined, error))
  return {
    address,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve))
      await closeAll()
      await closed
    },
    destroy: () => sockets.forEach((socket) => socket.destroy()),
  }
}

export function endSoon(socket: Socket): void {
  if (socket.destroyed || socket.writableEnded) return
  socket.setTimeout(LINGER_MS, () => socket.destroy())
  // Destroying at once would reset a peer that is still sending, and cost it the last reply.
  socket.end(() => setTimeout(() => socket.destroy(), LINGER_MS / 5).unref())
}

export function peerOf({ remoteAddress = '', remotePort = 0 }: Socket): {
  remoteAddress: string
  remotePort: number
} {
  return { remoteAddress, remotePort }
}

export function slowReader({ maxSendBuffer }: FullOptions): Error {
  return new AtomicError(`A peer left over ${maxSendBuffer} bytes unread and was dropped; see maxSendBuffer.`)
}

/** A peer that disconnects abruptly is routine. It is reported through `onClose`, and not as an error. */
export function isHangUp({ code }: NodeJS.ErrnoException): boolean {
  return code === 'ECONNRESET' || code === 'EPIPE' || code === 'ETIMEDOUT'
}
