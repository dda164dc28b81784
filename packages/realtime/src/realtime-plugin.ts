import { fileURLToPath } from 'node:url'
import { Plugin, type App, type Command } from '@atomicjs/core'
import { afterCommit } from '@atomicjs/database'
import type {} from '@atomicjs/session'
import { busFor, driverOf } from './broadcast/bus-for.ts'
import { eventNotice } from './broadcast/event-notice.ts'
import type { Notice, Owner } from './broadcast/notice.ts'
import { Relay } from './broadcast/relay.ts'
import { serveCommand } from './serve-command.ts'
import { realtimeSettings } from './settings.ts'
import { CLOSE } from './sockets/close-codes.ts'
import { Sockets } from './sockets/sockets.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly sockets: Sockets
    /** Sends an event to a channel's clients in every process. In a transaction, it waits for the commit. */
    readonly broadcast: (channel: string, event: string, data?: unknown) => Promise<void>
  }
}

/** Offers `app.sockets`, `app.broadcast` and the browser client, and loads `routes/websocket.ts`. */
export class RealtimePlugin extends Plugin {
  readonly name = 'RealtimePlugin'
  override readonly core = true
  override readonly after = ['DatabasePlugin', 'SessionPlugin']
  override readonly root = new URL('.', import.meta.url)
  override readonly settings = [realtimeSettings]
  override readonly commands: readonly Command[] = [serveCommand]
  #relay: Relay | undefined
  #closing: Promise<void> | undefined

  override register(app: App): void {
    app.provide(
      'sockets',
      () =>
        new Sockets(
          app,
          () => this.#relayOf(app),
          (notice) => this.#tell(app, notice),
        ),
    )
    app.provide(
      'broadcast',
      () => async (channel, event, data) => this.#tell(app, eventNotice(channel, event, data)),
    )
    app.routeTypes.set('websocket', () => app.sockets)
  }

  override boot(app: App): void {
    if (driverOf(app) === 'redis') app.connections.monitor('redis')
    app.router.static('/realtime', fileURLToPath(new URL('../dist/client', import.meta.url)))
    app.hooks.addAction('before_server_start', () => {
      if (app.server && app.settings(realtimeSettings).attach) app.sockets.attach(app.server)
    })
    // At once: the server does not finish closing while a socket is open.
    app.stopping.addEventListener('abort', () => void (this.#closing = app.sockets.close()))
    this.#followSignOuts(app)
  }

  override async shutdown(): Promise<void> {
    await this.#closing
    await this.#relay?.flush()
  }

  #followSignOuts(app: App): void {
    // Signing out must work while the bus is down, and the next heartbeat then closes the sockets.
    const disconnect = (owner: Owner, code: number): Promise<void> =>
      this.#tell(app, { type: 'disconnect', owner, code }).catch((error: unknown) => app.errors.report(error))

    app.events.on('session.ended', ({ id, userId, reason }) => {
      const code = reason === 'regenerated' ? CLOSE.reauthorize : CLOSE.signedOut
      return userId !== null && disconnect({ sessionId: id }, code)
    })
    app.events.on('token.revoked', ({ id }: { id: number }) =>
      disconnect({ tokenId: String(id) }, CLOSE.signedOut),
    )
    app.events.on('user.roles_changed', ({ user }: { user: { uuid: string } }) =>
      disconnect({ userId: user.uuid }, CLOSE.reauthorize),
    )
  }

  #tell(app: App, notice: Notice): Promise<void> {
    const tell = (): Promise<void> => this.#relayOf(app).tellAll(notice)
    return 'db' in (app as object) ? afterCommit(app.db, tell) : tell()
  }

  #relayOf(app: App): Relay {
    const report = (error: unknown): void => app.errors.report(error, { during: 'realtime' })
    return (this.#relay ??= new Relay(busFor(app, report), report))
  }
}
