import { existsSync, readdirSync, readFileSync, statSync, type Dirent } from 'node:fs'
import { dirname, join } from 'node:path'
import { appFolderOf } from '@atomicjs/config/internal'

const SOURCE_FOLDERS = ['apps', 'config', 'database', 'plugins', 'routes', 'themes']
/**
 * `public` and `assets` hold the browser's files at the top of an application, a plugin or a theme, wherever that theme lies.
 * Deeper down, as in `controllers/public`, they hold code like any other folder.
 */
const NOT_CODE =
  /(^|\/)(node_modules|dist|tests)$|^((apps|plugins)\/[^/]+\/|(.+\/)?themes\/[^/]+\/)?(public|assets)$/

/** The nearest application at or above a folder, or failing that the nearest package. */
export function findRoot(from = process.cwd()): string | undefined {
  const packages: string[] = []
  for (let folder = from, below; folder !== below; below = folder, folder = dirname(folder)) {
    if (!existsSync(join(folder, 'package.json'))) continue
    if (isApplication(folder)) return folder
    packages.push(folder)
  }
  return packages[0]
}

function isApplication(folder: string): boolean {
  return [`${appFolderOf(folder)}/bootstrap`, 'config/providers']
    .flatMap((name) => [`${name}.ts`, `${name}.js`, `dist/${name}.js`])
    .some((file) => existsSync(join(folder, file)))
}

/** The application's scripts and JSON files, relative to its root. */
export function sourceFiles(root: string): string[] {
  const app = appFolderOf(root)
  const folders = [...new Set([...SOURCE_FOLDERS, ...includedFolders(root), app])]
  const served = [`${app}/public`, `${app}/assets`]
  return folders
    .filter((folder) => !folders.some((outer) => folder.startsWith(`${outer}/`)))
    .flatMap((folder) => filesUnder(root, folder, served))
    .filter((file) => /(?<!\.d)\.([cm]?[jt]s|json)$/.test(file))
}

/** Paths relative to `base`, with forward slashes. */
export function filesUnder(base: string, folder: string, skipped: string[] = []): string[] {
  return entriesOf(join(base, folder)).flatMap((entry) => {
    const path = folder ? `${folder}/${entry.name}` : entry.name
    if (entry.name.startsWith('.') || NOT_CODE.test(path) || skipped.includes(path)) return []
    return entry.isDirectory() ? filesUnder(base, path, skipped) : path
  })
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

export function modifiedAt(file: string): number | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false })?.mtimeMs
  } catch {
    return undefined
  }
}

/** Folders that the user added to `include`. A tsconfig.json with comments adds none. */
function includedFolders(root: string): string[] {
  try {
    const { include } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')) as {
      include: string[]
    }
    return include.filter((name) => /^\w[\w-]*$/.test(name) && !NOT_CODE.test(name))
  } catch {
    return []
  }
}
