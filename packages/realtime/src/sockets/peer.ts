import { randomUUID } from 'node:crypto'
import type { Socket as NetSocket } from 'node:net'
import type { App, Request } from '@atomicjs/core'
import { AtomicError, HttpError } from '@atomicjs/errors'
import type { WebSocket } from 'ws'
import type { Member } from '../broadcast/notice.ts'
import type { RealtimeSettings } from '../settings.ts'
import { bytesOrText } from '../worker/connection.ts'
import { isChannelName, type ChannelRules } from './channel-rules.ts'
import type { Channels, Subscriber } from './channels.ts'
import { credentialsOf, type Credentials } from './credentials.ts'
import type { Socket } from './types.ts'

const OPEN = 1

/** What all of a process's sockets share. */
export interface SocketContext {
  app: App
  settings: RealtimeSettings
  rules: ChannelRules
  channels: Channels
}

/** The server's side of one socket. */
export class Peer implements Socket, Subscriber {
  readonly id = randomUUID()
  readonly state = {}
  readonly channels = new Map<string, Member | undefined>()
  readonly credentials: Credentials
  readonly #ws: WebSocket
  readonly #stream: NetSocket
  readonly #context: SocketContext
  #answered = true
  #closedByServer = false

  constructor(
    readonly req: Request,
    ws: WebSocket,
    context: SocketContext,
  ) {
    this.#ws = ws
    this.#stream = req.socket
    this.#context = context
    this.credentials = credentialsOf(req)
    ws.on('pong', () => (this.#answered = true))
  }

  get params(): Record<string, string> {
    return this.req.params as Record<string, string>
  }

  get user(): Socket['user'] {
    return this.credentials.user as Socket['user']
  }

  get userId(): string | null {
    return this.credentials.userId
  }

  get open(): boolean {
    return this.#ws.readyState === OPEN
  }

  /** Whether the server closed it. What such a socket has sent is no longer acted on. */
  get closedByServer(): boolean {
    return this.#closedByServer
  }

  send(data: unknown): boolean {
    if (!this.#keepsUp()) return false
    this.#ws.send(bytesOrText(data))
    return true
  }

  /**
   * Writes straight to the stream, since `ws` would frame the text again for each socket. The order holds,
   * because without compression `ws` queues nothing.
   */
  write(frame: Buffer): void {
    if (this.#keepsUp()) this.#stream.write(frame)
  }

  join(channel: string): void {
    // The name is often made from the path or a message, so a bad one is the client's mistake.
    if (!isChannelName(channel))
      throw new HttpError(400, 'A channel is named with up to 200 letters, digits and . : _ -')
    if (this.#context.rules.isPresence(channel)) {
      throw new AtomicError(`${channel} is a presence channel, which a client must join itself.`)
    }
    if (this.open) this.#context.channels.add(this, channel)
  }

  leave(channel: string): void {
    this.#context.channels.remove(this, channel)
  }

  leaveAll(): void {
    for (const channel of this.channels.keys()) this.leave(channel)
  }

  close(code = 1000, reason?: string): void {
    this.#ws.close(code, reason)
    this.#closedByServer = true
    this.leaveAll()
  }

  terminate(): void {
    this.#closedByServer = true
    this.#ws.terminate()
  }

  /** Drops the peer if it has not answered the last ping. */
  beat(): void {
    if (!this.#answered) return this.terminate()
    this.#answered = false
    if (this.#keepsUp()) this.#ws.ping()
  }

  #keepsUp(): boolean {
    if (!this.open) return false
    if (this.#stream.writableLength <= this.#context.settings.maxBuffer) return true
    this.req.log.warn('A socket was dropped for reading too slowly; see WEBSOCKET_MAX_BUFFER.')
    this.terminate()
    return false
  }
}
