import { execFileSync } from 'node:child_process'
import { Plugin } from '@atomicjs/core'
import { jest } from '@jest/globals'
import fc from 'fast-check'
import { makeFolder } from '../../../tests/support/folder.ts'
import { KEYS, bootApp, logLines, newApp, serveApp } from '../../../tests/support/app.ts'
import { checkRuntime } from '../src/boot/preflight.ts'

const routeFile = (path) => `export default (router) => router.route('GET ${path}', (req, res) => res.end())`

function recorder(seen: string[], name: string, core: boolean) {
  const plugin: any = new (class extends Plugin {
    name = name
    core = core
  })()
  const methods = [
    'registerLocales',
    'registerLocaleHrefs',
    'register',
    'boot',
    'initSession',
    'openConnections',
    'registerUserProvider',
    'shutdown',
  ]
  for (const method of core ? methods : ['register', 'boot', 'shutdown'])
    plugin[method] = () => seen.push(`${name}.${method}`)
  return plugin
}

test('the chain runs its phases and hooks in order, core plugins first', async () => {
  const seen = []
  const app = newApp({ plugins: [recorder(seen, 'user', false), recorder(seen, 'core', true)] })
  const hooks = [
    'config_loaded',
    'core_ready',
    'plugins_loaded',
    'routes_registered',
    'app_bootstrapped',
    'before_server_start',
    'shutdown',
  ]
  for (const hook of hooks) app.hooks.addAction(hook, async (given) => given === app && seen.push(hook))
  await app.boot()
  await app.listen()
  await Promise.all([app.shutdown(), app.shutdown()])

  expect(seen.join(' ')).toBe(
    'config_loaded core.registerLocales core.registerLocaleHrefs core.register core_ready user.register core.boot ' +
      'user.boot plugins_loaded routes_registered core.initSession core.openConnections core.registerUserProvider ' +
      'app_bootstrapped before_server_start shutdown user.shutdown core.shutdown',
  )
})

test('a step that is left out does not happen, and is warned of if a plugin needs it', async () => {
  const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true)
  const seen = []
  const app = newApp({ plugins: [recorder(seen, 'Shop', true)], files: { 'routes/web.ts': routeFile('/') } })
  await app.configLoaded().registerLogger().openConnections().appBootstrapped()
  const printed = stderr.mock.calls.join('')
  stderr.mockRestore()

  expect([seen, app.router.all()]).toEqual([['Shop.openConnections'], []])
  const warning = /leaves out initSession\(\), which is needed by Shop.*CSRF protection is off/
  for (const text of [printed, JSON.stringify(logLines(app)), app.bootWarnings.join()])
    expect(text).toMatch(warning)
  expect(printed).not.toMatch(/openConnections|prefly/)
})

test('the steps run in one order, whatever order they are written in', async () => {
  const steps =
    `configLoaded registerLogger registerExceptionHandler prefly registerLocales registerLocaleHrefs
    registerUnloadHandler registerMiddleware registerCorePlugins registerPlugins registerRoutes initSession
    openConnections registerUserProvider`.split(/\s+/)
  const run = async (order) => {
    const seen = []
    const app = newApp({ plugins: [recorder(seen, 'core', true), recorder(seen, 'user', false)] })
    for (const step of order) app[step]()
    await app.appBootstrapped()
    expect(app.bootWarnings).toEqual([])
    await app.shutdown()
    return seen
  }
  const expected = await run(steps)
  for (const order of fc.sample(fc.shuffledSubarray(steps, { minLength: 14 }), { seed: 7, numRuns: 10 }))
    expect(await run(order)).toEqual(expected)
})

test('the chain needs the config, and takes no step once it has run', async () => {
  await expect(newApp().registerLogger().appBootstrapped()).rejects.toThrow('lacks configLoaded()')
  const app = await newApp().configLoaded().appBootstrapped()
  expect(() => app.initSession()).toThrow('call it before appBootstrapped()')
})

test('route files load by type, and commands only for the command line', async () => {
  const files = {
    'routes/web.ts': routeFile('/web'),
    'routes/web.error.ts': routeFile('/error/404'),
    'routes/api.js': routeFile('/api/x'),
    'routes/other.ts': routeFile('/never'),
    'routes/cli.ts': "export default (commands) => commands.add({ name: 'greet:all', about: '', run() {} })",
  }
  const web = await bootApp({ files })
  expect(web.router.all().map(({ path }) => path)).toEqual(['/web', '/error/404', '/api/x'])
  expect(web.commands.all()).toEqual([])
  expect((await bootApp({ files, mode: 'cli' })).commands.get('greet/all')).toBeDefined()
})

test("the spec's keys are in the hive, and config warnings in the log", async () => {
  const app = await bootApp({
    env: { DEBUG_MODE: 'true', DOMAIN: 'https://example.com/' },
    files: { 'config/odd.ts': 'export default 1' },
  })
  expect(app.config.all()).toMatchObject({
    DEBUG: 3,
    LOGS: app.paths.logs,
    DUMPS: app.paths.dumps,
    ONERROR: expect.any(Function),
  })
  expect(app.url).toBe('https://example.com')
  expect(logLines(app)).toMatchObject([{ level: 'warn', message: expect.stringContaining('config/odd.ts') }])
})

test('providers and middleware load whatever ATOMIC_LOADER says', async () => {
  const files = {
    'config/providers.ts':
      "import { Plugin } from '@atomicjs/core'; export default { plugins: [class extends Plugin { name = 'Listed' }] }",
    'config/middleware.ts': 'export default { pass: (req, res, next) => next() }',
    'config/app.ts': "export default { name: 'From a file' }",
  }
  const app = await bootApp({ files, env: { ATOMIC_LOADER: 'env' } })
  expect([app.plugins.has('Listed'), app.config.get('APP_NAME')]).toEqual([true, 'Atomic'])
  expect(app.router.resolve('pass')).toEqual(expect.any(Function))
})

test.each([
  [
    'unwritable storage',
    { env: { STORAGE_PATH: 'package.json/storage' } },
    /^Cannot write to .*set STORAGE_PATH to one\.$/,
  ],
  [
    'production without keys',
    { env: { APP_ENV: 'production', APP_KEY: '' } },
    /needs APP_KEY; run "atomic init\/key"/,
  ],
  [
    'bad settings',
    { env: { PORT: 'http', TRUST_PROXY: '10.0.0.0/99', APP_KEY: 'short' } },
    /3 problems[^]*APP_KEY is \*+[^]*PORT[^]*TRUST_PROXY/,
  ],
  [
    'a route file with no function',
    { files: { 'routes/web.ts': 'export {}' } },
    /routes\/web\.ts exports no function/,
  ],
  [
    'an unknown alias',
    { files: { 'routes/web.ts': "export default (router) => router.forRoute('/admin/*', ['atuh'])" } },
    /^The pattern \/admin\/\* uses the unknown middleware "atuh"; add it to config\/middleware\.ts or use one of signed\.$/,
  ],
])('%s stops the boot with what to do', async (_, options, message) => {
  await expect(bootApp(options)).rejects.toThrow(message)
})

test('a taken port is explained', async () => {
  const port = Number(new URL((await serveApp()).url).port)
  await expect((await bootApp()).listen({ port })).rejects.toThrow(
    `Port ${port} is already in use; stop the program`,
  )
})

test('a failed listen can be retried, whatever failed', async () => {
  const port = Number(new URL((await serveApp()).url).port)
  const app = await bootApp()
  const seen = []
  const failOnce = (name) => () => {
    if (seen.push(name) === seen.indexOf(name) + 1) throw new Error(`${name} failed`)
  }
  app.router.route('GET /', (_req, res) => res.send('up'))
  app.hooks.addAction('before_server_start', failOnce('hook'))
  app.background.set('first', { start: () => seen.push('first'), stop() {} })
  app.background.set('second', { start: failOnce('second'), stop() {} })

  await expect(app.listen()).rejects.toThrow('hook failed')
  await expect(app.listen({ port })).rejects.toThrow('already in use')
  await expect(app.listen({ withWorkers: true })).rejects.toThrow('second failed')
  expect(await (await fetch(await app.listen({ withWorkers: true }))).text()).toBe('up')
  expect(seen).toEqual(['hook', 'hook', 'first', 'second', 'second'])
  await expect(app.listen()).rejects.toThrow('already listening')
})

test('APP_ENV=production also tells libraries, through NODE_ENV', () => {
  const program = `const app = await new (await import('${new URL('../dist/index.js', import.meta.url).href}')).App().boot()
    console.log(process.env.NODE_ENV)
    await app.shutdown()`
  const run = (env) =>
    String(
      execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: makeFolder(), env }),
    ).trim()
  expect([run({ ...KEYS, APP_ENV: 'production' }), run({})]).toEqual(['production', 'undefined'])
})

test('an old or cut-down Node is refused', () => {
  expect(() => checkRuntime({ ...process.versions, node: '20.18.3' })).toThrow('does not run on Node 20.18.3')
  expect(() => checkRuntime({ ...process.versions, icu: undefined })).toThrow('without ICU')
})

test('a failed boot shuts down the plugins that had registered', async () => {
  const seen = []
  const files = { 'routes/web.ts': 'throw new Error("typo")' }
  await expect(bootApp({ files, plugins: [recorder(seen, 'user', false)] })).rejects.toThrow('typo')
  expect(seen.at(-1)).toBe('user.shutdown')
})

test('two applications in one process share nothing', async () => {
  const serve = (name) =>
    serveApp(
      (app) =>
        app.router.route('GET /', (req, res) =>
          res.json([req.hive.get('APP_NAME'), (req as any).own ?? null]),
        ),
      {
        env: { APP_NAME: name },
      },
    )
  const [one, two] = [await serve('One'), await serve('Two')]
  one.app.extendRequest('own' as any, () => 'of one')
  expect([(await one.client.get('/')).json, (await two.client.get('/')).json]).toEqual([
    ['One', 'of one'],
    ['Two', null],
  ])
})
