import type { Socket } from 'node:net'
import { WebSocketServer, type WebSocket } from 'ws'
import { bytesOrText, type Connection } from '../connection.ts'
import { createHttpServer } from './http-server.ts'
import { peerOf, serve, slowReader, type Context, type Listener } from './transport.ts'

/** Plain WebSocket connections on any path. Text arrives as a string, and binary as a Buffer. */
export async function listenWebSocket(context: Context): Promise<Listener> {
  const { options, dispatcher } = context
  const stopping = new AbortController()
  const silent = new WeakSet<WebSocket>()
  const sockets = new WebSocketServer({ noServer: true, maxPayload: options.maxPacketSize })
  const server = createHttpServer(options, (_req, res) => {
    res
      .writeHead(426, { Upgrade: 'websocket', Connection: 'close' })
      .end('This address takes only WebSockets.')
  })
  server.on('upgrade', (req, socket, head) => {
    sockets.handleUpgrade(req, socket, head, (ws) => {
      ws.on('pong', () => silent.delete(ws))
      accept(ws, req.socket, context, stopping.signal)
    })
  })

  const listener = await serve(server, context, async () => {
    stopping.abort()
    clearInterval(heartbeat)
    sockets.close()
    await dispatcher.settled()
    for (const ws of sockets.clients) ws.close(1001)
  })
  const heartbeat = setInterval(() => {
    for (const ws of sockets.clients) {
      if (silent.has(ws)) ws.terminate()
      else ws.ping()
      silent.add(ws)
    }
  }, options.keepAlive * 1000)
  return listener
}

function accept(
  ws: WebSocket,
  socket: Socket,
  { options, dispatcher }: Context,
  stopping: AbortSignal,
): void {
  const connection: Connection = {
    id: dispatcher.nextId(),
    ...peerOf(socket),
    state: {},
    send(data) {
      if (ws.readyState !== ws.OPEN) return false
      if (ws.bufferedAmount > options.maxSendBuffer) {
        ws.terminate()
        dispatcher.report(connection, slowReader(options))
        return false
      }
      ws.send(bytesOrText(data))
      return true
    },
    close(data) {
      if (data !== undefined) connection.send(data)
      ws.close(1000)
    },
  }
  ws.on('message', (data: Buffer, binary) => {
    if (stopping.aborted || ws.readyState !== ws.OPEN) return
    dispatcher.message(connection, binary ? data : data.toString(), (error) => {
      dispatcher.report(connection, error)
      ws.close(1011)
    })
  })
  ws.on('error', (error) => dispatcher.report(connection, error))
  ws.on('close', () => dispatcher.closed(connection))
  dispatcher.connected(connection)
}
