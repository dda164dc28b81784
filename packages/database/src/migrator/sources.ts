import { join } from 'node:path'
import type { App } from '@atomicjs/core'
import { APP, type MigrationSource } from './discover.ts'

/** The application's `database/migrations`, and the `migrations` folder of each enabled plugin. */
export function migrationSources(app: App): MigrationSource[] {
  const source = (name: string, root: string): MigrationSource => {
    const folder = join(root, 'migrations')
    return { name, folder, written: app.paths.toSource(folder) }
  }
  const ofPlugins = app.plugins.enabled.flatMap((plugin) => {
    const root = app.plugins.rootOf(plugin)
    return root ? [source(plugin.name, root)] : []
  })
  return [source(APP, join(app.paths.code, 'database')), ...ofPlugins]
}
