import { defineBuiltIn } from '../built-in.ts'
import { ADDRESS_OPTIONS, announcement, applyAddress } from '../serve/address.ts'

export default defineBuiltIn({
  name: 'serve',
  about: 'Starts the web server.',
  options: {
    ...ADDRESS_OPTIONS,
    withWorkers: { type: 'boolean', about: 'Also runs the queue worker and the scheduler.' },
  },
  async run({ project, options, terminal }) {
    applyAddress(options)
    const app = await project.boot('http')
    terminal.line(announcement(app, await app.listen(options)))
    await app.stopped
  },
})
