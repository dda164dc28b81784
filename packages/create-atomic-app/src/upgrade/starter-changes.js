import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { STARTER_FOLDER } from '../manifest.js'
import { hashOf } from '../starter-record.js'
import { merge } from './git.js'
import { imports } from './references.js'

/**
 * @typedef {object} Change A file of the starter that differs between the application's release and this one.
 * @property {string} path In the starter.
 * @property {string} target In the application, whose folder may have been moved.
 * @property {'new' | 'changed' | 'removed'} kind What happened upstream.
 * @property {string | null} originalHash
 * @property {boolean} edited Whether the application's copy is the user's own work.
 * @property {Buffer} [content] Upstream's version, unless it was removed.
 * @property {{ content: Buffer, conflicts: boolean }} [merged] The user's version with upstream's change.
 * @property {string} [namedBy] For a removed file that stays, the application's file that needs it.
 */

/**
 * What changed upstream and the application does not have yet. Files and folders that the user deleted stay out.
 * @param {import('./application.js').Application} application
 * @param {import('./release.js').Release} release
 * @returns {Change[]}
 */
export function starterChanges(application, release) {
  const { root, record } = application
  const originals = { ...record.files, ...record.behind }
  const originalPaths = Object.keys(originals).filter((path) => originals[path])
  const targetOf = targetsIn(application)

  /** @param {string} path @returns {boolean} */
  function isInDeletedFolder(path) {
    const folder = posix.dirname(path)
    if (folder === '.' || existsSync(join(root, targetOf(folder)))) return false
    return originalPaths.some((each) => each.startsWith(`${folder}/`)) || isInDeletedFolder(folder)
  }

  /** Whether only files that the user deleted would import this one. @param {string} path */
  function servesDeletedFiles(path) {
    const importers = [...release.files.keys()].filter(
      (file) => /\.[jt]s$/.test(file) && imports(file, String(release.files.get(file)), path),
    )
    const isDeleted = (/** @type {string} */ file) =>
      !existsSync(join(root, targetOf(file))) && (originals[file] || isInDeletedFolder(file))
    return importers.length > 0 && importers.every(isDeleted)
  }

  const paths = new Set([...Object.keys(originals), ...Object.keys(release.record.files)])
  return [...paths]
    .sort((a, b) => (a < b ? -1 : 1))
    .flatMap((path) => {
      const [originalHash = null, upstreamHash = null] = [originals[path], release.record.files[path]]
      if (originalHash === upstreamHash) return []
      const target = targetOf(path)
      const content = upstreamHash ? release.files.get(path) : undefined
      /** @type {Omit<Change, 'edited'>} */
      const change = {
        path,
        target,
        originalHash,
        content,
        kind: !content ? 'removed' : originalHash ? 'changed' : 'new',
      }

      const stats = lstatSync(join(root, target), { throwIfNoEntry: false })
      if (!stats)
        return originalHash || isInDeletedFolder(path) || servesDeletedFiles(path)
          ? []
          : { ...change, edited: false }
      if (!stats.isFile()) return { ...change, edited: true }

      const yours = readFileSync(join(root, target))
      const hash = hashOf(yours)
      if (hash === upstreamHash) return []
      if (hash === originalHash || hash === record.files[path]) return { ...change, edited: false }
      const merged =
        originalHash && content ? merge(root, { originalHash, yours, upstream: content }) : undefined
      // If merging adds nothing, the user has made upstream's change already.
      return merged && hashOf(merged.content) === hash ? [] : { ...change, edited: true, merged }
    })
}

/**
 * Returns a function that gives a starter file's path in this application.
 * @param {import('./application.js').Application} application
 */
export function targetsIn({ manifest }) {
  const appFolder = posix.normalize(manifest.atomic?.folder ?? STARTER_FOLDER)
  return (/** @type {string} */ path) =>
    `${path}/`.startsWith(`${STARTER_FOLDER}/`)
      ? posix.join(appFolder, path.slice(STARTER_FOLDER.length))
      : path
}
