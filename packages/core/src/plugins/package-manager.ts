import { existsSync } from 'node:fs'
import { join } from 'node:path'
// The table is JSON so that create-atomic-app, which runs unbuilt and has no dependencies, can read it too.
import table from './package-managers.json' with { type: 'json' }

export interface PackageManager {
  name: string
  /** The files at an application's root that show it is in use, and that its install may rewrite. */
  files: string[]
  /** Its options keep the development dependencies under NODE_ENV=production, and let the lockfile change under CI. */
  install: string[]
}

/** The first package manager in the table that has one of its files at the application's root, or else npm. */
export function packageManagerOf(root: string): PackageManager {
  const [name, manager] = Object.entries(table).find(([, { files }]) =>
    files.some((file) => existsSync(join(root, file))),
  ) ?? ['npm', table.npm]
  return { name, ...manager }
}
