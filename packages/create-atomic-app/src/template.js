import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { applicationManifest, pluginManifest } from './application-manifest.js'
import { readManifest, STARTER_FOLDER, toJson, writeManifest } from './manifest.js'
import { packFramework } from './pack.js'
import { recordStarter, STARTER_RECORD } from './starter-record.js'
import { indexPackages, PACKAGE_INDEX } from './vendor.js'

/** There only in the packed package. */
export const TEMPLATE = new URL('../template', import.meta.url)

const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url))
const FOLDERS = [STARTER_FOLDER, 'config', 'database', 'docs', 'plugins', 'routes', 'themes']
const FILES = ['.env.example', '.oxfmtrc.json', '.oxlintrc.json', 'tsconfig.base.json', 'tsconfig.json']
const GENERATED = /(^|\/)(node_modules|dist|\.turbo|\.env)(\/|$)/
/** These belong to the repository's workspace, or need its test servers. */
const REPOSITORY_ONLY = /^apps\/[^/]+\/package\.json$|^(plugins|themes)\/[^/]+\/tests(\/|$)/

const GITIGNORE = `node_modules/
/dist/
/.dist/
/coverage/
.env
.env.*
!.env.example
/storage/
`

const JEST_CONFIG = `export default {
  testMatch: ['**/tests/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/storage/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          parser: { syntax: 'typescript' },
          target: 'es2023',
          experimental: { keepImportAttributes: true },
        },
      },
    ],
  },
  testTimeout: 30_000,
}
`

/**
 * Writes an application from the repository's own skeleton, with the framework as tarballs in `vendor/`.
 * @param {string} folder
 */
export function writeTemplate(folder) {
  for (const path of [...FOLDERS, ...FILES]) copy(path, folder)
  packFramework(REPOSITORY, join(folder, 'vendor'))

  const index = indexPackages(REPOSITORY)
  writeFileSync(join(folder, PACKAGE_INDEX), toJson(index))

  const plugins = readdirSync(join(folder, 'plugins'))
    .map((name) => join(folder, 'plugins', name))
    .filter((plugin) => existsSync(join(plugin, 'package.json')))
  writeManifest(folder, applicationManifest(REPOSITORY, plugins.map(readManifest), index))
  for (const plugin of plugins) writeManifest(plugin, pluginManifest(readManifest(plugin)))
  writeFileSync(join(folder, 'jest.config.js'), JEST_CONFIG)
  // npm leaves a file named .gitignore out of a tarball.
  writeFileSync(join(folder, 'gitignore'), GITIGNORE)
  writeFileSync(
    join(folder, STARTER_RECORD),
    toJson(recordStarter(folder, String(readManifest(REPOSITORY).version))),
  )
}

/** From the packed template, or from the repository where this package is not packed. @param {string} folder */
export function copyTemplate(folder) {
  // In the repository, a template exists only while it is being packed, and may be incomplete.
  const inRepository = fileURLToPath(TEMPLATE) === join(REPOSITORY, 'packages/create-atomic-app/template')
  if (inRepository) writeTemplate(folder)
  else cpSync(fileURLToPath(TEMPLATE), folder, { recursive: true })
}

/**
 * @param {string} path Relative to the repository.
 * @param {string} folder
 */
function copy(path, folder) {
  cpSync(join(REPOSITORY, path), join(folder, path), {
    recursive: true,
    filter(source) {
      const file = relative(REPOSITORY, source).split(sep).join('/')
      return !GENERATED.test(file) && !REPOSITORY_ONLY.test(file)
    },
  })
}
