import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { HttpError } from '@atomicjs/errors'
import { bytesOrText, type Connection, type SendOptions } from '../connection.ts'
import { HttpRequest } from '../http-request.ts'
import { createHttpServer } from './http-server.ts'
import { openSessions } from './http-sessions.ts'
import { endSoon, peerOf, serve, type Context, type Listener } from './transport.ts'

/** Each request is a message, and `send` is its response. */
export async function listenHttp(context: Context): Promise<Listener> {
  const { options, dispatcher } = context
  const peers = new WeakMap<Socket, Connection>()
  const fail = (error: unknown, res: ServerResponse): void => {
    if (!(error instanceof HttpError) || error.status >= 500)
      dispatcher.report(peers.get(res.req.socket), error)
    refuse(res, error)
  }
  const { sessions, close } = openSessions(context, fail)

  const server = createHttpServer(options, (req, res) => {
    const connection = answering(peers.get(req.socket) as Connection, res)
    const handle = async (): Promise<void> => {
      const body = await readBody(req, options.maxPacketSize)
      if (!body) return
      await new Promise((resolve, reject) =>
        sessions.middleware(req, res, (error) => (error ? reject(error) : resolve(0))),
      )
      dispatcher.message(connection, new HttpRequest(req, body), (error) => fail(error, res))
    }
    dispatcher.run(connection, handle, (error) => fail(error, res))
  })
  server.on(options.tls ? 'secureConnection' : 'connection', (socket: Socket) => {
    // This stands for the socket between requests, when there is no response for `send` to write to.
    const peer = {
      id: dispatcher.nextId(),
      ...peerOf(socket),
      state: {},
      send: () => false,
      close: () => endSoon(socket),
    }
    peers.set(socket, peer)
    socket.once('close', () => dispatcher.closed(peer))
    dispatcher.connected(peer)
  })

  let sweep: NodeJS.Timeout | undefined
  const release = (): Promise<void> => (clearInterval(sweep), close())
  // A connection that was busy when the stop began stays open after its response.
  const closeAll = (): unknown => (sweep = setInterval(() => server.closeIdleConnections(), 20))
  const listener = await serve(server, context, closeAll).catch(async (error: unknown) => {
    await release()
    throw error
  })
  return { ...listener, close: () => listener.close().finally(release) }
}

/** Bound to one response, so that a late answer can never go to the next request on the same socket. */
function answering(peer: Connection, res: ServerResponse): Connection {
  const send = (data: unknown, { status = 200, headers = {} }: SendOptions = {}): boolean => {
    if (res.headersSent || res.req.socket.destroyed) return false
    const body = bytesOrText(data)
    res.statusCode = status
    res.setHeader('Content-Type', typeOf(data)).setHeader('X-Content-Type-Options', 'nosniff')
    for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
    res.end(body)
    return true
  }
  const close = (data: unknown): void => {
    res.shouldKeepAlive = false
    if (data !== undefined && send(data)) return
    if (res.headersSent && !res.writableFinished) res.once('finish', () => peer.close())
    else peer.close()
  }
  return { ...peer, send, close }
}

function typeOf(data: unknown): string {
  if (data instanceof Uint8Array) return 'application/octet-stream'
  return `${typeof data === 'object' && data !== null ? 'application/json' : 'text/plain'}; charset=utf-8`
}

/** Resolves to nothing if the peer hangs up first. */
function readBody(req: IncomingMessage, limit: number): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    const tooLarge = (): void =>
      reject(new HttpError(413, `The request body is over the limit of ${limit} bytes.`))
    if (Number(req.headers['content-length']) > limit) return tooLarge()
    const chunks: Buffer[] = []
    let size = 0
    req.on('data', (chunk: Buffer) => ((size += chunk.length) > limit ? tooLarge() : chunks.push(chunk)))
    req.on('end', () => resolve(Buffer.concat(chunks)))
    req.on('close', () => resolve(undefined))
  })
}

function refuse(res: ServerResponse, error: unknown): void {
  if (res.headersSent) return
  const shown = error instanceof HttpError && error.status < 500 ? error : new HttpError(500)
  for (const name of res.getHeaderNames()) res.removeHeader(name)
  res.writeHead(shown.status, {
    ...shown.headers,
    'Content-Type': 'text/plain; charset=utf-8',
    Connection: 'close',
  })
  res.end(shown.message)
}
