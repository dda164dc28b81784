import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { App, Request, Response } from '@atomicjs/core'

const SWITCHING = 101
const HANDSHAKE_MS = 30_000

/**
 * A request for a WebSocket on its way through the application. It is given an ordinary response,
 * so that middleware, sessions and error handling treat it like any other GET.
 */
export class Upgrade {
  #switched: ((switched: boolean) => void) | undefined

  constructor(readonly head: Buffer) {}

  start(app: App, req: IncomingMessage): void {
    const { socket } = req
    const res = new (app.express.response.constructor as typeof ServerResponse)(req)
    const drop = (): unknown => socket.destroy()
    socket.on('error', drop).setTimeout(HANDSHAKE_MS, drop)
    // No browser shows the answer, so a refusal should be a status and not a redirect to sign in.
    req.headers.accept = 'application/json'
    res.shouldKeepAlive = false
    res.assignSocket(socket)
    res.once('finish', () => res.socket?.destroySoon())
    res.once('close', () => this.#switched?.(false))

    // This wrapper of `end` is the innermost, so the session's runs first, and saves the session and sets its
    // cookie before the handshake.
    const end = res.end.bind(res) as (...args: unknown[]) => ServerResponse
    res.end = (...args: unknown[]) => {
      if (!this.#switched || res.statusCode !== SWITCHING) return end(...args)
      socket.setTimeout(0, drop).off('timeout', drop)
      res.detachSocket(socket)
      // So that a later change to the session throws instead of being lost.
      Object.defineProperty(res, 'headersSent', { value: true })
      this.#switched(true)
      res.emit('finish')
      res.emit('close')
      return res
    }
    app.express(req as Request, res as Response)
  }

  /** Resolves to whether the socket is free for the handshake, and was not answered with an error after all. */
  proceed(res: Response): Promise<boolean> {
    return new Promise((resolve) => {
      this.#switched = resolve
      res.status(SWITCHING).end()
    })
  }
}

/**
 * Serves a request as if it had not asked for an upgrade. Some HTTP clients offer `h2c` with every
 * request, and Node stops parsing those as soon as anything listens for upgrades.
 */
export function declineUpgrade(server: Server, req: IncomingMessage, socket: Socket, head: Buffer): void {
  const lines = [`${req.method} ${req.url} HTTP/${req.httpVersion}`]
  for (let index = 0; index < req.rawHeaders.length; index += 2) {
    const [name = '', value] = req.rawHeaders.slice(index, index + 2)
    if (name.toLowerCase() !== 'upgrade') lines.push(`${name}: ${value}`)
  }
  socket.unshift(Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`, 'latin1'), head]))
  // Only to Node's own listener, which is the first. The others have seen this connection already.
  server.listeners('connection')[0]?.call(server, socket)
}
