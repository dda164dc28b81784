import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { ConfigError } from './config-error.ts'

export const DEFAULT_APP_FOLDER = 'apps/skeleton'
const FOLDER = /^(?!(dist|node_modules)(\/|$))\w[\w.-]*(\/\w[\w.-]*)*$/

/**
 * The folder of the bootstrap, controllers, models and public files, relative to the root. It is set in
 * package.json and not in `config/`, because tools need it before they can run any of the application's code.
 */
export function appFolderOf(root: string): string {
  const folder = readSetting(root) ?? DEFAULT_APP_FOLDER
  const path = typeof folder === 'string' ? posix.normalize(folder).replace(/\/$/, '') : ''
  if (FOLDER.test(path)) return path
  throw new ConfigError(
    `atomic.folder in package.json is ${JSON.stringify(folder)}. It must be a folder below the root and outside dist/, such as "app" or "apps/shop".`,
  )
}

function readSetting(root: string): unknown {
  try {
    const text = readFileSync(join(root, 'package.json'), 'utf8').replace(/^\uFEFF/, '')
    return (JSON.parse(text) as { atomic?: { folder?: unknown } }).atomic?.folder
  } catch {
    // An application need not have a package.json, and Node itself reports one that it cannot parse.
    return undefined
  }
}
