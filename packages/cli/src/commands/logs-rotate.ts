import { AtomicError } from '@atomicjs/errors'
import { defineBuiltIn } from '../built-in.ts'

export default defineBuiltIn({
  name: 'logs/rotate',
  about: 'Deletes logs and dumps older than LOG_DAYS.',
  options: {
    days: { type: 'number', about: 'Days to keep, today included. Asks first if fewer than LOG_DAYS.' },
    force: { type: 'boolean', about: 'Does not ask.' },
  },
  async run({ project, options, terminal }) {
    // The full boot writes to storage, and this command must work when the disk is full.
    const app = await project.configured()
    const usual = app.settings((await import('@atomicjs/core')).loggingSettings).days
    const { days = usual } = options
    if (!Number.isInteger(days) || days < 1) {
      throw new AtomicError(`--days is ${days}. It must be a whole number of 1 or more.`)
    }
    if (days < usual) await terminal.confirm(`LOG_DAYS is ${usual}. Keep only ${days}?`, options.force)

    const { files, bytes } = await app.log.prune(days)
    terminal.line(`Deleted ${files} ${files === 1 ? 'file' : 'files'} (${Math.ceil(bytes / 1024)} KB).`)
  },
})
