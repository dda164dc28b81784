import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, sep } from 'node:path'
import type { App, Plugin } from '@atomicjs/core'
import { entriesOf } from '../project/files.ts'
import { manifestOf } from '../project/manifest.ts'

export interface PluginPackage {
  name: string
  /** Where its packages are added: its own folder if that has a package.json, and otherwise the root. */
  folder: string
  /** What `requiredDependencies()` names. */
  required: string[]
}

interface ListedPlugin extends PluginPackage {
  plugin: Plugin
  /** Its folder under the root, or its package's name. */
  source: string
  missing: string[]
}

/** The plugins of `config/providers.ts`: those that load, in order, and then the others. */
export function describePlugins(app: App): ListedPlugin[] {
  const { root } = app.paths
  return [...new Set([...app.plugins.enabled, ...app.plugins.listed])].map((plugin) => {
    const code = app.paths.toSource(app.plugins.rootOf(plugin) ?? root)
    const home = packageFolderOf(code)
    const path = relative(root, code).split(sep).join('/')
    const own = !plugin.core && !/^\.\.|(^|\/)node_modules\//.test(path)
    const required = plugin.requiredDependencies().map((dependency) => dependency.package)
    return {
      plugin,
      name: plugin.name,
      folder: own ? home : root,
      source: own || home === root ? path : (manifestOf(home).name ?? path),
      required,
      missing: required.filter((name) => !isInstalled(name, code)),
    }
  })
}

/** The folders under `plugins/`, listed or not. Their code is not loaded. */
export function pluginFolders(root: string): PluginPackage[] {
  return entriesOf(join(root, 'plugins'))
    .filter((entry) => !entry.isFile() && /^(?!\.|node_modules$)/.test(entry.name))
    .map(({ name }) => ({ name, folder: join(root, 'plugins', name), required: [] }))
}

export function isInstalled(name: string, from: string): boolean {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name) ?? []
  // Not NODE_PATH, which `import` ignores.
  const reachable = folders.filter((modules) => (from + sep).startsWith(join(dirname(modules), sep)))
  return reachable.some((modules) => existsSync(join(modules, name)))
}

function packageFolderOf(folder: string): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder
    ? folder
    : packageFolderOf(dirname(folder))
}
