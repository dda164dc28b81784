import { basename, dirname, join, resolve } from 'node:path'
import type { App, Plugin } from '@atomicjs/core'
import { i18nSettings } from './i18n-settings.ts'

export function sourceOf(app: App, plugin: Plugin): string | undefined {
  const root = app.plugins.rootOf(plugin)
  return root && app.paths.toSource(root)
}

/** A compiler copies no catalogues, so a package keeps them beside its `dist/`. */
export function localesOf(app: App, plugin: Plugin): string[] {
  const root = sourceOf(app, plugin)
  if (!root) return []
  return (['dist', 'src'].includes(basename(root)) ? [root, dirname(root)] : [root]).map((at) =>
    join(at, 'locales'),
  )
}

/** Later plugins win, so an application's plugins can reword the framework's. */
export function catalogueFolders(app: App): { folders: string[]; pluginFolders: string[] } {
  return {
    folders: [resolve(app.paths.root, app.settings(i18nSettings).path)],
    pluginFolders: app.plugins.enabled.toReversed().flatMap((plugin) => localesOf(app, plugin)),
  }
}
