// Decides which of the starter's changes an upgrade takes, and which it leaves for the user.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Refusal } from '../programs.js'
import { imports, isThemeBasis, readSources, usesThemeFile } from './references.js'
import { MERGE_FIRST } from './report.js'
import { starterChanges, targetsIn } from './starter-changes.js'

/**
 * @typedef {import('./application.js').Application} Application
 * @typedef {import('./release.js').Release} Release
 * @typedef {import('./starter-changes.js').Change} Change
 */

/**
 * A change to a file in `resolved` is neither taken nor left, so no later upgrade lists it.
 * @param {Application} application
 * @param {Release} release
 * @param {import('./upgrade.js').Options} options
 * @returns {{ taken: Change[], left: Change[] }}
 */
export function chooseChanges(application, release, { takeStarter, resolved }) {
  const targetOf = targetsIn(application)
  const upstream = new Map([...release.files].map(([path, bytes]) => [targetOf(path), bytes]))
  const all = starterChanges(application, release)
  for (const file of resolved) {
    if (!upstream.has(file) && !all.some(({ target }) => target === file)) {
      throw new Refusal(
        `Nothing was changed, as ${file} is not one of the starter's files. Give --resolved a path as the upgrade lists it.`,
      )
    }
    requireNoMarkers(application.root, file)
  }

  const changes = all.filter(({ target }) => !resolved.includes(target))
  const wanted = changes.filter((change) => !change.edited && (takeStarter || isManual(change)))
  const needed = stillNamed(application.root, upstream, changes, takeStarter)
  return {
    taken: wanted.filter((change) => !needed.has(change)),
    left: changes
      .filter((change) => !wanted.includes(change) || needed.has(change))
      .map((change) => ({ ...change, namedBy: needed.get(change) })),
  }
}

/** @param {Change} change */
export function isManual({ path }) {
  return path.startsWith('docs/')
}

/** @param {string} root @param {string} file */
function requireNoMarkers(root, file) {
  if (existsSync(join(root, file)) && /^<{7} /m.test(readFileSync(join(root, file), 'utf8')))
    throw new Refusal(`Nothing was changed, as ${file} still has conflict markers. Resolve them, and commit.`)
}

/**
 * The files that upstream removed and a file that stays still names, each with that file.
 * @param {string} root
 * @param {Map<string, Buffer>} upstream
 * @param {Change[]} changes
 * @param {boolean} takeStarter
 * @returns {Map<Change, string>}
 */
function stillNamed(root, upstream, changes, takeStarter) {
  const unedited = changes.filter((change) => !change.edited && !isManual(change))
  const removals = unedited.filter(({ kind }) => kind === 'removed')
  const needed = new Map()
  if (removals.length === 0) return needed

  const sources = readSources(root)
  // A Set also visits what is added while it is iterated, which follows the names in a file that has to stay.
  const staying = new Set(
    [...sources.keys()].filter((file) => !unedited.some(({ target }) => target === file)),
  )
  for (const file of staying) {
    // A line that the new starter has too works without the removed file.
    const upstreamLines = new Set(String(upstream.get(file) ?? '').split('\n'))
    const text = (sources.get(file) ?? '')
      .split(/\r?\n/)
      .filter((line) => !upstreamLines.has(line))
      .join('\n')
    for (const removal of removals) {
      const { target } = removal
      const isNamed = imports(file, text, target) || usesThemeFile(file, text, target, root)
      if (!isNamed && !isThemeBasis(file, target)) continue
      // Keeping the file would not be enough, as the routes and code behind it go with the other changes.
      const isUnmerged = changes.some((change) => change.target === file && change.kind === 'changed')
      if (isNamed && isUnmerged) {
        if (!takeStarter) continue
        throw new Refusal(
          `Nothing was changed, as the starter no longer has ${target}, and your ${file} still names it. ${MERGE_FIRST}`,
        )
      }
      if (!needed.has(removal)) needed.set(removal, file)
      staying.add(target)
    }
  }
  return needed
}
