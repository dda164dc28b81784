import type { IncomingMessage, Server } from 'node:http'
import type { Socket as NetSocket } from 'node:net'
import {
  appSettings,
  type App,
  type Request,
  type Response,
  type Route,
  type RouteFile,
  type z,
} from '@atomicjs/core'
import { findRoute, refuseMistypedOptions } from '@atomicjs/core/internal'
import { AtomicError, HttpError } from '@atomicjs/errors'
import type { Notice } from '../broadcast/notice.ts'
import type { Relay } from '../broadcast/relay.ts'
import { ChannelRules } from './channel-rules.ts'
import { CLOSE } from './close-codes.ts'
import type { Hub } from './hub.ts'
import { originCheck } from './origin.ts'
import type { ChannelParams, Params, Socket, SocketRoute } from './types.ts'
import { declineUpgrade, Upgrade } from './upgrade.ts'

const OPTIONS = Object.keys({
  middleware: true,
  ability: true,
  origins: true,
  message: true,
  messageMiddleware: true,
  onOpen: true,
  onMessage: true,
  onClose: true,
} satisfies Record<keyof SocketRoute, true>)

type Rule<S extends string, Verdict> = (
  socket: Socket,
  params: ChannelParams<S>,
) => Verdict | Promise<Verdict>

/** For the default export of `routes/websocket.ts`. */
export function defineSockets(file: RouteFile<Sockets>): RouteFile<Sockets> {
  return file
}

/** `app.sockets`: where WebSocket routes and channels are declared. */
export class Sockets {
  readonly #app: App
  readonly #relay: () => Relay
  readonly #tell: (notice: Notice) => Promise<void>
  readonly #rules = new ChannelRules()
  readonly #routes = new Set<Route | undefined>()
  readonly #upgrades = new WeakMap<IncomingMessage, Upgrade>()
  #loading: Promise<Hub> | undefined
  #hub: Hub | undefined
  #attached = false

  /** @internal */
  constructor(app: App, relay: () => Relay, tell: (notice: Notice) => Promise<void>) {
    this.#app = app
    this.#relay = relay
    this.#tell = tell
  }

  /** The number of sockets open in this process. */
  get count(): number {
    return this.#hub?.size ?? 0
  }

  /** Takes WebSockets at a path such as `/ws/rooms/@id`. Any route's sockets can join channels. */
  route<Path extends string, S extends z.ZodType | undefined = undefined>(
    path: Path,
    route: SocketRoute<Params<Path>, S> = {},
  ): this {
    if (Array.isArray(route))
      throw new AtomicError(`The socket route ${path} has a bare list; write { middleware: [ … ] }.`)
    refuseMistypedOptions(route, OPTIONS, `The socket route ${path}`)
    const websocket = async (req: Request, res: Response): Promise<void> => {
      const upgrade = this.#upgrades.get(req)
      if (!upgrade)
        throw new HttpError(426, 'This address takes only WebSockets.', { headers: { Upgrade: 'websocket' } })
      this.#hub = await (this.#loading ??= this.#load())
      await this.#hub.accept(req, res, upgrade, route as unknown as SocketRoute)
    }
    const middleware = [...originCheck(this.#app, path, route.origins), ...(route.middleware ?? [])]
    // `bearer` and `ability` are the auth plugin's options, and mean nothing without it.
    const options = {
      middleware,
      summary: 'WebSocket',
      bearer: true,
      ...(route.ability && { ability: route.ability }),
    }
    this.#routes.add(this.#app.router.route(`GET ${path}` as string, websocket, options))
    return this
  }

  /** A channel that anyone may join, such as `news` or `scores.@game`. */
  public(pattern: string): this {
    this.#rules.add('public', pattern)
    return this
  }

  /** A channel for signed-in users for whom `authorize` returns true. */
  private<S extends string>(pattern: S, authorize: Rule<S, boolean>): this {
    this.#rules.add('private', pattern, authorize)
    return this
  }

  /** A private channel whose members see each other. `authorize` returns what they see, or false. */
  presence<S extends string>(pattern: S, authorize: Rule<S, object | boolean | null | undefined>): this {
    this.#rules.add('presence', pattern, authorize)
    return this
  }

  /**
   * Closes a user's sockets in every process. Clients reconnect, so each channel's rule is asked again.
   * In a transaction, it waits for the commit.
   */
  disconnect(userId: string | number): Promise<void> {
    return this.#tell({ type: 'disconnect', owner: { userId: String(userId) }, code: CLOSE.reauthorize })
  }

  /** @internal */
  attach(server: Server): void {
    if (this.#attached) return
    this.#attached = true
    server.on('upgrade', (req, socket, head) => {
      if (this.#wants(req)) {
        const upgrade = new Upgrade(head)
        this.#upgrades.set(req, upgrade)
        upgrade.start(this.#app, req)
      } else if (server.listenerCount('upgrade') === 1) declineUpgrade(server, req, socket as NetSocket, head)
    })
  }

  /** @internal */
  isUpgrade(req: IncomingMessage): boolean {
    return this.#upgrades.has(req)
  }

  /** @internal */
  async close(): Promise<void> {
    await this.#hub?.close(this.#app.settings(appSettings).shutdownTimeout)
  }

  /** Another library may share the server, and its upgrades are left to it. */
  #wants({ method, headers, url = '' }: IncomingMessage): boolean {
    const asks = method === 'GET' && headers.upgrade?.toLowerCase() === 'websocket'
    return asks && this.#routes.has(findRoute(this.#app, 'GET', url))
  }

  async #load(): Promise<Hub> {
    const { Hub } = await import('./hub.ts')
    return new Hub(this.#app, this.#rules, this.#relay())
  }
}
