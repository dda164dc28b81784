import { createServer, type Socket } from 'node:net'
import type { Connection } from '../connection.ts'
import { Framer } from '../framer.ts'
import { serverOptions } from '../options.ts'
import { rawProtocol, type Protocol } from '../protocol.ts'
import { endSoon, isHangUp, peerOf, serve, slowReader, type Context, type Listener } from './transport.ts'

/** TCP, TLS and Unix sockets, cut into messages by a protocol. */
export async function listenStream(context: Context, protocol: Protocol): Promise<Listener> {
  const { dispatcher } = context
  const stopping = new AbortController()
  // Half-open, so that `echo hi | nc` still gets the answer of an async callback.
  const settings = { ...serverOptions(context.options), allowHalfOpen: true }
  const onSocket = (socket: Socket): void => accept(socket, context, protocol, stopping.signal)
  const server = context.options.tls
    ? (await import('node:tls'))
        .createServer(settings, onSocket)
        .on('tlsClientError', (_, socket) => socket.destroy())
    : createServer(settings, onSocket)
  return serve(server, context, async () => {
    stopping.abort()
    await dispatcher.settled()
    for (const connection of dispatcher.connections.values()) connection.close()
  })
}

function accept(
  socket: Socket,
  { options, dispatcher }: Context,
  protocol: Protocol,
  stopping: AbortSignal,
): void {
  const connection: Connection = {
    id: dispatcher.nextId(),
    ...peerOf(socket),
    state: {},
    send(data) {
      if (!socket.writable) return false
      try {
        if (socket.writableLength > options.maxSendBuffer) throw slowReader(options)
        socket.write(protocol.encode(data as never, connection))
        return true
      } catch (error) {
        // Not thrown: the sender may be serving another connection, which has done nothing wrong.
        socket.destroy()
        dispatcher.report(connection, error)
        return false
      }
    },
    close(data) {
      if (data !== undefined) connection.send(data)
      endSoon(socket)
    },
  }
  const limit = protocol === rawProtocol ? Infinity : options.maxPacketSize
  const framer = new Framer((buffer) => protocol.input(buffer, connection), limit)

  socket.on('data', (chunk: Buffer) => {
    if (!socket.writable || stopping.aborted) return
    dispatcher.run(connection, () => {
      framer.push(chunk)
      for (let packet; socket.writable && (packet = framer.next());) {
        dispatcher.message(connection, protocol.decode(packet, connection))
      }
    })
  })
  socket.on('end', () => void dispatcher.settled(connection).then(() => endSoon(socket)))
  socket.on('error', (error) => isHangUp(error) || dispatcher.report(connection, error))
  socket.on('close', () => dispatcher.closed(connection))
  dispatcher.connected(connection)
}
