// One process of `atomic serve --workers N`.
import cluster from 'node:cluster'
import { once } from 'node:events'
import { runToExit } from '../process/lifetime.ts'
import { listen } from './listen.ts'
import { RETIRE, WITH_WORKERS, type Ready } from './messages.ts'

// A hang-up sent to the whole process group is the primary's to act on.
process.on('SIGHUP', () => undefined)

// When the primary is killed, Node ends a worker at once unless the parting looks planned.
function onPrimaryLost(): void {
  if (cluster.worker) cluster.worker.exitedAfterDisconnect = true
  process.kill(process.pid, 'SIGTERM')
}
process.prependOnceListener('disconnect', onPrimaryLost)

await runToExit(async (project) => {
  const app = await project.boot('http')
  const { announcement } = await listen(app, process.argv.includes(WITH_WORKERS))
  process.on('message', (message) => message === RETIRE && void app.shutdown())
  const shutdownTimeout = app.config.get('APP.shutdownTimeout', 0)
  process.send?.({
    type: 'atomic:ready',
    announcement,
    shutdownTimeout,
  } satisfies Ready)
  await app.stopped

  // A connection may still be on its way here. Taking leave is a round trip, in which it is handed back.
  if (!process.connected) return
  process.off('disconnect', onPrimaryLost)
  cluster.worker?.disconnect()
  await once(process, 'disconnect')
})
