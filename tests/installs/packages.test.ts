import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { makeFolder } from '../support/folder.ts'
import { pack, REPOSITORY, sh } from './npm.ts'

const MINUTES = 60_000
const NAMES = readdirSync(join(REPOSITORY, 'packages')).filter((name) => name !== 'create-atomic-app')
/** What each script in fixtures/ prints. */
const OUTPUTS = {
  config: '{ port: 8080 }',
  errors: '{"error":{"status":"404 Not Found","code":404,',
  theme: '<p>A &amp; B</p>',
  session: '1 2',
  auth: 'true false',
  cache: 'first first',
  queue: 'sent to ada@example.com',
  scheduler: 'the report ran',
}

let tarballs: Map<string, string>
beforeAll(async () => {
  tarballs = await pack("--filter './packages/*' --filter '!create-atomic-app'")
}, MINUTES)

const quoted = (names: string[]) => names.map((name) => `"${tarballs.get(name)}"`).join(' ')

test.each([
  ['config', ['@atomicjs', 'zod']],
  ['errors', ['@atomicjs']],
])('%s brings no database, Redis or Express', async (name, expected) => {
  const folder = makeFolder()
  await sh(folder, `npm install ${quoted([name])}`)
  expect(readdirSync(join(folder, 'node_modules')).filter((each) => !each.startsWith('.'))).toEqual(expected)
})

describe('installed with npm into an empty folder', () => {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    outDir: 'compiled',
  }
  const everything = NAMES.filter((name) => name !== 'cli').map((name) => `import '@atomicjs/${name}'`)
  const folder = makeFolder({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'everything.ts': everything.join('\n'),
  })

  beforeAll(async () => {
    const { devDependencies } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'))
    const tools = ['express', 'typescript', '@types/node'].map((name) => `"${name}@${devDependencies[name]}"`)
    await sh(folder, `npm install ${quoted(NAMES)} ${tools.join(' ')}`)
    for (const file of readdirSync(new URL('fixtures', import.meta.url))) {
      const source = new URL(`fixtures/${file}`, import.meta.url)
      for (const copy of [file, file.replace(/ts$/, 'js')]) cpSync(source, join(folder, copy))
    }
  }, 4 * MINUTES)

  function librariesImportedBy(name: string, files = /\.js$/) {
    const dist = join(folder, 'node_modules/@atomicjs', name, 'dist')
    return readdirSync(dist, { recursive: true, encoding: 'utf8' })
      .filter((file) => files.test(file))
      .flatMap((file) => importsOf(readFileSync(join(dist, file), 'utf8')))
  }

  test.each(NAMES)('%s has its entry points and README, and declares what it imports', (name) => {
    const root = join(folder, 'node_modules/@atomicjs', name)
    const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
    const entries = Object.values<string>(manifest.bin ?? manifest.exports['.'])
    expect([...entries, 'README.md'].filter((file) => !existsSync(join(root, file)))).toEqual([])

    const declared = { ...manifest.dependencies, ...manifest.peerDependencies }
    const imported = librariesImportedBy(name, /\.(js|d\.ts)$/)
    const undeclared = imported.filter((each) => !(each in declared || `@types/${each}` in declared))
    expect([...new Set(undeclared)]).toEqual([])
  })

  test("every package's declarations compile under strict TypeScript, and it loads", async () => {
    await sh(folder, 'node_modules/.bin/tsc')
    expect(await sh(folder, 'node compiled/everything.js && node_modules/.bin/atomic version')).toMatch(
      /^Atomic \d/,
    )
  })

  test("the framework's zod works with the application's own, in both directions and other languages", async () => {
    expect(await sh(folder, 'node compiled/own-zod.js')).toBe('true true Ada\nНеправильні вхідні дані\n')
  })

  test.each([
    ['config', 'zod'],
    ['core', 'find-my-way'],
    ['core', '@noble/ciphers'],
  ])('%s runs the installed copy of %s, which a user can update', (name, library) => {
    expect(librariesImportedBy(name)).toContain(library)
  })

  test.each(Object.entries(OUTPUTS))(
    '%s runs on its own, from JavaScript and TypeScript',
    async (name, output) => {
      expect(await sh(folder, `node ${name}.js`)).toContain(output)
      expect(await sh(folder, `node compiled/${name}.js`)).toContain(output)
    },
  )
})

/** Package names, leaving out template literals, where generators keep the code they write. */
function importsOf(code: string) {
  const head = code.replace(/^\s*(\/\/|\/?\*).*$/gm, '').replace(/`(?:\\[^]|[^`\\])*`/g, '')
  return [
    ...head.matchAll(/(?:^(?:import|export) (?:[^'"\n]* from )?|\bimport\()['"]((?:@[\w-]+\/)?\w[\w.:-]*)/gm),
  ]
    .map(([, name]) => name!)
    .filter((name) => !isBuiltin(name))
}
