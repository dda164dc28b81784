import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { defineBuiltIn } from '../built-in.ts'
import { watchSources } from '../dev/watch.ts'
import { createEnv } from '../env/store.ts'
import { ADDRESS_OPTIONS, applyAddress } from '../serve/address.ts'

/** A reload should not wait as long for a slow request or job as production does. */
const STOP_SECONDS = 2

export default defineBuiltIn({
  name: 'dev',
  about: 'Serves with debug and workers on, and reloads when code or .env changes.',
  options: ADDRESS_OPTIONS,
  async run({ project, options, terminal }) {
    applyAddress(options)
    if (createEnv(project.root)) terminal.line('Wrote .env with new keys.')
    const env: NodeJS.ProcessEnv = { ...process.env, DEBUG_MODE: 'true', SHUTDOWN_TIMEOUT: `${STOP_SECONDS}` }
    const quit = new AbortController()
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => quit.abort())

    const nextChange = watchSources(project.root)
    // Only until the first start: later, a migration that is still being written would count as run.
    let migrate = true
    while (!quit.signal.aborted) {
      const server = fork(new URL('../dev/server.js', import.meta.url), migrate ? ['--migrate'] : [], { env })
      const crashed = (): void => {
        if (!quit.signal.aborted)
          terminal.warn('The application stopped. It starts again when a file changes.')
      }
      server.once('exit', crashed).once('message', ({ url, anyPort }: { url: string; anyPort: boolean }) => {
        migrate = false
        if (anyPort) env.PORT = new URL(url).port
      })

      const changed = await nextChange(quit.signal)
      await stop(server.off('exit', crashed))
      if (quit.signal.aborted) return
      terminal.line(
        `${changed[0]}${changed.length > 1 ? ` and ${changed.length - 1} more` : ''} changed. Reloading.`,
      )
      if (!migrate && changed.some((file) => file.includes('/migrations/'))) {
        terminal.line('When the migration is ready, run "atomic migrations/migrate".')
      }
    }
  },
})

async function stop(server: ChildProcess): Promise<void> {
  if (server.exitCode !== null || server.signalCode !== null) return
  // A process that is stuck in a loop cannot run its SIGTERM handler.
  const deadline = setTimeout(() => server.kill('SIGKILL'), (STOP_SECONDS + 1) * 1000)
  server.kill('SIGTERM')
  await once(server, 'exit')
  clearTimeout(deadline)
}
