// An application carries a record of the starter that it came from. An upgrade compares three versions of each
// file (the record's, the application's and the new release's) to tell the user's edits from upstream's.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** JSON, under a name that the application's formatter leaves alone. */
export const STARTER_RECORD = 'vendor/starter.lock'
/** These are made for each application, or replaced whole. */
const NOT_STARTER = /^(vendor\/|package\.json$|README\.md$)/

/**
 * @typedef {object} StarterRecord
 * @property {1} format
 * @property {string} release
 * @property {import('./manifest.js').Manifest} manifest The starter's scripts and dependencies, as last taken.
 * @property {Record<string, string>} files The hash of each of that release's files.
 * @property {Record<string, string | null>} [behind] For a change that has not been taken, the hash before it. Null for a new file.
 */

/** @param {string} folder A new application. @param {string} release @returns {StarterRecord} */
export function recordStarter(folder, release) {
  const files = readFiles(folder)
  const { scripts, dependencies, devDependencies } = JSON.parse(String(files.get('package.json')))
  const hashes = [...files].flatMap(([path, bytes]) =>
    NOT_STARTER.test(path) ? [] : [[path, hashOf(bytes)]],
  )
  return {
    format: 1,
    release,
    manifest: { scripts, dependencies, devDependencies },
    files: Object.fromEntries(hashes),
  }
}

/**
 * Git's name for the contents, with which the original can be found in the application's history.
 * CRLF counts as LF, since a checkout on Windows is not an edit.
 * @param {Buffer} bytes
 */
export function hashOf(bytes) {
  const content = bytes.includes(0) ? bytes : Buffer.from(withLf(bytes), 'latin1')
  return createHash('sha1').update(`blob ${content.length}\0`).update(content).digest('hex')
}

/** As Latin-1, which keeps every other byte. @param {Buffer} bytes */
export function withLf(bytes) {
  return bytes.toString('latin1').replaceAll('\r\n', '\n')
}

/**
 * Every file of a template, by its path in an application.
 * @param {string} folder
 * @returns {Map<string, Buffer>}
 */
export function readFiles(folder, prefix = '') {
  const entries = readdirSync(join(folder, prefix), { withFileTypes: true })
  return new Map(
    entries
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = prefix + entry.name
        if (entry.isDirectory()) return [...readFiles(folder, `${path}/`)]
        return [[path === 'gitignore' ? '.gitignore' : path, readFileSync(join(folder, path))]]
      }),
  )
}
