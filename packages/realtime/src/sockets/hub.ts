import type { IncomingMessage } from 'node:http'
import type { App, Request, Response } from '@atomicjs/core'
import { finishesWithin } from '@atomicjs/core/internal'
import { HttpError } from '@atomicjs/errors'
import { WebSocketServer, type WebSocket } from 'ws'
import type { Notice } from '../broadcast/notice.ts'
import type { Relay } from '../broadcast/relay.ts'
import { realtimeSettings } from '../settings.ts'
import type { ChannelRules } from './channel-rules.ts'
import { Channels } from './channels.ts'
import { CLOSE } from './close-codes.ts'
import { runSocketCallbacks } from './socket-callbacks.ts'
import { belongsTo, stillValid } from './credentials.ts'
import { Peer, type SocketContext } from './peer.ts'
import type { SocketRoute } from './types.ts'
import type { Upgrade } from './upgrade.ts'

/** How long clients get to answer the closing handshake at shutdown. */
const CLOSE_HANDSHAKE_SECONDS = 1

/** This process's open sockets. It is loaded with the first one, and runs no timer without any. */
export class Hub {
  readonly #context: SocketContext
  readonly #relay: Relay
  readonly #server: WebSocketServer
  /** Each with the promise of its end. */
  readonly #peers = new Map<Peer, Promise<void>>()
  #opening = 0
  #heartbeat: NodeJS.Timeout | undefined
  #verifying = false

  constructor(app: App, rules: ChannelRules, relay: Relay) {
    const settings = app.settings(realtimeSettings)
    const channels = new Channels((notice) => void relay.tellOthers(notice).catch(this.#report))
    this.#context = { app, settings, rules, channels }
    this.#relay = relay
    this.#server = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: settings.maxMessageSize,
    })
    this.#server.on('headers', (lines, req: IncomingMessage & Partial<Request>) => {
      for (const cookie of [req.res?.getHeader('set-cookie') ?? []].flat())
        lines.push(`Set-Cookie: ${cookie}`)
    })
    relay.onNotice((notice, from) => this.#heard(notice, from))
  }

  get size(): number {
    return this.#peers.size
  }

  /** Completes a request that has passed its route's middleware. */
  async accept(req: Request, res: Response, upgrade: Upgrade, route: SocketRoute): Promise<void> {
    const { app, settings } = this.#context
    if (app.stopping.aborted || this.#peers.size + this.#opening >= settings.maxConnections) {
      throw new HttpError(503, undefined, { headers: { 'Retry-After': 5 } })
    }
    this.#opening++
    try {
      const release = await this.#relay.hold()
      if (req.socket.destroyed) return release()
      req.socket.once('close', release)
      if (await upgrade.proceed(res)) {
        this.#server.handleUpgrade(req, req.socket, upgrade.head, (ws) => this.#opened(req, ws, route))
      }
    } finally {
      this.#opening--
    }
  }

  async close(seconds: number): Promise<void> {
    const ended = Promise.all(this.#peers.values())
    for (const peer of this.#peers.keys()) peer.close(CLOSE.goingAway, 'The server is stopping')
    if (await finishesWithin(CLOSE_HANDSHAKE_SECONDS, ended)) return
    for (const peer of this.#peers.keys()) peer.terminate()
    await finishesWithin(seconds, ended)
    clearInterval(this.#heartbeat)
  }

  #opened(req: Request, ws: WebSocket, route: SocketRoute): void {
    if (this.#context.app.stopping.aborted) return ws.terminate()
    const peer = new Peer(req, ws, this.#context)
    // The session may have ended during the handshake, when there was no socket to close yet.
    const verified = this.#verify(peer).catch((error: unknown) => {
      this.#report(error)
      peer.close(CLOSE.failed)
    })
    const onOpen = async (): Promise<unknown> => (await verified, peer.closedByServer || route.onOpen?.(peer))
    const ended = runSocketCallbacks(peer, ws, { ...route, onOpen }, this.#context).then(() => {
      this.#peers.delete(peer)
      if (this.#peers.size > 0) return
      clearInterval(this.#heartbeat)
      this.#heartbeat = undefined
    })
    this.#peers.set(peer, ended)
    this.#heartbeat ??= setInterval(() => this.#beat(), this.#context.settings.heartbeat * 1000)
  }

  #heard(notice: Notice, from: string): void {
    const { channels } = this.#context
    if (notice.type === 'event') return channels.send(notice.channel, notice.frame)
    if (notice.type === 'here' || notice.type === 'gone') return channels.presence.heard(notice, from)
    if (notice.type !== 'disconnect') return
    for (const peer of this.#peers.keys()) {
      if (belongsTo(peer.credentials, notice.owner)) peer.close(notice.code)
    }
  }

  #beat(): void {
    for (const peer of this.#peers.keys()) peer.beat()
    this.#context.channels.presence.beat()
    if (!this.#verifying) void this.#verifyAll().catch(this.#report)
  }

  /** One at a time, so that requests never queue behind thousands of these. */
  async #verifyAll(): Promise<void> {
    this.#verifying = true
    try {
      for (const peer of this.#peers.keys()) {
        if (!peer.open || peer.userId === null) continue
        await this.#verify(peer)
        // SQLite answers without ever yielding to the event loop.
        await new Promise(setImmediate)
      }
    } finally {
      this.#verifying = false
    }
  }

  async #verify(peer: Peer): Promise<void> {
    if (!(await stillValid(this.#context.app, peer.credentials, peer.req))) peer.close(CLOSE.signedOut)
  }

  readonly #report = (error: unknown): void => this.#context.app.errors.report(error, { during: 'realtime' })
}
