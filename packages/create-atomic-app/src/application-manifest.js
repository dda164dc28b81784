import { join } from 'node:path'
import { readManifest, sortedByName, STARTER_FOLDER } from './manifest.js'
import { SCOPE, withTarballs } from './vendor.js'

/**
 * @typedef {import('./manifest.js').Manifest} Manifest
 * @typedef {import('./manifest.js').Versions} Versions
 */

const TOOLS = /^(@swc\/.*|@jest\/globals|@types\/(jest|node)|jest|ox.*|tsx|typescript)$/
const INSTALL_IF_NEW = `node -e "process.exit(+!fs.existsSync('node_modules'))" || npm install --include=dev`

/**
 * The package.json of a new application, from those of the repository, its skeleton and its plugins.
 * @param {string} repository
 * @param {Manifest[]} plugins
 * @param {import('./vendor.js').PackageIndex} index
 * @returns {Manifest}
 */
export function applicationManifest(repository, plugins, index) {
  const vendored = (/** @type {Versions} */ versions) => sortedByName(withTarballs(versions, index))
  const root = readManifest(repository)
  const skeleton = readManifest(join(repository, STARTER_FOLDER))
  const { start = '', dev = '', test = '', lint = '', format = '' } = root.scripts ?? {}
  const ofPlugins = plugins.map((plugin) =>
    only({ ...plugin.peerDependencies, ...plugin.dependencies }, isFramework),
  )
  const dependencies = vendored(Object.assign({}, ...ofPlugins, root.dependencies, skeleton.dependencies))
  const tools = { ...only(root.devDependencies, (name) => TOOLS.test(name)), ...skeleton.devDependencies }

  return {
    name: 'app',
    version: '0.1.0',
    private: true,
    workspaces: ['plugins/*'],
    type: 'module',
    scripts: {
      prestart: INSTALL_IF_NEW,
      start,
      predev: INSTALL_IF_NEW,
      dev,
      pretest: INSTALL_IF_NEW,
      test,
      build: 'atomic build',
      typecheck: 'tsc --noEmit',
      lint,
      format,
    },
    dependencies,
    devDependencies: only(vendored(tools), (name) => !(name in dependencies)),
    engines: root.engines,
  }
}

/**
 * A plugin gets the framework from the application, and needs no tools for the tests it came without.
 * @param {Manifest} manifest
 * @returns {Manifest}
 */
export function pluginManifest({ dependencies, devDependencies, peerDependencies: _peers, ...rest }) {
  const kept = {
    dependencies: only(dependencies, (name) => !isFramework(name)),
    devDependencies: only(devDependencies, (name) => name.startsWith('@types/')),
  }
  return {
    ...rest,
    ...Object.fromEntries(Object.entries(kept).filter(([, list]) => Object.keys(list).length > 0)),
  }
}

/** @param {string} name */
function isFramework(name) {
  return name.startsWith(SCOPE)
}

/** @param {Versions | undefined} versions @param {(name: string) => boolean} wanted */
function only(versions, wanted) {
  return Object.fromEntries(Object.entries(versions ?? {}).filter(([name]) => wanted(name)))
}
