import { defineCommand } from '@atomicjs/core'
import { JOB_STATES } from '../drivers/driver.ts'

const ids = {
  about: 'Job ids, as queue/monitor --state shows them.',
  variadic: true,
  optional: true,
} as const
const filters = {
  queue: { type: 'string', about: 'Only the jobs of this queue.' },
  name: { type: 'string', about: 'Only the jobs of this name.' },
} as const
const force = { type: 'boolean', about: 'Does not ask first.' } as const

export const queueCommands = [
  defineCommand({
    name: 'queue/worker',
    about: 'Runs jobs until it is stopped.',
    options: {
      queue: { type: 'string', about: 'The queues to work on, separated by commas. All by default.' },
      concurrency: { type: 'number', about: 'Jobs to run at once on each queue.' },
      stopWhenEmpty: { type: 'boolean', about: 'Exits when no job is due.' },
      quiet: { type: 'boolean', about: 'Prints no line for each job.' },
    },
    run: async ({ app, terminal, options }) => (await import('./work.ts')).work(app, terminal, options),
  }),
  defineCommand({
    name: 'queue/monitor',
    about: "Shows each queue's counts and oldest wait, and the live workers; or lists jobs, or shows one.",
    args: { id: { about: 'A job to show with its timeline and errors.', optional: true } },
    options: {
      state: { type: 'string', choices: JOB_STATES, about: 'Lists the newest jobs in this state.' },
      ...filters,
      limit: { type: 'number', default: 20, about: 'How many jobs to list, up to 200.' },
      json: { type: 'boolean', about: 'Prints JSON.' },
    },
    run: async ({ app, terminal, args, options }) =>
      (await import('./monitor.ts')).monitor(app, terminal, { ...args, ...options }),
  }),
  defineCommand({
    name: 'queue/retry',
    about: 'Retries the given failed or cancelled jobs, or all failed ones.',
    args: { ids },
    options: filters,
    run: async ({ app, terminal, args, options }) =>
      (await import('./change.ts')).retry(app.queue, terminal, { ...args, ...options }),
  }),
  defineCommand({
    name: 'queue/cancel',
    about: 'Cancels the given jobs, or all in a state.',
    args: { ids },
    options: {
      state: { type: 'string', choices: ['pending', 'running'], about: 'All jobs in this state.' },
      ...filters,
      force,
    },
    run: async ({ app, terminal, args, options }) =>
      (await import('./change.ts')).cancel(app.queue, terminal, { ...args, ...options }),
  }),
  defineCommand({
    name: 'queue/delete',
    about: 'Deletes the given jobs, or all in a state.',
    args: { ids },
    options: {
      state: {
        type: 'string',
        choices: ['pending', 'cancelled', 'completed', 'failed'],
        about: 'All jobs in this state.',
      },
      ...filters,
      force,
    },
    run: async ({ app, terminal, args, options }) =>
      (await import('./change.ts')).remove(app.queue, terminal, { ...args, ...options }),
  }),
]
