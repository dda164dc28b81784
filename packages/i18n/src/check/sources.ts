import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import type { App } from '@atomicjs/core'
import { sourceOf } from '../catalogue-folders.ts'
import { themesOf } from '../theme-link.ts'
import { extractMessages, type Message } from './extract.ts'

export interface Use extends Message {
  file: string
}

/** Messages that are shown with the same catalogues. */
export interface Scope {
  themeDirs: readonly string[]
  uses: Use[]
}

const SOURCE = /(?<!\.d|\.test)\.(?:[cm]?[jt]s|eta)$/
const SKIPPED = ['node_modules', 'dist', 'tests', 'assets', 'public']

/** The application and its enabled plugins under the default theme, and then each theme under itself. */
export function findMessages(app: App): Scope[] {
  const themes = themesOf(app)
  const names = themes?.names() ?? []
  const ofPlugins = app.plugins.enabled
    .flatMap((plugin) => sourceOf(app, plugin) ?? [])
    .flatMap((root) => (/[\\/](dist|src)$/.test(root) ? [root, join(root, '../views')] : [root]))
  const own = ['apps', 'routes'].map((folder) => join(app.paths.root, folder))
  if (!own.some((folder) => app.paths.app.startsWith(folder + sep))) own.push(app.paths.app)
  return [
    { themeDirs: themes?.dirs() ?? [], uses: [...new Set([...own, ...ofPlugins])].flatMap(usesIn) },
    ...(themes
      ? names.map((name) => ({ themeDirs: themes.dirs(name), uses: usesIn(join(themes.root, name)) }))
      : []),
  ]
}

function usesIn(folder: string): Use[] {
  return (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []).flatMap((entry) => {
    const file = join(folder, entry.name)
    if (entry.isDirectory()) return SKIPPED.includes(entry.name) ? [] : usesIn(file)
    if (!entry.isFile() || !SOURCE.test(entry.name)) return []
    return extractMessages(readFileSync(file, 'utf8')).map((message) => ({ ...message, file }))
  })
}
