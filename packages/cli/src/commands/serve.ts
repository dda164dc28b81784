import { defineBuiltIn } from '../built-in.ts'
import { ADDRESS_OPTIONS, applyAddress } from '../serve/address.ts'
import { listen } from '../serve/listen.ts'

export default defineBuiltIn({
  name: 'serve',
  about: 'Starts the web server.',
  options: {
    ...ADDRESS_OPTIONS,
    workers: { type: 'number', about: 'Serves from this many processes. SIGHUP then reloads them in turn.' },
    withWorkers: { type: 'boolean', about: 'Also runs the queue worker and the scheduler.' },
  },
  async run({ project, options, terminal }) {
    applyAddress(options)
    if (options.workers !== undefined) {
      const { runPrimary } = await import('../serve/primary.ts')
      return runPrimary(project.root, options.workers, options.withWorkers, terminal)
    }
    const app = await project.boot('http')
    terminal.line((await listen(app, options.withWorkers)).announcement)
    await app.stopped
  },
})
