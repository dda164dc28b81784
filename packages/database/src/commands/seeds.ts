import { defineCommand, type App, type Command, type Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { runSeeds } from '../seeds/seeds.ts'

const MAX_COUNT = 100_000

const options = {
  count: {
    type: 'number',
    about: `How many rows to make, up to ${MAX_COUNT}, for seeds that take a number.`,
  },
  force: { type: 'boolean', about: 'Does not ask first in production.' },
} as const

export const seedCommands: readonly Command[] = [
  defineCommand({
    name: 'seed/run',
    about: 'Runs the seeds in database/seeds, all or nothing.',
    args: {
      names: { about: 'The seeds to run, in this order. All by default.', variadic: true, optional: true },
    },
    options,
    run: ({ app, args, options, terminal }) => seed(app, args.names, options, terminal),
  }),
  defineCommand({
    name: 'seed/users',
    about: 'Makes sample accounts, by running database/seeds/users.ts.',
    options,
    run: ({ app, options, terminal }) => seed(app, ['users'], options, terminal),
  }),
]

async function seed(
  app: App,
  names: string[],
  { count, force }: { count?: number; force: boolean },
  terminal: Terminal,
): Promise<void> {
  if (count !== undefined && !(Number.isInteger(count) && count >= 1 && count <= MAX_COUNT)) {
    throw new AtomicError(`--count is ${count}. It must be a whole number from 1 to ${MAX_COUNT}.`)
  }
  if (app.production) await terminal.confirm('Seed the production database?', force)
  const seeded = await runSeeds(app, names, { count, say: (text) => terminal.line(text) })
  terminal.line(seeded.length > 0 ? `Seeded ${seeded.join(', ')}` : 'There are no seeds in database/seeds.')
}
