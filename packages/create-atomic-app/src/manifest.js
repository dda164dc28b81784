import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/**
 * @typedef {Record<string, string>} Versions
 * @typedef {{ dependencies?: Versions, devDependencies?: Versions, peerDependencies?: Versions }} Needs
 * @typedef {{ peerDependenciesMeta?: Record<string, { optional?: boolean }> }} PeerNotes
 * @typedef {{ atomic?: { folder?: string, features?: object }, pnpm?: { overrides?: Versions } }} Settings
 * @typedef {Needs & PeerNotes & Settings & { scripts?: Versions, version?: string, packageManager?: string, [key: string]: unknown }} Manifest
 */

/** Where the starter has its bootstrap, controllers and models. */
export const STARTER_FOLDER = 'apps/skeleton'

/** @param {string} folder @returns {Manifest} */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** @param {string} folder @param {Manifest} manifest */
export function writeManifest(folder, manifest) {
  writeFileSync(join(folder, 'package.json'), toJson(manifest))
}

/** @param {object} value */
export function toJson(value) {
  return `${JSON.stringify(value, null, 2)}\n`
}

/** @param {Versions} versions */
export function sortedByName(versions) {
  return Object.fromEntries(Object.entries(versions).sort(([a], [b]) => (a < b ? -1 : 1)))
}
