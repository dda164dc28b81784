import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { AtomicError } from '@atomicjs/errors'
import type { Plugin } from './plugin.ts'

/** `folder` is where the plugin's own imports are resolved from. */
export function checkRequiredDependencies(plugin: Plugin, folder: string): void {
  const require = createRequire(join(folder, 'package.json'))
  for (const { package: name, exports = [] } of plugin.requiredDependencies()) {
    const fix = `Run "atomic plugin/deps install ${plugin.name}", or "pnpm add ${name}" in ${folder}.`
    if (!require.resolve.paths(name)?.some((modules) => existsSync(join(modules, name)))) {
      throw new AtomicError(`${plugin.name} needs the package ${name}, which is not installed. ${fix}`)
    }
    const missing = exports.filter((symbol) => !(symbol in Object(require(name))))
    if (missing.length > 0) {
      throw new AtomicError(
        `${plugin.name} needs ${missing.join(', ')} from ${name}, but this version lacks it. ${fix}`,
      )
    }
  }
}
