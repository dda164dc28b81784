import { defineCommand } from '@atomicjs/core'
import { AtomicError, HttpError } from '@atomicjs/errors'
import { realtimeSettings } from './settings.ts'

/** A load balancer needs to see whether this process is well. */
const HEALTH = /^\/(api\/)?health(\/|$)/

export const serveCommand = defineCommand({
  name: 'ws/serve',
  about: 'Serves the WebSocket routes alone, on a port of their own.',
  options: {
    host: { type: 'string', about: 'The address to listen on, in place of HOST.' },
    port: { type: 'number', about: 'The port, in place of WEBSOCKET_PORT.' },
  },
  async run({ app, options: { host, port = app.settings(realtimeSettings).port }, terminal }) {
    if (!Number.isInteger(port) || port < 0 || port > 65535) {
      throw new AtomicError(`--port is ${port}. It must be a whole number from 0 to 65535.`)
    }
    app.router.use((req, _res, next) => {
      const wanted = app.sockets.isUpgrade(req) || HEALTH.test(req.path)
      next(wanted ? undefined : new HttpError(404, 'This port serves only the WebSocket routes.'))
    })
    app.hooks.addAction('before_server_start', () => app.server && app.sockets.attach(app.server))
    const address = await app.listen({ port, ...(host && { host }) }).catch((error: unknown) => {
      if (!(error instanceof AtomicError)) throw error
      throw new AtomicError(error.message.replace(/\bPORT\b/, 'WEBSOCKET_PORT'), { cause: error })
    })
    terminal.line(`WebSockets are running at ${address.replace('http', 'ws')}`)
    await app.stopped
  },
})
