import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, sep } from 'node:path'
import { readManifest } from './manifest.js'
import { run } from './programs.js'

/**
 * Writes a tarball of each `@atomicjs` package, installing and building first where that is needed.
 * @param {string} repository
 * @param {string} destination
 */
export function packFramework(repository, destination) {
  // What npx fetched from git sits in npm's cache, which is no place to install or build.
  if (!repository.split(sep).includes('node_modules')) return pack(repository, destination)
  const copy = mkdtempSync(join(tmpdir(), 'atomic-'))
  try {
    cpSync(repository, copy, { recursive: true })
    // npm dropped this file, without which turbo would count outputs as inputs.
    writeFileSync(join(copy, '.gitignore'), 'node_modules/\ndist/\n.turbo/\n')
    pack(copy, destination)
  } finally {
    rmSync(copy, { recursive: true, force: true })
  }
}

/** @param {string} workspace @param {string} destination */
function pack(workspace, destination) {
  const pnpm = ['npx', '--yes', String(readManifest(workspace).packageManager)]
  const advice = 'The framework could not be built; see the messages above.'
  const packages = readdirSync(join(workspace, 'packages')).filter((name) => name !== 'create-atomic-app')
  // Builds only if a source is newer, since `pnpm --recursive pack` may be reading dist/ at this moment.
  if (
    packages.some(
      (name) =>
        newest(join(workspace, 'packages', name, 'src')) > newest(join(workspace, 'packages', name, 'dist')),
    )
  ) {
    console.error('Building the framework…')
    run([...pnpm, 'install', '--prefer-offline'], workspace, advice)
    run([...pnpm, 'run', 'build:packages'], workspace, advice)
  }
  mkdirSync(destination, { recursive: true })
  const filters = ['--filter', './packages/*', '--filter', '!create-atomic-app']
  run([...pnpm, ...filters, 'pack', '--pack-destination', destination], workspace, advice)
}

/** When a folder's files last changed, or 0. @param {string} folder */
function newest(folder) {
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  return Math.max(0, ...files.map((file) => statSync(join(folder, file)).mtimeMs))
}
