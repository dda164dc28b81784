// One process of `atomic serve --workers N`.
import cluster from 'node:cluster'
import { Server as NetServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import type { App } from '@atomicjs/core'
import { runToExit } from '../process/lifetime.ts'
import { announcement } from './address.ts'
import { RETIRE, WITH_WORKERS, type Ready } from './messages.ts'

/** How long a kept-alive client gets to send one more request, and so learn that it must reconnect. */
const FAREWELL_MS = 2000

// A hang-up sent to the whole process group is the primary's to act on.
process.on('SIGHUP', () => undefined)

// When the primary is killed, Node ends a worker at once unless the parting looks planned.
process.prependOnceListener('disconnect', () => {
  if (cluster.worker) cluster.worker.exitedAfterDisconnect = true
  process.kill(process.pid, 'SIGTERM')
})

await runToExit(async (project) => {
  const app = await project.boot('http')
  const url = await app.listen({ withWorkers: process.argv.includes(WITH_WORKERS) })
  process.on('message', (message) => message === RETIRE && void retire(app))
  const shutdownTimeout = app.config.get('APP.shutdownTimeout', 0)
  process.send?.({
    type: 'atomic:ready',
    announcement: announcement(app, url),
    shutdownTimeout,
  } satisfies Ready)
  await app.stopped
})

/** Closing an idle connection races with its next request, so clients are first asked to close it. */
async function retire(app: App): Promise<void> {
  const { server } = app
  server?.prependListener('request', (_req, res) => (res.shouldKeepAlive = false))
  // The HTTP server's own close() would cut the idle connections.
  const closed = new Promise((resolve) => NetServer.prototype.close.call(server, resolve))
  await Promise.race([closed, setTimeout(FAREWELL_MS)])
  await app.shutdown()
}
