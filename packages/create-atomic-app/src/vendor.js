// vendor/ holds a tarball of every package, installed or not, and an index of them that `atomic add` reads.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** JSON, under a name that the application's formatter leaves alone. */
export const PACKAGE_INDEX = 'vendor/packages.lock'
export const SCOPE = '@atomicjs/'
export const TARBALL = /^atomicjs-([a-z\d-]+?)-(\d+\.\d+\.\d+[\w.-]*)\.tgz$/

/**
 * @typedef {import('./manifest.js').Manifest} Manifest
 * @typedef {{ file: string, needs: string[] } & Pick<Manifest, 'peerDependencies' | 'atomic'>} Vendored
 * @typedef {Record<string, Vendored>} PackageIndex
 */

/** @param {string} repository @returns {PackageIndex} */
export function indexPackages(repository) {
  const manifests = readdirSync(join(repository, 'packages'))
    .map((folder) => join(repository, 'packages', folder, 'package.json'))
    .filter((file) => existsSync(file))
    .map((file) => /** @type {Manifest & { name: string }} */ (JSON.parse(readFileSync(file, 'utf8'))))
    .filter(({ name }) => name.startsWith(SCOPE))

  return Object.fromEntries(
    manifests.map(({ name, version, dependencies, peerDependencies, peerDependenciesMeta, atomic }) => {
      const needs = Object.keys({ ...dependencies, ...peerDependencies }).filter(
        (other) => other.startsWith(SCOPE) && !peerDependenciesMeta?.[other]?.optional,
      )
      const file = `atomicjs-${name.slice(SCOPE.length)}-${version}.tgz`
      return [name, { file, needs, peerDependencies, atomic }]
    }),
  )
}

/**
 * Points the framework's packages at their tarballs, and adds those they depend on: npm would look for
 * any that is not listed in the registry.
 * @param {Record<string, string>} versions
 * @param {PackageIndex} index
 */
export function withTarballs(versions, index) {
  const result = new Map(Object.entries(versions))
  for (const name of result.keys()) {
    const vendored = index[name]
    if (!vendored) continue
    result.set(name, `file:vendor/${vendored.file}`)
    for (const other of vendored.needs) if (!result.has(other)) result.set(other, '')
  }
  return Object.fromEntries(result)
}

/**
 * pnpm looks in the registry for a tarball's own dependencies unless each has an override. Adds those that are missing.
 * @param {string} yaml The text of pnpm-workspace.yaml.
 * @param {PackageIndex} index
 */
export function withPnpmOverrides(yaml, index) {
  const entries = Object.entries(index)
    .filter(([name]) => !new RegExp(`^[^#\\n]*${name}['"] *: *['"]?file:`, 'm').test(yaml))
    .map(([name, { file }]) => `'${name}': file:vendor/${file}`)
  if (entries.length === 0) return yaml

  const newline = yaml.includes('\r\n') ? '\r\n' : '\n'
  const lines = (indent = '  ') => entries.map((entry) => indent + entry + newline).join('')
  const inBraces = /^overrides: *\{/m
  if (inBraces.test(yaml)) return yaml.replace(inBraces, `$& ${entries.join(', ')},`)
  const text = yaml.replace(/[^\n]$/, `$&${newline}`)
  const block = /^overrides:.*\r?\n(?=(?: *(?:#.*)?\r?\n)*( +)?)/m
  return block.test(text)
    ? text.replace(block, (start, indent) => start + lines(indent))
    : `${text}overrides:${newline}${lines()}`
}
