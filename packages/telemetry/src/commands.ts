import { setTimeout as sleep } from 'node:timers/promises'
import { defineCommand, type App, type Command } from '@atomicjs/core'
import { QueryError } from '@atomicjs/database'
import { AtomicError } from '@atomicjs/errors'
import { telemetrySettings } from './telemetry-settings.ts'

export const telemetryCommands: readonly Command[] = [
  defineCommand({
    name: 'down',
    about: 'Puts every instance into maintenance: visitors get a 503, and the schedule waits.',
    options: {
      retry: { type: 'number', default: 60, about: 'The seconds in the Retry-After header.' },
      message: { type: 'string', about: 'Shown to visitors.' },
    },
    async run({ app, options, terminal }) {
      const pass = await change(app, () => app.maintenance.down(options))
      app.log.info('The site is down for maintenance.')
      terminal.line('The site is down for maintenance. "atomic up" brings it back.')
      terminal.line(`To use it meanwhile, open ${pass}`)
    },
  }),
  defineCommand({
    name: 'up',
    about: 'Ends maintenance on every instance.',
    async run({ app, terminal }) {
      const wasDown = await change(app, () => app.maintenance.up())
      if (wasDown) app.log.info('The site is up again.')
      terminal.line(wasDown ? 'The site is up again.' : 'The site was not down.')
    },
  }),
  defineCommand({
    name: 'doctor',
    about: 'Checks the application and says how to fix what is wrong.',
    options: {
      json: { type: 'boolean', about: 'Prints JSON.' },
      production: { type: 'boolean', about: 'Judges the settings as if APP_ENV were production.' },
      machines: {
        type: 'number',
        about: 'How many machines there will be. By default, as many as are running.',
      },
      strict: { type: 'boolean', about: 'Fails on warnings too.' },
    },
    async run({ app, options, terminal }) {
      const { doctor } = await import('./doctor/doctor.ts')
      await doctor(app, terminal, options)
    },
  }),
]

/** Waits until the instances have had time to notice, so that the next line of a script can count on it. */
async function change<T>(app: App, work: () => Promise<T>): Promise<T> {
  const result = await work().catch((cause: unknown) => {
    if (!(cause instanceof QueryError && cause.kind === 'missing_table')) throw cause
    throw new AtomicError(
      'Maintenance is kept in a table that is not there yet. Run "atomic migrations/migrate".',
      { cause },
    )
  })
  if (result) await sleep(app.settings(telemetrySettings).maintenance.poll * 1000 + 500)
  return result
}
