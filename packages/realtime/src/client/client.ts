import { Channel, type Frame, type Refusal } from './channel.ts'
import { Listeners } from './listeners.ts'

export type { Channel, Member, Refusal } from './channel.ts'

const SIGNED_OUT = 4401
const MAX_WAITING = 100
/** A connection that lasted this long was a good one, and the backoff starts over. */
const STABLE_MS = 5000

export type State = 'connecting' | 'open' | 'closed'

type EventName = 'open' | 'message' | 'close' | 'error'

/** The part of the browser's WebSocket that the client uses. */
interface Transport {
  addEventListener(type: EventName, listener: (event: unknown) => void): void
  send(text: string): void
  close(): void
}

export interface ClientOptions {
  /** Seconds before the first new attempt, doubling up to `maxDelay`. 0.5 and 15 unless given. */
  minDelay?: number
  maxDelay?: number
  /** Seconds between checks that the server is still there. 25 unless given. */
  heartbeat?: number
  /** Opens the socket, where there is no global `WebSocket` or it needs headers. */
  open?: (url: string) => Transport
}

/** Connects to a WebSocket route, by its path or its whole address. */
export function connect<Incoming = unknown, Outgoing = unknown>(
  url = '/ws',
  options: ClientOptions = {},
): Client<Incoming, Outgoing> {
  return new Client(url, options)
}

/** A socket that reconnects, and rejoins its channels when it does. */
export class Client<Incoming = unknown, Outgoing = unknown> {
  readonly #url: string
  readonly #options: ClientOptions
  readonly #channels = new Map<string, Channel<never, never>>()
  readonly #listeners = new Listeners()
  readonly #waiting: string[] = []
  #state: State = 'connecting'
  #socket: Transport | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #failures = 0
  #openedAt = Infinity
  #heard = false

  constructor(url: string, options: ClientOptions = {}) {
    const page = (globalThis as { location?: { href: string } }).location
    this.#url = new URL(withBasePath(url), page?.href).href.replace(/^http/, 'ws')
    this.#options = options
    this.#connect()
  }

  /** `closed` is final: after `close()`, or when the visitor was signed out. */
  get state(): State {
    return this.#state
  }

  /** Joins a channel, now or as soon as the socket is open. */
  channel<Events = Record<string, unknown>, Info = unknown>(name: string): Channel<Events, Info> {
    if (!this.#channels.has(name)) {
      const leave = (): unknown => this.#channels.delete(name) && this.#control('leave', name)
      this.#channels.set(name, new Channel(name, leave))
      this.#control('join', name)
    }
    return this.#channels.get(name) as unknown as Channel<Events, Info>
  }

  /** Sends text as it is and anything else as JSON. Up to 100 messages wait for a connection; false past that. */
  send(message: Outgoing): boolean {
    const text = typeof message === 'string' ? message : JSON.stringify(message)
    if (this.#state === 'open') this.#socket?.send(text)
    else if (this.#state === 'connecting' && this.#waiting.length < MAX_WAITING) this.#waiting.push(text)
    else return false
    return true
  }

  /** Called with what the route sends, parsed if it is JSON. */
  onMessage(listener: (message: Incoming) => void): this {
    this.#listeners.add('message', listener)
    return this
  }

  /** Called when the server refuses a message. */
  onRefused(listener: (refusal: Refusal) => void): this {
    this.#listeners.add('refused', listener)
    return this
  }

  onState(listener: (state: State) => void): this {
    this.#listeners.add('state', listener)
    return this
  }

  close(): void {
    this.#drop()
    this.#become('closed')
  }

  #connect(): void {
    const { WebSocket } = globalThis as unknown as { WebSocket: new (url: string) => Transport }
    const socket = (this.#socket = this.#options.open?.(this.#url) ?? new WebSocket(this.#url))
    const on = (type: EventName, listener: (event: never) => void): void =>
      socket.addEventListener(type, (event) => this.#socket === socket && listener(event as never))
    on('open', () => this.#opened())
    on('message', ({ data }: { data: unknown }) => this.#received(data))
    on('close', ({ code }: { code: number }) => (code === SIGNED_OUT ? this.close() : this.#retry()))
    on('error', () => this.#retry())
    this.#watch()
  }

  #opened(): void {
    this.#openedAt = Date.now()
    this.#heard = true
    for (const channel of this.#channels.keys()) this.#socket?.send(JSON.stringify({ $: 'join', channel }))
    for (const text of this.#waiting.splice(0)) this.#socket?.send(text)
    this.#become('open')
  }

  #received(data: unknown): void {
    this.#heard = true
    const message = parsed(data)
    // As on the server, `$` marks a control message only as the first key, since a route may pass on an object
    // that another client wrote.
    if (typeof message !== 'object' || !(typeof data === 'string' && data.startsWith('{"$":'))) {
      return this.#listeners.call('message', message)
    }
    const frame = message as Frame
    if (frame.channel !== undefined) this.#channels.get(frame.channel)?.receive(frame)
    else if (frame.$ === 'error') this.#listeners.call('refused', frame)
  }

  /** Browsers hide the server's pings, and may never notice that a network has gone. */
  #watch(): void {
    this.#heard = false
    this.#after(this.#options.heartbeat ?? 25, () => {
      if (!this.#heard) return this.#retry()
      this.#watch()
      this.#control('ping')
    })
  }

  /** With jitter, so that a restarted server is not met by every client at once. */
  #retry(): void {
    const { minDelay = 0.5, maxDelay = 15 } = this.#options
    if (Date.now() - this.#openedAt > STABLE_MS) this.#failures = 0
    this.#openedAt = Infinity
    this.#drop()
    const delay = Math.min(minDelay * 2 ** this.#failures++, maxDelay)
    this.#after(delay * (0.5 + Math.random() / 2), () => this.#connect())
    this.#become('connecting')
  }

  #drop(): void {
    const socket = this.#socket
    this.#socket = undefined
    clearTimeout(this.#timer)
    socket?.close()
  }

  #after(seconds: number, work: () => void): void {
    this.#timer = setTimeout(work, seconds * 1000)
  }

  #control(type: string, channel?: string): void {
    if (this.#state === 'open') this.#socket?.send(JSON.stringify({ $: type, channel }))
  }

  #become(state: State): void {
    if (this.#state === state) return
    this.#state = state
    this.#listeners.call('state', state)
  }
}

function parsed(data: unknown): unknown {
  try {
    return typeof data === 'string' ? JSON.parse(data) : data
  } catch {
    return data
  }
}

/** A site under a path such as `/shop` serves this file from `/shop/realtime/client.js`, and its sockets are there too. */
function withBasePath(url: string): string {
  const base = /^https?:\/\/[^/]+(\/[^?#]*)\/realtime\/client\.js(?:[?#]|$)/.exec(import.meta.url)?.[1]
  return base && /^\/(?!\/)/.test(url) && !url.startsWith(`${base}/`) ? base + url : url
}
