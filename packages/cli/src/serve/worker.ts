// One process of `atomic serve --workers N`.
import cluster from 'node:cluster'
import { once } from 'node:events'
import { runToExit } from '../process/lifetime.ts'
import { surviveDisconnect } from './cluster-internals.ts'
import { listen } from './listen.ts'
import { RETIRE, WITH_WORKERS, type Ready } from './messages.ts'

// SIGHUP may be sent to the whole process group. Only the primary acts on it.
process.on('SIGHUP', () => undefined)

function onPrimaryLost(): void {
  surviveDisconnect()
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

  // The primary may have just sent this worker a connection. Disconnecting before the exit hands it back.
  if (!process.connected) return
  process.off('disconnect', onPrimaryLost)
  cluster.worker?.disconnect()
  await once(process, 'disconnect')
})
