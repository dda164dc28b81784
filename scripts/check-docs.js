// Type-checks every ```ts block of the manual and the READMEs, and checks the links between pages.
// A block that starts with a path comment is compiled as if it were at that path.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const OUT = resolve('.turbo/docs')
const GLOBALS = `declare const app: import('@atomicjs/core').App
declare const router: import('@atomicjs/core').Router
declare const req: import('@atomicjs/core').Request
declare const res: import('@atomicjs/core').Response
`

const inside = (folder) => (existsSync(folder) ? readdirSync(folder).map((name) => `${folder}/${name}`) : [])
const readmes = [...inside('packages'), ...inside('plugins')].map((folder) => `${folder}/README.md`)
const pages = ['README.md', 'CONTRIBUTING.md', ...inside('docs'), ...readmes].filter(
  (page) => page.endsWith('.md') && existsSync(page),
)

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** Blank lines in front make the compiler's line numbers those of the page. */
function extractBlocks(page, text) {
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    const named = join(OUT, page, /^\/\/ ([\w./-]+\.ts)\b/.exec(code)?.[1] ?? 'example.ts')
    const file = existsSync(named) ? named.replace(/\.ts$/, `-${line}.ts`) : named
    write(file, '\n'.repeat(line) + code)
    return file
  })
}

function brokenLinks(page, text) {
  const prose = text.replace(/^```.*?^```/gms, '').replace(/`[^`\n]*`/g, '')
  return [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)[^)]*\)/g)]
    .filter(([, target]) => !existsSync(join(dirname(page), target)))
    .map(([, target]) => `${page}: the link to ${target} leads nowhere`)
}

rmSync(OUT, { recursive: true, force: true })
const texts = pages.map((page) => [page, readFileSync(page, 'utf8')])
// The tutorial builds on generated files, so its own test compiles and runs it.
const blocks = texts.flatMap(([page, text]) => (page === 'docs/tutorial.md' ? [] : extractBlocks(page, text)))
const links = texts.flatMap(([page, text]) => brokenLinks(page, text))

write(join(OUT, 'globals.d.ts'), GLOBALS)
write(
  join(OUT, 'tsconfig.json'),
  JSON.stringify({
    extends: resolve('tsconfig.base.json'),
    compilerOptions: {
      noEmit: true,
      noUnusedLocals: false,
      rewriteRelativeImportExtensions: false,
      allowImportingTsExtensions: true,
      types: ['node', 'jest'],
      rootDir: resolve('.'),
      rootDirs: [resolve('.'), ...pages.map((page) => join(OUT, page))],
    },
    files: ['globals.d.ts', ...blocks, resolve('config/providers.ts')],
  }),
)

const compiler = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--project', OUT], {
  encoding: 'utf8',
})
const report = (compiler.stdout + compiler.stderr).replace(/\.turbo\/docs\/(\S+?\.md)\/\S*?\(/g, '$1(')
console.log([...links, report || `${blocks.length} examples in ${pages.length} pages compile.`].join('\n'))
process.exitCode = compiler.status === 0 && links.length === 0 ? 0 : 1
