// Builds the package in the working directory: declarations by tsc, and the code as a few bundles.
// Node spends longer finding and linking hundreds of small modules than running them.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { keepRelativeUrls } from './build/relative-urls.js'

const TSC = fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url))
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

// Files that are loaded by path stay at that path: the exports, migrations, and whatever `entries` lists.
const exported = Object.values(manifest.exports ?? {}).flatMap(
  (target) => /^\.\/dist\/(.+)\.js$/.exec(target.default)?.[1] ?? [],
)
const migrations = existsSync('src/migrations') ? readdirSync('src/migrations') : []
const entries = [
  ...exported,
  ...migrations.map((name) => `migrations/${name.replace(/\.ts$/, '')}`),
  ...(manifest.entries ?? []),
]
// Code for the browser is served as one file, so it shares no bundle with the server's.
const forBrowser = (name) => name.startsWith('client/')
// Nor does a migration, which `migrations/publish` copies into an application.
const standsAlone = (name) => forBrowser(name) || name.startsWith('migrations/')

rmSync('dist', { recursive: true, force: true })
const { status } = spawnSync(
  process.execPath,
  [TSC, exported.length > 0 ? '--emitDeclarationOnly' : '--noEmit'],
  { stdio: 'inherit' },
)
if (status !== 0) process.exit(status ?? 1)

for (const names of [
  entries.filter((name) => !standsAlone(name)),
  ...entries.filter(standsAlone).map((name) => [name]),
]) {
  const chunks = await bundle(names, { write: true, groups: await groupsFor(names) })
  const [renamed] = chunks.flatMap(({ code }) => /\w+(?=\$\d+ = class\b)/.exec(code) ?? [])
  if (renamed)
    throw new Error(`Two classes are named ${renamed}, and the bundle would rename one. Choose a name.`)
}

async function bundle(names, { write, groups = [] }) {
  const { output } = await build({
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    platform: names.some(forBrowser) ? 'browser' : 'node',
    preserveEntrySignatures: 'strict',
    // Only the package's own files are bundled. Every library is imported from where npm installed it.
    external: (id) => !/^(\.|src\/)/.test(id) && !isAbsolute(id),
    plugins: [keepRelativeUrls],
    write,
    output: {
      dir: 'dist',
      comments: false,
      sourcemap: true,
      sourcemapExcludeSources: true,
      codeSplitting: { groups },
    },
  })
  return output.filter(({ type }) => type === 'chunk')
}

/** What an index always needs goes in one file. So does each of a binary's `bundles`, with what it imports. */
async function groupsFor(names) {
  if (names.includes('index')) {
    // An index that loads nothing later needs no group, which would only add a file.
    const draft = await bundle(names, { write: false })
    return draft.some((chunk) => chunk.isDynamicEntry) ? [{ name: 'main', tags: ['$initial'] }] : []
  }
  return Object.entries(manifest.bundles ?? {}).map(([name, files], index, all) => ({
    name,
    priority: all.length - index,
    test: (id) => files.some((file) => id === resolve('src', `${file}.ts`)),
  }))
}
