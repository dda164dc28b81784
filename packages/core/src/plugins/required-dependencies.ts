import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { AtomicError } from '@atomicjs/errors'
import { packageManagerOf } from './package-manager.ts'
import type { Plugin } from './plugin.ts'

/** `folder` is the plugin's source folder, where its packages are installed. */
export async function checkRequiredDependencies(plugin: Plugin, folder: string, root: string): Promise<void> {
  for (const { package: name, exports = [] } of plugin.requiredDependencies()) {
    const require = createRequire(join(folder, 'package.json'))
    const fix = (): string =>
      `Run "atomic plugin/deps install ${plugin.name}", or ${manualInstall(name, folder, root)}.`
    const installed = require.resolve
      .paths(name)
      ?.map((modules) => join(modules, name))
      .find((path) => existsSync(path))
    if (!installed)
      throw new AtomicError(`${plugin.name} needs the package ${name}, which is not installed. ${fix()}`)
    if (exports.length === 0) continue

    const entry = importEntry(installed) ?? require.resolve(name)
    const module = (await import(pathToFileURL(entry).href)) as { default?: unknown }
    const missing = exports.filter((symbol) => !(symbol in module) && !(symbol in Object(module.default)))
    if (missing.length > 0) {
      throw new AtomicError(
        `${plugin.name} needs ${missing.join(', ')} from ${name}, but this version lacks it. ${fix()}`,
      )
    }
  }
}

/** The command that installs a package, and where to run it: at the root if the plugin itself came from npm. */
function manualInstall(name: string, folder: string, root: string): string {
  const manager = packageManagerOf(root).name
  const command = `${manager} ${manager === 'npm' ? 'install' : 'add'}`
  return `"${command} ${name}" in ${folder.split(sep).includes('node_modules') ? root : folder}`
}

/** Node cannot resolve an import from another folder, and `require` does not see import-only packages. */
function importEntry(folder: string): string | undefined {
  const manifest = join(folder, 'package.json')
  let target =
    existsSync(manifest) && (JSON.parse(readFileSync(manifest, 'utf8')) as { exports?: unknown }).exports
  while (typeof target === 'object' && target !== null) {
    target = Object.entries(target).find(([key]) =>
      ['.', '0', 'node', 'import', 'default'].includes(key),
    )?.[1]
  }
  return typeof target === 'string' ? join(folder, target) : undefined
}
