import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { CachePlugin } from '@atomicjs/cache'
import { App } from '@atomicjs/core'
import { packageManagerOf } from '@atomicjs/core/internal'
import { DatabasePlugin } from '@atomicjs/database'
import { makeFolder } from '../../../tests/support/folder.ts'
import { packageManagerOf as managerForUpgrade } from '../../create-atomic-app/src/package-managers.js'
import { indexPackages } from '../../create-atomic-app/src/vendor.js'
import { makeTarball } from '../../create-atomic-app/tests/tarball.ts'
import { availableFeatures, availablePackages, resolveFeatures } from '../src/features/available.ts'
import { parseDeclaration } from '../src/features/declaration.ts'
import { setVariables } from '../src/features/variables.ts'
import { REPOSITORY, TestProject } from './project.ts'

const PROVIDERS = '// Mine.\nexport default {\n  plugins: [\n    // none yet\n  ],\n}\n'
const OFFLINE = { npm_config_offline: 'true' }

describe('a vendored package', () => {
  const charts = {
    about: 'Draws charts.',
    requires: ['palette'],
    plugin: 'ChartsPlugin',
    files: { 'config/charts.js': 'stubs/config.js', '{app}/charts/first.js': 'stubs/first.js' },
    scripts: { charts: 'draw' },
    env: { CHARTS_SIZE: 'large', CHARTS_TOKEN: '' },
    next: 'Now draw.',
  }

  /** A stand-alone application with real tarballs, which npm installs with no registry. */
  function standAlone(files = {}, feature: object = charts) {
    const index = {
      '@atomicjs/charts': {
        file: 'charts.tgz',
        needs: ['@atomicjs/canvas'],
        atomic: { features: { charts: feature } },
      },
      '@atomicjs/canvas': {
        file: 'canvas.tgz',
        needs: [],
        atomic: { features: { palette: { about: 'Colours.', env: { PALETTE: 'warm' } } } },
      },
    }
    const project = new TestProject({
      'package.json': JSON.stringify(
        { type: 'module', atomic: { folder: 'app' }, devDependencies: { tool: 'file:vendor/tool.tgz' } },
        null,
        '\t',
      ),
      'config/providers.js': PROVIDERS,
      '.env.example': 'APP_KEY=',
      'vendor/packages.lock': JSON.stringify(index),
      'vendor/tool.tgz': makeTarball({ name: 'tool', version: '1.0.0' }),
      'vendor/canvas.tgz': makeTarball({ name: '@atomicjs/canvas', version: '1.0.0' }),
      'vendor/charts.tgz': makeTarball(
        { name: '@atomicjs/charts', version: '1.0.0', dependencies: { '@atomicjs/canvas': '^1.0.0' } },
        { 'stubs/config.js': 'export default {}', 'stubs/first.js': '// first' },
      ),
      ...files,
    })
    rmSync(project.path('node_modules'), { recursive: true })
    return project
  }

  const contentsOf = (project: TestProject) =>
    execFileSync(
      'sh',
      ['-c', 'find . -name node_modules -prune -o -name storage -prune -o -type f -exec cksum {} + | sort'],
      {
        cwd: project.root,
        encoding: 'utf8',
      },
    )

  test('is installed and wired with what it requires, and a second run changes nothing', async () => {
    const project = standAlone({ 'config/charts.js': '// my own', '.env': 'PALETTE=warm\n' })
    const { code, stdout, stderr } = await project.run('add charts', {
      env: { ...OFFLINE, NODE_ENV: 'production' },
    })
    expect(code).toBe(0)
    expect(stdout.match(/^(Added|Created|Updated|Set|Now) .*/gm)).toEqual([
      'Added @atomicjs/canvas to the dependencies of package.json',
      'Added @atomicjs/charts to the dependencies of package.json',
      'Added charts to the scripts of package.json',
      'Added PALETTE to .env.example',
      'Created app/charts/first.js',
      'Updated config/providers.js',
      'Set CHARTS_SIZE=large in .env',
      'Added CHARTS_SIZE to .env.example',
      'Set CHARTS_TOKEN= in .env',
      'Added CHARTS_TOKEN to .env.example',
      'Now draw.',
    ])
    expect(stderr).toBe('')
    expect(project.read('config/providers.js')).toBe(
      `import { ChartsPlugin } from '@atomicjs/charts'\n${PROVIDERS.replace('  ],', '    ChartsPlugin,\n  ],')}`,
    )
    expect(project.read('config/charts.js')).toBe('// my own')
    expect(project.read('package.json')).toContain('\n\t\t"@atomicjs/charts": "file:vendor/charts.tgz"')
    expect(readdirSync(project.path('node_modules'))).toContain('tool')

    const before = contentsOf(project)
    expect((await project.run('add charts')).stdout).toBe(
      'Nothing was changed: the application has charts already.\n',
    )
    expect(contentsOf(project)).toBe(before)
  })

  test.each([
    ['an install that fails', { 'vendor/charts.tgz': 'broken' }, charts, 'could not be installed'],
    [
      'a pnpm application with no override',
      { 'pnpm-workspace.yaml': '' },
      charts,
      'would look for @atomicjs/canvas in the registry',
    ],
    [
      'a file outside the application',
      {},
      { ...charts, files: { '../x': 'stubs/first.js' } },
      'declares the feature charts wrongly',
    ],
    ['a dependency with no range', {}, { ...charts, dependencies: ['d3'] }, 'must be a peer dependency'],
    ['an unknown requirement', {}, { ...charts, requires: ['palete'] }, 'Did you mean palette?'],
  ])('%s changes nothing', async (_, files, feature, message) => {
    const project = standAlone(files, feature)
    const before = contentsOf(project)
    expect(await project.run('add charts', { env: OFFLINE })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    })
    expect(contentsOf(project)).toBe(before)
  })
})

describe("a feature's variables", () => {
  const { features } = JSON.parse(
    readFileSync(join(REPOSITORY, 'packages/database/package.json'), 'utf8'),
  ).atomic

  async function add(name: string, env: string, config = {}) {
    const root = makeFolder({ '.env': env })
    const app = await new App({ root, env: {}, mode: 'cli', config, plugins: [DatabasePlugin, CachePlugin] })
      .configLoaded()
      .appBootstrapped()
    const warnings: string[] = []
    const terminal = { line: () => {}, warn: (text: string) => warnings.push(text) }
    const feature = { ...parseDeclaration(features[name], name, ''), name }
    const { complete } = await setVariables(feature, { root, app }, terminal)
    await app.shutdown()
    return {
      complete,
      warning: warnings.join(),
      added: readFileSync(join(root, '.env'), 'utf8').slice(env.length),
    }
  }

  test('are all left unset, with what to set, if one conflicts', async () => {
    expect(await add('postgres', 'DB_DRIVER=sqlite\n')).toEqual({
      complete: false,
      added: '',
      warning: `None of the variables of postgres was set, as they conflict with your settings:
  DB_DRIVER has another value in .env.
To switch, set these in .env:
  DB_DRIVER=postgres
  DB_DATABASE=atomic
  DB_USERNAME=
  DB_PASSWORD=`,
    })
  })

  test.each([
    ['postgres', 'DB_DATABASE=secret.sqlite\n', {}, 'DB_DATABASE has another value in .env'],
    ['postgres', 'DATABASE_URL=mysql://me:secret@localhost/shop\n', {}, 'DATABASE_URL in .env wins'],
    [
      'postgres',
      '',
      { database: { driver: 'mysql', database: 'secret' } },
      'DB_DRIVER has another value in config/database.ts',
    ],
    ['redis', '', { cache: { driver: 'file' } }, 'CACHE_DRIVER has another value in config/cache.ts'],
    ['redis', 'SESSION_DRIVER=file\n', {}, 'SESSION_DRIVER has another value in .env'],
  ])('of %s conflict with %j and %j', async (name, env, config, reason) => {
    const result = await add(name, env, config)
    expect(result).toEqual({ complete: false, added: '', warning: expect.stringContaining(reason) })
    expect(result.warning).not.toContain('secret')
  })

  test.each([
    [
      'postgres',
      '',
      { database: { driver: 'sqlite' } },
      'DB_DRIVER=postgres DB_DATABASE=atomic DB_USERNAME= DB_PASSWORD=',
    ],
    ['postgres', 'DB_DRIVER=postgres\nDB_DATABASE=shop\nDB_USERNAME=me\n', {}, 'DB_PASSWORD='],
    ['postgres', 'DATABASE_URL=postgresql://localhost/shop\n', {}, ''],
    ['mysql', '', { database: { driver: 'mysql', database: 'shop', username: 'me' } }, 'DB_PASSWORD='],
    [
      'redis',
      'REDIS_URL=redis://localhost\nCACHE_DRIVER=redis\n',
      {},
      'SESSION_DRIVER=redis QUEUE_DRIVER=redis MUTEX_DRIVER=redis',
    ],
  ])('of %s fill in only what %j and %j lack', async (name, env, config, expected) => {
    const { complete, added } = await add(name, env, config)
    expect([complete, added.trim().replaceAll('\n', ' ')]).toEqual([true, expected])
  })
})

describe('a plugin under plugins/', () => {
  const plugin = (name: string) =>
    `import { Plugin } from '@atomicjs/core'\nexport class ${name} extends Plugin { name = '${name}' }`
  const withProviders = (text: string) =>
    new TestProject({
      'config/providers.js': text,
      'plugins/RssReader/RssReader.js': plugin('RssReader'),
      'plugins/Shop/Shop.js': plugin('Shop'),
    })

  test('is listed with others in one run, also when only its import was left', async () => {
    const project = withProviders(
      `import { Shop } from '../plugins/Shop/Shop.js'\n${PROVIDERS.replace('none yet', 'Shop,')}`,
    )
    expect((await project.run('add rss-reader Shop')).code).toBe(0)
    expect(JSON.parse((await project.run('plugin/list --json')).stdout)).toMatchObject([
      { name: 'RssReader', status: 'enabled' },
      { name: 'Shop', status: 'enabled' },
    ])
  })

  test('is listed in a CRLF file, which the formatter leaves CRLF', async () => {
    const project = new TestProject({
      'config/providers.ts': PROVIDERS.replaceAll('\n', '\r\n'),
      'plugins/Shop/Shop.js': plugin('Shop'),
    })
    project.link('node_modules/.bin')
    project.link('node_modules/oxfmt')
    expect((await project.run('add shop')).code).toBe(0)
    // The semicolon shows that the formatter ran.
    expect(project.read('config/providers.ts')).toMatch(/^import \{ Shop \}.*;\r\n(.*\r\n)+$/)
  })

  test('fails with the step to take when the list has a shape that it cannot edit', async () => {
    const text = 'const plugins = []\nexport default { plugins }'
    const project = withProviders(text)
    expect(await project.run('add shop')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('and list Shop'),
    })
    expect(project.read('config/providers.js')).toBe(text)
  })
})

test.each([
  [[], 'npm'],
  [['bun.lock'], 'bun'],
  [['package-lock.json', 'bun.lockb'], 'bun'],
  [['yarn.lock'], 'yarn'],
  [['yarn.lock', 'pnpm-workspace.yaml'], 'pnpm'],
])('with %j, both adding and upgrading use %s', (files, name) => {
  const root = makeFolder(Object.fromEntries(files.map((file) => [file, ''])))
  expect([packageManagerOf(root).install[0], managerForUpgrade(root)]).toEqual([name, name])
})

test("an application's own command named add still runs", async () => {
  const project = new TestProject({
    'routes/cli.js':
      "export default (commands) => commands.add({ name: 'add', about: 'Mine.', run: () => console.log('mine') })",
  })
  expect((await project.run('add')).stdout).toBe('mine\n')
})

test("each of the repository's features names a plugin, peers, files and features that exist", async () => {
  const index = indexPackages(REPOSITORY)
  const features = availableFeatures(REPOSITORY, availablePackages(REPOSITORY))
  expect(features.map(({ name }) => name)).toEqual(expect.arrayContaining(['postgres', 'queue', 'telegram']))
  for (const { name, source, plugin, dependencies, devDependencies, files } of features) {
    const module = await import(source in index ? source : join(REPOSITORY, source))
    const wrong = [
      ...[plugin ?? []].flat().filter((each) => !(each in module)),
      ...[...dependencies, ...devDependencies].filter((each) => !index[source].peerDependencies?.[each]),
      ...Object.values(files).filter(
        (file) => !existsSync(join(REPOSITORY, 'packages', basename(source), file)),
      ),
    ]
    expect([resolveFeatures([name], features).at(-1).name, wrong]).toEqual([name, []])
  }
})
