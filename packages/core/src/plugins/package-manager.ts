import { existsSync } from 'node:fs'
import { join } from 'node:path'

/** The package manager that an application uses, going by the files at its root. */
export function packageManagerOf(root: string): 'npm' | 'pnpm' | 'yarn' {
  const has = (file: string): boolean => existsSync(join(root, file))
  if (has('pnpm-lock.yaml') || has('pnpm-workspace.yaml')) return 'pnpm'
  return has('yarn.lock') ? 'yarn' : 'npm'
}
