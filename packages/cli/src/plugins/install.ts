import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Terminal } from '@atomicjs/core'
import { packageManagerOf } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'
import { runTool } from '../process/tools.ts'
import { manifestOf } from '../project/manifest.ts'
import { isInstalled, type PluginPackage } from './inventory.ts'

/** Also keeps a name from being read as an option, a path or a URL. */
const PACKAGE_NAME = /^(@\w[\w.-]*\/)?\w[\w.-]*$/

/** Installs what a plugin's package.json lists, and adds to it what only `requiredDependencies()` names. */
export async function installFor(plugin: PluginPackage, root: string, terminal: Terminal): Promise<boolean> {
  const { name, folder, required } = plugin
  const invalid = required.find((each) => !PACKAGE_NAME.test(each))
  if (invalid !== undefined) {
    throw new AtomicError(
      `${name} requires "${invalid}", which is not a package name. Put versions and paths in its package.json.`,
    )
  }
  const declared = Object.keys(manifestOf(folder).dependencies ?? {})
  const undeclared = required.filter((each) => !declared.includes(each) && !isInstalled(each, folder))
  // A plugin's own package.json is always installed, since a version in it may have changed.
  const wanted =
    folder === root ? required.filter((each) => !isInstalled(each, root)) : [...declared, ...undeclared]
  if (wanted.length === 0) return false

  const manager = packageManagerOf(root).name
  // Under CI, pnpm would refuse to add the new packages to its lockfile.
  const install = ['install', ...(manager === 'pnpm' ? ['--no-frozen-lockfile'] : [])]
  const command = [manager, ...(undeclared.length > 0 ? ['add', ...undeclared] : install)]
  terminal.line(`${name}: ${command.join(' ')}`)
  const succeeded = await runTool(root, command, { cwd: folder })
  const missing = wanted.filter((each) => !isInstalled(each, folder))
  if (succeeded && missing.length === 0) return true
  throw new AtomicError(
    `The packages of ${name} could not be installed. See the messages above, and check ${join(folder, 'package.json')}.`,
  )
}

/** `npm ci` refuses a workspace that its lockfile does not know. */
export async function addToLockfile(root: string, terminal: Terminal): Promise<void> {
  if (packageManagerOf(root).name !== 'npm' || !existsSync(join(root, 'package-lock.json'))) return
  const command = ['npm', 'install', '--package-lock-only', '--offline', '--ignore-scripts', '--no-audit']
  const noted = await runTool(root, command, { stdio: 'ignore' }).catch(() => false)
  if (!noted) terminal.warn('Run "npm install" once, so that package-lock.json knows the plugin.')
}
