import { AtomicError } from '@atomicjs/errors'
import { bindUdp } from '../bind.ts'
import { bytesOrText, type Connection } from '../connection.ts'
import type { Context, Listener } from './transport.ts'

/** Each datagram is a message, with a connection that serves only to answer it. */
export async function listenUdp({ address, options, dispatcher }: Context): Promise<Listener> {
  if (options.tls) throw new AtomicError('A udp:// worker cannot use TLS; remove the option, or use tcp://.')
  const socket = await bindUdp(address, options)
  let open = true
  const destroy = (): void => {
    if (open) socket.close()
    open = false
  }

  socket.on('error', (error) => dispatcher.report(undefined, error))
  socket.on('message', (datagram, peer) => {
    const connection: Connection = {
      id: dispatcher.nextId(),
      remoteAddress: peer.address,
      remotePort: peer.port,
      state: {},
      send(data) {
        if (!open) return false
        const sent = (error: Error | null): unknown => error && dispatcher.report(connection, error)
        socket.send(bytesOrText(data), peer.port, peer.address, sent)
        return true
      },
      close: (data) => data !== undefined && connection.send(data),
    }
    if (datagram.length <= options.maxPacketSize) dispatcher.message(connection, datagram)
    else
      dispatcher.report(
        connection,
        new AtomicError(`A datagram is over the limit of ${options.maxPacketSize} bytes.`),
      )
  })

  return {
    address: { ...address, port: socket.address().port },
    async close() {
      socket.removeAllListeners('message')
      await dispatcher.settled()
      // Node sends a datagram on the tick after it is asked to.
      await new Promise(setImmediate)
      destroy()
    },
    destroy,
  }
}
