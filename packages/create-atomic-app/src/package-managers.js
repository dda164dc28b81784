// The framework's table of package managers. Its fields are described in packages/core/src/plugins/package-manager.ts.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** There only in the repository. */
export const TABLE_SOURCE = new URL('../../core/src/plugins/package-managers.json', import.meta.url)
/** There only in the packed package. */
export const TABLE_COPY = new URL('../package-managers.json', import.meta.url)

/** @typedef {'npm' | 'pnpm' | 'yarn' | 'bun'} ManagerName */

/** @type {Record<ManagerName, { files: string[], install: string[] }>} */
export const PACKAGE_MANAGERS = JSON.parse(
  readFileSync(existsSync(TABLE_SOURCE) ? TABLE_SOURCE : TABLE_COPY, 'utf8'),
)

/** @param {string} root */
export function packageManagerOf(root) {
  const names = /** @type {ManagerName[]} */ (Object.keys(PACKAGE_MANAGERS))
  return (
    names.find((name) => PACKAGE_MANAGERS[name].files.some((file) => existsSync(join(root, file)))) ?? 'npm'
  )
}
