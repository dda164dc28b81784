import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { makeFolder } from '../../../tests/support/folder.ts'
import { fetchText, REPOSITORY, TestProject } from './project.ts'

const NO_PLUGINS = { 'config/providers.ts': 'export default { plugins: [] }\n' }

describe('plugin/make', () => {
  test('writes a plugin that runs unedited', async () => {
    const project = new TestProject(NO_PLUGINS, { tsx: true })
    expect(await project.run('plugin/make news-letter')).toMatchObject({ code: 0, stderr: '' })
    expect((await project.run('news-letter/hello')).stdout).toBe('Hello from NewsLetter.\n')
    const url = await project.start('serve', { env: { NEWS_LETTER_GREETING: 'Hi' } }).address()
    expect(await fetchText(`${url}/api/news-letter/hello`)).toBe('{"greeting":"Hi"}')
  })

  test('wrote ExamplePlugin, and overwrites nothing unless forced', async () => {
    const project = new TestProject()
    await project.run('plugin/make ExamplePlugin --no-register')
    for (const name of ['ExamplePlugin.ts', 'settings.ts', 'routes/api.ts', 'package.json']) {
      const file = `plugins/ExamplePlugin/${name}`
      expect(project.read(file)).toBe(readFileSync(`${REPOSITORY}/${file}`, 'utf8'))
    }
    project.write('plugins/ExamplePlugin/settings.ts', 'mine')
    expect((await project.run('plugin/make ExamplePlugin')).code).toBe(1)
    expect(project.read('plugins/ExamplePlugin/settings.ts')).toBe('mine')
    expect((await project.run('plugin/make ExamplePlugin --force')).stdout).toContain('Replaced')
  })

  test.each(['../Escape', '9lives', 'a b', 'Plugin', 'App'])('refuses the name %s', async (name) => {
    const project = new TestProject()
    expect((await project.run(['plugin/make', name])).code).toBe(1)
    expect(existsSync(project.path('plugins'))).toBe(false)
  })
})

const plugin = (name: string, body = '', head = '') => `${head}
  import { Plugin } from '@atomicjs/core'
  export default class extends Plugin { name = '${name}'; ${body} }`
const providers = (...names: string[]) =>
  `${names.map((name) => `import ${name} from '../plugins/${name}/index.js'`).join('\n')}
  export default { plugins: [${names.join()}] }`
const NEEDS_PAD = "requiredDependencies() { return [{ package: 'atomic-test-pad' }] }"

test('plugin/list gives the order and the state of each, although the boot would fail', async () => {
  const project = new TestProject({
    'config/providers.js': providers('Off', 'Shop', 'Pay'),
    'plugins/Off/index.js': plugin('Off', 'enabled = false'),
    'plugins/Shop/index.js': plugin('Shop', "dependsOn = ['Pay']"),
    'plugins/Pay/index.js': plugin('Pay', NEEDS_PAD),
    'plugins/Spare/index.js': 'throw new Error("must not load")',
  })
  expect(JSON.parse((await project.run('plugin/list --json', { env: { PORT: 'abc' } })).stdout)).toEqual([
    { name: 'Pay', status: 'needs atomic-test-pad', source: 'plugins/Pay', dependsOn: [] },
    { name: 'Shop', status: 'enabled', source: 'plugins/Shop', dependsOn: ['Pay'] },
    { name: 'Off', status: 'disabled', source: 'plugins/Off', dependsOn: [] },
    { name: 'Spare', status: 'not listed', source: 'plugins/Spare', dependsOn: [] },
  ])
})

describe('plugin/deps install', () => {
  // The real npm and pnpm, with a registry of one package on loopback.
  const manifest = { name: 'atomic-test-pad', version: '1.0.0' }
  const folder = makeFolder({ 'package/package.json': JSON.stringify(manifest), 'package/index.js': '' })
  const tarball = execFileSync('tar', ['-cz', 'package'], { cwd: folder })
  const registry = createServer((req, res) => {
    const dist = {
      tarball: `http://${req.headers.host}/pad.tgz`,
      shasum: createHash('sha1').update(tarball).digest('hex'),
    }
    const document = {
      ...manifest,
      'dist-tags': { latest: '1.0.0' },
      versions: { '1.0.0': { ...manifest, dist } },
      time: { '1.0.0': new Date(0) },
    }
    if (req.url === '/pad.tgz') res.end(tarball)
    else if (req.url === '/atomic-test-pad')
      res.setHeader('content-type', 'application/json').end(JSON.stringify(document))
    else res.writeHead(404).end()
  })
  beforeAll(() => new Promise<void>((resolve) => registry.listen(0, '127.0.0.1', resolve)))
  afterAll(() => registry.close().closeAllConnections())

  function shop(source: string, dependencies = {}, files = {}) {
    const home = makeFolder({
      '.npmrc': `registry=http://127.0.0.1:${(registry.address() as AddressInfo).port}/\naudit=false\nupdate-notifier=false`,
    })
    const project = new TestProject({
      'config/providers.js': providers('Shop'),
      'plugins/Shop/index.js': source,
      'plugins/Shop/package.json': JSON.stringify({ name: 'shop', type: 'module', dependencies }),
      ...files,
    })
    const env = { HOME: home, PATH: `${REPOSITORY}/node_modules/.bin:${process.env.PATH}`, CI: '1' }
    return { project, install: (name = '') => project.run(`plugin/deps install ${name}`, { env }) }
  }

  test.each([
    ['npm', {}],
    ['pnpm', { 'pnpm-lock.yaml': '' }],
  ])('adds with %s the package that the boot fails for', async (manager, files) => {
    const { project, install } = shop(plugin('Shop', NEEDS_PAD), {}, files)
    expect((await project.run('routes')).stderr).toContain('atomic plugin/deps install Shop')
    expect(await install('Shop')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Shop: ${manager} add`),
    })
    expect(project.read('plugins/Shop/package.json')).toContain('atomic-test-pad')
    expect((await project.run('routes')).code).toBe(0)
  })

  test('works when the plugin cannot even be imported, and the build finds the package too', async () => {
    const source = plugin('Shop', '', "import 'atomic-test-pad'")
    const { project, install } = shop(source, { 'atomic-test-pad': '^1.0.0' })
    expect((await project.run('routes')).code).toBe(1)
    expect((await install()).code).toBe(0)
    expect((await project.run('routes')).code).toBe(0)

    project.write('config/forces-the-build.ts', '')
    project.write('dist/config/providers.js', providers('Shop'))
    project.write('dist/plugins/Shop/index.js', `${source}; console.log('built')`)
    expect(await project.run('routes')).toMatchObject({ code: 0, stdout: expect.stringContaining('built') })
  })

  test('fails clearly for an unknown package or plugin', async () => {
    const { install } = shop(plugin('Shop'), { 'atomic-test-absent': '1.0.0' })
    expect(await install()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('could not be installed'),
    })
    expect((await install('Shpo')).stderr).toBe('There is no plugin "Shpo". Did you mean Shop?\n')
  })
})
