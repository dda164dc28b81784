import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readFiles, STARTER_RECORD } from '../starter-record.js'
import { copyTemplate } from '../template.js'
import { PACKAGE_INDEX } from '../vendor.js'

/**
 * @typedef {object} Release What a new application would be made of.
 * @property {Map<string, Buffer>} files
 * @property {import('../starter-record.js').StarterRecord} record
 * @property {import('../vendor.js').PackageIndex} index
 */

/** @returns {Release} */
export function loadRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'atomic-'))
  try {
    copyTemplate(folder)
    const files = readFiles(folder)
    const [record, index] = [STARTER_RECORD, PACKAGE_INDEX].map((file) => JSON.parse(String(files.get(file))))
    return { files, record, index }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** @param {string} version @param {string} other */
export function isLater(version, other) {
  return version.localeCompare(other, 'en', { numeric: true }) > 0
}

/**
 * The items under "Security fixes" in the manual's upgrade page, for each release after the given one.
 * @param {string} page
 * @param {string} since
 */
export function securityFixes(page, since) {
  return page.split(/^## /m).flatMap((section) => {
    const [, release] = /^From \S+ to (\S+)/.exec(section) ?? []
    const fixes = section.split(/^### /m).find((part) => part.startsWith('Security fixes'))
    if (!release || !fixes || !isLater(release, since)) return []
    return [...fixes.matchAll(/^- (.*(?:\n {2}.*)*)/gm)].map(([, text = '']) => text.replace(/\n +/g, ' '))
  })
}
