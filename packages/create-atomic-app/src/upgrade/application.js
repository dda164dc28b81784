import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, posix, relative, sep } from 'node:path'
import { packageManagerOf } from '../package-managers.js'
import { Refusal } from '../programs.js'
import { STARTER_RECORD } from '../starter-record.js'
import { TARBALL } from '../vendor.js'

/**
 * @typedef {object} Application
 * @property {string} root
 * @property {import('../manifest.js').Manifest} manifest
 * @property {import('../starter-record.js').StarterRecord} record
 * @property {import('../package-managers.js').ManagerName} manager
 * @property {string[]} workspaces Folders under the root whose packages are installed with the application's.
 */

const SKIPPED = /^(\.|(node_modules|dist|storage|vendor)$)/
const MAX_WORKSPACE_DEPTH = 3

/** Refuses anything but a stand-alone application. @param {string} root @returns {Application} */
export function readApplication(root) {
  if (existsSync(join(root, 'packages/core/src/app.ts'))) {
    throw new Refusal(
      `${root} is a clone, which has the framework's source in packages/. Upgrade it by merging the release with git.`,
    )
  }
  const manifest = existsSync(join(root, 'package.json')) ? readJson(root, 'package.json') : {}
  const core = { ...manifest.devDependencies, ...manifest.dependencies }['@atomicjs/core'] ?? ''
  const [, , release] = TARBALL.exec(/^file:(?:\.\/)?vendor\/(.*)/.exec(core)?.[1] ?? '') ?? []
  if (!release) {
    throw new Refusal(
      `${root} is not a stand-alone Atomic application, as no package.json there takes @atomicjs/core from vendor/. Name the application's root folder.`,
    )
  }
  const manager = packageManagerOf(root)
  const patterns = workspacePatterns(root)
  const workspaces = packageFolders(root).filter((folder) => matches(patterns, folder))
  return { root, manifest, record: recordOf(root, release), manager, workspaces }
}

/** The workspace that an application is a member of. Its lockfile and node_modules would be there. @param {string} root */
export function outerWorkspace(root) {
  if (existsSync(join(root, 'pnpm-workspace.yaml'))) return undefined
  for (let folder = dirname(root), below = root; folder !== below; below = folder, folder = dirname(folder)) {
    if (matches(workspacePatterns(folder), relative(folder, root).split(sep).join('/'))) return folder
  }
  return undefined
}

/** @param {string} folder @param {string} file */
export function readJson(folder, file) {
  try {
    return JSON.parse(readFileSync(join(folder, file), 'utf8').replace(/^\uFEFF/, ''))
  } catch (error) {
    throw new Refusal(
      `${join(folder, file)} cannot be read: ${/** @type {Error} */ (error).message}. Correct it first.`,
    )
  }
}

/** Applications made by 0.1.0 carry no record, so this package has one for them. @param {string} root @param {string} release */
function recordOf(root, release) {
  if (existsSync(join(root, STARTER_RECORD))) return { ...readJson(root, STARTER_RECORD), release }
  const shipped = new URL(`../../releases/${release}.json`, import.meta.url)
  if (existsSync(shipped)) return JSON.parse(readFileSync(shipped, 'utf8'))
  // With nothing to compare against, every file that differs counts as edited.
  return { format: 1, release, manifest: {}, files: {} }
}

/** @param {string} folder @returns {string[]} */
function workspacePatterns(folder) {
  const yaml = join(folder, 'pnpm-workspace.yaml')
  if (existsSync(yaml)) {
    const text = readFileSync(yaml, 'utf8').replace(/(^|\s)#.*/g, '')
    const [, list = ''] = /^packages:((?:.*)(?:\r?\n(?:[ -].*)?)*)/m.exec(text) ?? []
    return list.match(/[\w!*.][^\s'",\]]*/g) ?? []
  }
  const { workspaces = [] } = existsSync(join(folder, 'package.json')) ? readJson(folder, 'package.json') : {}
  return workspaces.packages ?? (Array.isArray(workspaces) ? workspaces : [])
}

/** @param {string[]} patterns @param {string} folder */
function matches(patterns, folder) {
  const fits = (/** @type {string} */ pattern) => {
    const escaped = posix
      .normalize(pattern)
      .replace(/\/$/, '')
      .replace(/[^\w*/-]/g, '\\$&')
    return new RegExp(`^${escaped.replace(/\*+/g, (stars) => (stars === '*' ? '[^/]*' : '.*'))}$`).test(
      folder,
    )
  }
  return patterns.some(fits) && !patterns.some((pattern) => pattern.startsWith('!') && fits(pattern.slice(1)))
}

/** @param {string} root @returns {string[]} */
function packageFolders(root, prefix = '', depth = MAX_WORKSPACE_DEPTH) {
  if (depth === 0) return []
  return entriesOf(join(root, prefix))
    .filter((entry) => entry.isDirectory() && !SKIPPED.test(entry.name))
    .flatMap(({ name }) => [
      ...(existsSync(join(root, prefix, name, 'package.json')) ? [prefix + name] : []),
      ...packageFolders(root, `${prefix}${name}/`, depth - 1),
    ])
}

/** None for a folder that is missing or belongs to another user, such as a database's volume. @param {string} folder */
export function entriesOf(folder) {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
