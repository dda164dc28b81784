import { defineCommand, type App, type BackgroundService, type Command } from '@atomicjs/core'

const json = { type: 'boolean', about: 'Prints JSON.' } as const

export const scheduleCommands: readonly Command[] = [
  defineCommand({
    name: 'schedule/run',
    about: "Runs the tasks that are due, and exits. For a system's cron to call every minute.",
    options: { json },
    async run({ app, options, terminal }) {
      const { printResults } = await import('./print.ts')
      printResults(app, terminal, await app.scheduler.tick(), options.json)
    },
  }),
  defineCommand({
    name: 'schedule/work',
    about: 'Runs tasks as they fall due, until it is stopped.',
    async run({ app, terminal }) {
      const { follow } = await import('./print.ts')
      await follow(app, terminal)
      await app.start(serviceOf(app))
      await app.stopped
    },
  }),
  defineCommand({
    name: 'schedule/list',
    about: 'Lists the scheduled tasks with their next run and last result.',
    options: { json },
    async run({ app, options, terminal }) {
      const { printStatus } = await import('./print.ts')
      printStatus(terminal, await app.scheduler.status(), options.json)
    },
  }),
  defineCommand({
    name: 'schedule/test',
    about: 'Runs one task now, whatever its schedule and conditions say.',
    args: { name: { about: 'Its name in schedule/list. Asked for if left out.', optional: true } },
    options: { json },
    async run({ app, args, options, terminal }) {
      const { chooseTask, printResults } = await import('./print.ts')
      const name = args.name ?? (await chooseTask(app, terminal))
      printResults(app, terminal, [await app.scheduler.run(name)], options.json)
    },
  }),
]

function serviceOf(app: App): BackgroundService {
  return app.background.get('scheduler') as BackgroundService
}
