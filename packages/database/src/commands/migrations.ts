import { join, relative } from 'node:path'
import { defineCommand, type Command } from '@atomicjs/core'

export const migrationCommands: readonly Command[] = [
  defineCommand({
    name: 'migrations/init',
    about: 'Create the table that records migrations.',
    async run({ app, terminal }) {
      terminal.line(
        (await app.migrator.init())
          ? 'Created the migrations table.'
          : 'The migrations table is already there.',
      )
    },
  }),
  defineCommand({
    name: 'migrations/create',
    about: 'Write a new migration in database/migrations.',
    args: { name: { about: 'Such as create_posts_table or add_slug_to_posts.' } },
    async run({ app, args, terminal }) {
      const { createMigration } = await import('../migrator/create-migration.ts')
      const file = await createMigration(join(app.paths.root, 'database', 'migrations'), args.name)
      terminal.line(`Created ${relative(app.paths.root, file)}`)
    },
  }),
  defineCommand({
    name: 'migrations/migrate',
    about: 'Apply the pending migrations of the application and its plugins.',
    async run({ app, terminal }) {
      const names = await app.migrator.migrate()
      for (const name of names) terminal.line(`Migrated ${name}`)
      if (names.length === 0) terminal.line('Nothing to migrate.')
    },
  }),
  defineCommand({
    name: 'migrations/rollback',
    about: 'Revert the last batch of migrations.',
    options: { force: { type: 'boolean', about: 'Do not ask first.' } },
    async run({ app, options, terminal }) {
      await terminal.confirm('Roll back the last batch? Data in what it drops is lost.', options.force)
      const names = await app.migrator.rollback()
      for (const name of names) terminal.line(`Rolled back ${name}`)
      if (names.length === 0) terminal.line('Nothing to roll back.')
    },
  }),
  defineCommand({
    name: 'migrations/status',
    about: 'List the migrations, and which have been applied.',
    options: { json: { type: 'boolean', about: 'Print JSON.' } },
    async run({ app, options, terminal }) {
      const rows = await app.migrator.status()
      if (options.json) terminal.json(rows)
      else terminal.table(rows, 'There are no migrations. Write one with migrations/create.')
    },
  }),
]
