import { join, resolve } from 'node:path'
import { Plugin, type App, type Command } from '@atomicjs/core'
import type { Knex } from 'knex'
import { migrationCommands } from './commands/migrations.ts'
import { APP, type MigrationSource } from './migrator/discover.ts'
import { Migrator } from './migrator/migrator.ts'
import { databaseSettings } from './settings.ts'
import { createDatabase } from './sql/create-database.ts'

declare module '@atomicjs/core' {
  interface App {
    readonly db: Knex
    readonly migrator: Migrator
  }
}

/** Offers `app.db` and `app.migrator`. Nothing is loaded or opened before its first use. */
export class DatabasePlugin extends Plugin {
  readonly name = 'DatabasePlugin'
  override readonly core = true
  override readonly settings = [databaseSettings]
  override readonly commands: readonly Command[] = migrationCommands
  #db: Knex | undefined

  override register(app: App): void {
    const database = resolve(app.paths.storage, app.settings(databaseSettings).database ?? 'database.sqlite')
    app.provide('db', () => (this.#db = createDatabase({ database })))
    app.provide('migrator', () => new Migrator({ db: app.db, sources: migrationSources(app) }))
    app.health.set('database', () => app.db.raw('select 1'))
  }

  override async shutdown(): Promise<void> {
    await this.#db?.destroy()
  }
}

function migrationSources(app: App): MigrationSource[] {
  const ofPlugins = app.plugins.enabled.flatMap((plugin) => {
    const root = app.plugins.rootOf(plugin)
    return root ? [{ name: plugin.name, folder: join(root, 'migrations') }] : []
  })
  return [{ name: APP, folder: join(app.paths.code, 'database', 'migrations') }, ...ofPlugins]
}
