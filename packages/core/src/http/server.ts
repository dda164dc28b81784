import { once } from 'node:events'
import { Server, type IncomingMessage, type ServerResponse } from 'node:http'
import { Server as TcpServer, type Socket } from 'node:net'
import { AtomicError } from '@atomicjs/errors'
import type { Express } from 'express'
import { messageClassesOf } from './create-express.ts'

/** How long a keep-alive client gets at shutdown to send the request that it may have begun. */
const IDLE_GRACE_MS = 500

/** Node's HTTP server, with timeouts and a graceful stop. */
export class HttpServer extends Server {
  readonly #sockets = new Set<Socket>()
  /** Each connection's latest request, if that may stay open for as long as its client likes. */
  readonly #lasting = new WeakMap<Socket, IncomingMessage>()

  constructor(express: Express) {
    super(
      {
        ...messageClassesOf(express),
        // Longer than a load balancer's usual 60 s, so that it never reuses a connection we are closing.
        keepAliveTimeout: 65_000,
        headersTimeout: 20_000,
        requestTimeout: 300_000,
        connectionsCheckingInterval: 5000,
      },
      express,
    )
    this.on('connection', (socket: Socket) => {
      this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)))
    })
  }

  /** Libraries such as socket.io replace the `request` listeners, so a listener would not see their requests. */
  override emit(event: string, ...args: unknown[]): boolean {
    const heard = super.emit(event, ...args)
    if (event === 'request' || event === 'upgrade') {
      const req = args[0] as IncomingMessage
      if (mayNeverEnd(req)) this.#lasting.set(req.socket, req)
      else this.#lasting.delete(req.socket)
    }
    return heard
  }

  /** Stops accepting, lets running requests finish, and cuts what is left after the timeout. */
  async drain(seconds: number): Promise<void> {
    const began = Date.now()
    const sweep = setInterval(() => {
      const waited = Date.now() - began
      if (waited >= IDLE_GRACE_MS) this.closeIdleConnections()
      for (const socket of this.#sockets) {
        const lasting = this.#lasting.get(socket)
        // Browsers open spare connections, which Node does not count as idle.
        const notWorthWaiting = socket.bytesRead === 0 || (lasting !== undefined && mayNeverEnd(lasting))
        if (waited >= seconds * 1000 || (waited >= IDLE_GRACE_MS && notWorthWaiting)) socket.destroy()
      }
    }, 25)
    // Not `this.close`, which cuts idle connections at once, under a client that is about to reuse one.
    await new Promise((resolve) => TcpServer.prototype.close.call(this, resolve))
    clearInterval(sweep)
    this.close()
  }
}

/**
 * An `EventSource`, or a WebSocket or long poll that another library took before it reached Express.
 * Their clients reconnect by themselves, so a shutdown does not wait for them.
 */
function mayNeverEnd(req: IncomingMessage & { res?: ServerResponse }): boolean {
  return req.method === 'GET' && (!req.res || req.headers.accept === 'text/event-stream')
}

export async function listen(server: Server, host: string, port: number): Promise<void> {
  try {
    await once(server.listen({ host, port, backlog: 4096 }), 'listening')
  } catch (cause) {
    throw new AtomicError(explain(cause as NodeJS.ErrnoException, host, port), { cause })
  }
}

export function addressOf(host: string, port: number): string {
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host
  return `http://${name.includes(':') ? `[${name}]` : name}:${port}`
}

function explain({ code, message }: NodeJS.ErrnoException, host: string, port: number): string {
  switch (code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use; stop the program that holds it, or set PORT to another number.`
    case 'EACCES':
      return `This user may not listen on port ${port}; set PORT to 1024 or higher.`
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${host} is not an address of this machine; set HOST to 127.0.0.1, or to 0.0.0.0 for all of them.`
    default:
      return `Cannot listen on ${host}:${port} (${message}); check HOST and PORT.`
  }
}
