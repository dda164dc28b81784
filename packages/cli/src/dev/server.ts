// The process that `atomic dev` starts, and replaces on every change.
import { AtomicError } from '@atomicjs/errors'
import { readArguments } from '../arguments/read.ts'
import { runToExit } from '../process/lifetime.ts'
import { listen } from '../serve/listen.ts'
import { StreamTerminal } from '../terminal/stream-terminal.ts'

process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'))

await runToExit(async (project) => {
  const terminal = new StreamTerminal()
  const app = await project.boot('http')
  if (app.production) {
    throw new AtomicError(
      '"atomic dev" shows traces to visitors, and APP_ENV is production. Use "atomic serve", or change APP_ENV.',
    )
  }
  const migrate = process.argv.includes('--migrate') && app.commands.get('migrations/migrate')
  if (migrate) await migrate.run({ app, terminal, ...(await readArguments(migrate, [])) })

  const { url, announcement } = await listen(app, true)
  process.send?.({ url, anyPort: app.config.get('APP.port') === 0 })
  terminal.line(announcement)
  await app.stopped
})
