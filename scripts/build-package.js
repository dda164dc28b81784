// Builds the package in the working directory: declarations by tsc, and the code as a few bundles.
// Node spends longer finding and linking hundreds of small modules than running them.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { isAbsolute, posix, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'

const TSC = fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url))
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

// Files that are loaded by path keep theirs: the exports, migrations, and whatever `entries` lists.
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

/** `new URL(path, import.meta.url)` goes on meaning what it does in the source, whichever bundle it ends up in. */
const keepRelativeUrls = {
  name: 'keep-relative-urls',
  transform(code, id) {
    if (!code.includes('import.meta')) return null
    const folder = posix.dirname(relative('src', id).split(sep).join('/'))
    const marked = relativeUrlsIn(this.parse(code, { lang: 'ts' })).reduceRight(
      (text, { start, end, value }) =>
        `${text.slice(0, start)}"dist:${posix.join(folder, value)}"${text.slice(end)}`,
      code,
    )
    return { code: marked, map: null }
  },
  renderChunk(code, { fileName }) {
    const up = '../'.repeat(fileName.split('/').length - 1)
    return { code: code.replaceAll('new URL("dist:', `new URL("${up}`), map: null }
  },
}

/** From the syntax tree, since generators hold the same call as text. */
function relativeUrlsIn(node) {
  if (typeof node !== 'object' || node === null) return []
  const isRelativeUrl = node.callee?.name === 'URL' && node.arguments[1]?.object?.type === 'MetaProperty'
  return isRelativeUrl ? [node.arguments[0]] : Object.values(node).flatMap(relativeUrlsIn)
}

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
  await build({
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    external: (id) => !/^(\.|src\/)/.test(id) && !isAbsolute(id),
    platform: names.some(forBrowser) ? 'browser' : 'node',
    preserveEntrySignatures: 'strict',
    plugins: [keepRelativeUrls],
    output: {
      dir: 'dist',
      comments: false,
      keepNames: true,
      sourcemap: true,
      sourcemapExcludeSources: true,
      // What the index always needs goes in one file. The binary keeps its own apart, for `atomic version`.
      ...(names.includes('index') && { codeSplitting: { groups: [{ name: 'main', tags: ['$initial'] }] } }),
    },
  })
}
