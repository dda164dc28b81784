import { join, relative } from 'node:path'
import { defineCommand, type App, type Command, type Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { createMigration } from '../migrator/create-migration.ts'
import { publishMigrations } from '../migrator/publish.ts'
import { migrationSources } from '../migrator/sources.ts'

const folderOf = (app: App): string => join(app.paths.root, 'database', 'migrations')

const reporting = (
  terminal: Terminal,
  verb: string,
): { onWait: () => void; onDone: (name: string) => void } => ({
  onWait: () => terminal.warn('Waiting for another migrator to finish…'),
  onDone: (name) => terminal.line(`${verb} ${name}`),
})

export const migrationCommands: readonly Command[] = [
  defineCommand({
    name: 'migrations/init',
    about: 'Creates the table that records migrations.',
    async run({ app, terminal }) {
      const created = await app.migrator.init()
      terminal.line(created ? 'Created the migrations table.' : 'The migrations table is already there.')
    },
  }),
  defineCommand({
    name: 'migrations/create',
    about: 'Writes a new migration in database/migrations.',
    args: { name: { about: 'Such as create_posts_table or add_slug_to_posts.' } },
    async run({ app, args, terminal }) {
      terminal.line(`Created ${relative(app.paths.root, await createMigration(folderOf(app), args.name))}`)
    },
  }),
  defineCommand({
    name: 'migrations/migrate',
    about: 'Applies the pending migrations of the application and its plugins.',
    options: {
      force: { type: 'boolean', about: 'Accepted for deploy scripts. Migrating never asks first.' },
    },
    async run({ app, terminal }) {
      const names = await app.migrator.migrate(reporting(terminal, 'Migrated'))
      if (names.length === 0) terminal.line('Nothing to migrate.')
    },
  }),
  defineCommand({
    name: 'migrations/rollback',
    about: 'Reverts the last batch of migrations.',
    options: {
      steps: { type: 'number', about: 'Reverts this many migrations instead.' },
      batch: { type: 'number', about: 'Reverts this batch instead.' },
      force: { type: 'boolean', about: 'Does not ask first.' },
    },
    async run({ app, options: { steps, batch, force }, terminal }) {
      const confirm = (names: string[]): Promise<void> =>
        terminal.confirm(`Roll back ${names.join(', ')}? Data in dropped tables and columns is lost.`, force)
      const names = await app.migrator.rollback({
        steps,
        batch,
        confirm,
        ...reporting(terminal, 'Rolled back'),
      })
      if (names.length === 0) terminal.line('Nothing to roll back.')
    },
  }),
  defineCommand({
    name: 'migrations/status',
    about: 'Lists the migrations, and which have been applied.',
    options: { json: { type: 'boolean', about: 'Prints JSON.' } },
    async run({ app, options, terminal }) {
      const rows = await app.migrator.status()
      if (options.json) return terminal.json(rows)
      const shown = rows.map((row) => ({ ...row, source: row.source ?? '(file is gone)' }))
      terminal.table(shown, 'There are no migrations. Write one with migrations/create.')
    },
  }),
  defineCommand({
    name: 'migrations/resolve',
    about: 'Records a migration as applied or pending without running it, after repairing it by hand.',
    args: { name: { about: 'As migrations/status lists it.' } },
    options: { as: { type: 'string', choices: ['applied', 'pending'], about: 'The status to record.' } },
    async run({ app, args, options, terminal }) {
      if (!options.as) throw new AtomicError('Say what to record, with --as applied or --as pending.')
      await app.migrator.resolve(args.name, options.as)
      terminal.line(`${args.name} is now recorded as ${options.as}.`)
    },
  }),
  defineCommand({
    name: 'migrations/publish',
    about: "Copies plugins' migrations into database/migrations, where the copies take their place.",
    args: { plugin: { about: 'Such as SessionPlugin. All plugins by default.', optional: true } },
    run({ app, args: { plugin }, terminal }) {
      const all = migrationSources(app).slice(1)
      const sources = all.filter(
        ({ name }) => !plugin || [name, name.replace(/Plugin$/, '').toLowerCase()].includes(plugin),
      )
      if (plugin && sources.length === 0) {
        throw new AtomicError(
          `No enabled plugin named ${plugin} has migrations. See migrations/status for those that do.`,
        )
      }
      const files = publishMigrations(sources, folderOf(app))
      for (const file of files) terminal.line(`Created ${relative(app.paths.root, file)}`)
      if (files.length === 0) terminal.line('Nothing to publish.')
    },
  }),
]
