// The edits that point an application's package.json files and lockfile at the new release.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { sortedByName } from '../manifest.js'
import { SCOPE, withPnpmOverrides, withTarballs } from '../vendor.js'
import { readJson } from './application.js'

/**
 * @typedef {import('../manifest.js').Manifest} Manifest
 * @typedef {import('./application.js').Application} Application
 * @typedef {import('./release.js').Release} Release
 */

const DEPENDENCIES = /** @type {const} */ (['dependencies', 'devDependencies'])
const SECTIONS = /** @type {const} */ (['scripts', ...DEPENDENCIES])

/**
 * A version range follows the starter's unless the user changed it. New and changed scripts, and new dependencies,
 * belong with the starter's files, so they are taken only with those.
 * @param {Application} application
 * @param {Release} release
 * @param {import('./upgrade.js').Options} options
 * @returns {{ manifest: Manifest, taken: Manifest, pending: string[] }} `taken` is for the next upgrade to compare with.
 */
export function upgradeManifest(
  { manifest: before, record },
  { record: upstream, index },
  { takeStarter, resolved },
) {
  const manifest = structuredClone(before)
  const taken = structuredClone(record.manifest)
  const pending = []
  const isResolved = resolved.includes('package.json')
  for (const section of SECTIONS) {
    for (const [name, value] of Object.entries(upstream.manifest[section] ?? {})) {
      const home =
        section === 'scripts' ? section : (DEPENDENCIES.find((each) => before[each]?.[name]) ?? section)
      const [original, yours] = [record.manifest[section]?.[name], before[home]?.[name]]
      const isRange = section !== 'scripts' && yours !== undefined
      const removedByUser = original !== undefined && yours === undefined
      if (value === original) continue
      if (yours === original && (takeStarter || isRange))
        manifest[home] = { ...manifest[home], [name]: value }
      else if (yours !== value && !removedByUser && !isResolved && !(isRange && name in index)) {
        pending.push({ section, name, value })
        continue
      }
      taken[section] = { ...taken[section], [name]: value }
    }
  }

  const listed = { ...manifest.dependencies, ...manifest.devDependencies }
  for (const section of DEPENDENCIES) {
    const own = manifest[section]
    if (!own) continue
    const entries = Object.entries(withTarballs(own, index)).filter(
      ([name]) => name in own || !(name in listed),
    )
    const versions = Object.fromEntries(entries)
    Object.assign(listed, versions)
    manifest[section] =
      entries.length > Object.keys(before[section] ?? {}).length ? sortedByName(versions) : versions
  }
  // A framework package that another one needs has just been added.
  const lines = pending
    .filter(({ name }) => !(name in index && name in listed))
    .map(({ section, name, value }) => `${section}: "${name}": ${JSON.stringify(value)}`)
  return { manifest, taken, pending: lines }
}

/**
 * The new contents of the files that name the framework's tarballs, and of those that an install may rewrite.
 * @param {Application} application
 * @param {Release} release
 * @param {Manifest} manifest
 * @returns {Map<string, string>}
 */
export function manifestFiles(
  { root, record, manager, workspaces },
  { files: released, index, record: upstream },
  manifest,
) {
  const has = (/** @type {string} */ file) => existsSync(join(root, file))
  const read = (/** @type {string} */ file) => readFileSync(join(root, file), 'utf8')
  const oldRange = new RegExp(`("${SCOPE}[\\w-]+": *"[~^]?)${record.release.replaceAll('.', '\\.')}"`, 'g')
  // Tarballs are also named in overrides and by plugins, and a plugin may ask for the old release by number.
  const repoint = (/** @type {string} */ text) =>
    text
      .replace(
        /(?<=vendor\/)atomicjs-([a-z\d-]+?)-\d+\.\d+\.\d+[\w.-]*\.tgz/g,
        (old, name) => index[SCOPE + name]?.file ?? old,
      )
      .replace(oldRange, (_, start) => `${start}${upstream.release}"`)

  const files = new Map(
    workspaces.map((folder) => `${folder}/package.json`).map((file) => [file, repoint(read(file))]),
  )
  // pnpm 10 and earlier may keep their overrides in package.json.
  const overrides = manifest.pnpm?.overrides?.['@atomicjs/core'] ? manifest.pnpm.overrides : undefined
  if (overrides) {
    for (const [name, { file }] of Object.entries(index)) overrides[name] = `file:vendor/${file}`
  }
  files.set('package.json', repoint(formatLike(read('package.json'), manifest)))

  if (manager === 'pnpm') {
    const yaml = has('pnpm-workspace.yaml') ? repoint(read('pnpm-workspace.yaml')) : ''
    if (yaml || !overrides)
      files.set('pnpm-workspace.yaml', overrides ? yaml : withPnpmOverrides(yaml, index))
    if (has('pnpm-lock.yaml')) files.set('pnpm-lock.yaml', read('pnpm-lock.yaml'))
  }
  const isCurrent = (/** @type {string} */ path) => {
    const tarball = `vendor/${index[path.slice(path.lastIndexOf(SCOPE))]?.file}`
    return has(tarball) && released.get(tarball)?.equals(readFileSync(join(root, tarball)))
  }
  for (const file of ['package-lock.json', 'npm-shrinkwrap.json'].filter(has)) {
    // A rebuilt tarball keeps its name, and npm would take the old one from its cache by the checksum recorded here.
    const lock = readJson(root, file)
    const kept = Object.entries(lock.packages ?? {}).filter(
      ([path]) => !/node_modules\/@atomicjs\/[^/]+$/.test(path) || isCurrent(path),
    )
    if (manager === 'npm')
      files.set(file, formatLike(read(file), { ...lock, packages: Object.fromEntries(kept) }))
  }
  return files
}

/** JSON with the indentation and line endings of the text that it replaces. @param {string} text @param {object} value */
function formatLike(text, value) {
  if (isDeepStrictEqual(JSON.parse(text.replace(/^\uFEFF/, '')), value)) return text
  const json = `${JSON.stringify(value, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`
  return text.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json
}
