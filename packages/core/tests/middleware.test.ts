import { defineMiddleware } from '@atomicjs/core'
import express from 'express'
import fc from 'fast-check'
import { bootApp, serveApp } from '../../../tests/support/app.ts'

const secret = (_req, res) => res.send('secret')
const deny = (_req, res) => res.status(401).end()

test('order: global, beforeRoute, pattern, mounted, route', async () => {
  const mark = (name) => (_req, res, next) => (res.append('X-Seen', name), next())
  const { client } = await serveApp((app) => {
    app.router.route('GET /a/@id', (req, res) => res.json(req.params), [mark('route')])
    app.express.use('/a', mark('mounted'))
    app.router
      .forRoute('/a/*', [mark('pattern')])
      .beforeRoute(mark('before'))
      .use(mark('global'))
  })
  expect(await client.get('/a/1')).toMatchObject({
    text: '{"id":"1"}',
    headers: { 'x-seen': 'global, before, pattern, mounted, route' },
  })
})

test('a class gets its parameters, and continues only on true', async () => {
  class Store {
    constructor(readonly verdict: string) {}
    async handle(_req, res) {
      if (this.verdict === 'redirect') res.redirect('/login')
      return { open: true, banned: false, redirect: false }[this.verdict]
    }
  }
  const verdicts = ['open', 'banned', 'redirect', 'forgotten']
  const { client } = await serveApp(({ router }) => {
    router.alias('store', Store)
    for (const verdict of verdicts) router.route(`GET /${verdict}`, secret, [`store:${verdict}`])
  })
  const responses = await Promise.all(verdicts.map((verdict) => client.get(`/${verdict}`)))
  expect(responses.map(({ status }) => status)).toEqual([200, 403, 302, 403])
})

test('a factory gets its parameters, and a plain function refuses any', async () => {
  const { client } = await serveApp(({ router }) => {
    router.alias(
      'echo',
      defineMiddleware(
        (...given) =>
          (_req, res) =>
            res.json(given),
      ),
    )
    router.route('GET /', secret, ['echo:a, b:c'])
  })
  expect((await client.get('/')).json).toEqual(['a', 'b:c'])
  const { router } = await bootApp()
  expect(() => router.alias('plain', deny).resolve('plain:x')).toThrow('takes no parameters')
})

describe('a guard on /admin/*', () => {
  const serve = (guarded: boolean) =>
    serveApp((app) => {
      if (guarded) app.router.forRoute('/admin/*', [deny]).forRoute('/posts/@id/edit', [deny])
      for (const path of [
        '/admin',
        '/admin/users',
        '/admin/users/@id',
        '/admin/files/*',
        '/posts/@id/edit',
      ]) {
        app.router.route(`GET ${path}`, secret)
      }
      app.router.route('GET /administrator', (_req, res) => res.send('public'))
      app.express.use('/admin/tools', express.Router().get('/run', secret))
    })

  test.each([
    '/admin',
    '/admin/',
    '/ADMIN/Users',
    '/%61dmin/users',
    '/admin/users/',
    '/admin/users?x=/',
    '/admin/users#x',
    '/admin/users/..',
    '/admin/users/%2e%2e%2f%2e%2e%2f',
    '/admin/files/../../x',
    'http://example.com/admin/users',
    '/Admin/Tools/run/',
    '/posts/%2F/edit',
    '/posts/a%2Fb/edit',
    '/posts/../edit',
  ])('holds for %s', async (path) => {
    expect((await (await serve(false)).client.get(path)).text).toBe('secret')
    expect((await (await serve(true)).client.get(path)).status).toBe(401)
  })

  test('leaves /administrator alone', async () => {
    expect((await (await serve(true)).client.get('/administrator')).text).toBe('public')
  })

  test('holds for any respelling', async () => {
    const { client } = await serve(true)
    const spell = (character) =>
      fc.oneof(
        { weight: 6, arbitrary: fc.constantFrom(character, character.toUpperCase()) },
        fc.constant(`%${character.charCodeAt(0).toString(16)}`),
        character === '/' ? fc.constantFrom('//', '/./', '/x/../', '\\', '/;') : fc.constant(character),
      )
    const path = fc
      .constantFrom('admin/users', 'admin/users/1', 'admin/tools/run', 'posts/1/edit')
      .chain((route) =>
        fc.tuple(
          fc.constantFrom('/', '//'),
          ...route.split('').map(spell),
          fc.constantFrom('', '/', '#', '?', ';a'),
        ),
      )
    await fc.assert(
      fc.asyncProperty(path, async (parts) => (await client.get(parts.join(''))).text !== 'secret'),
      { seed: 20261220, numRuns: 400 },
    )
  })

  test('sees the path that global middleware rewrote', async () => {
    const { app, client } = await serve(true)
    app.router.use((req, _res, next) => ((req.url = req.url.replace(/^\/fr/, '')), next()))
    expect((await client.get('/fr/admin/users')).status).toBe(401)
  })
})

describe('inside a group', () => {
  const legacy = () => express.Router().get('/report', secret)
  const pass = (req, res, next) => (req.query.pass ? next() : deny(req, res))

  test("what is mounted gets the group's prefix and middleware", async () => {
    const { client } = await serveApp(({ router }) => {
      router.group({ prefix: '/teams/@team', middleware: ['pass'] }, () => void router.use('/old', legacy()))
      router.group({ prefix: '/staff', middleware: [pass] }, () => void router.use(legacy()))
      router.alias('pass', pass)
    })
    const paths = ['/teams/1/old/report', '/staff/report', '/report']
    const statuses = (query) =>
      Promise.all(paths.map(async (path) => (await client.get(path + query)).status))
    expect(await statuses('')).toEqual([401, 401, 404])
    expect(await statuses('?pass=1')).toEqual([200, 200, 404])
  })

  test('an unknown alias is found at boot, even if the group only mounts', async () => {
    const { router } = await bootApp()
    router.group({ middleware: ['atuh'] }, () => void router.use('/old', legacy()))
    expect(() => router.compiled()).toThrow('unknown middleware "atuh"')
  })

  test.each([
    ['global middleware', (router) => router.use(deny)],
    ['a public folder', (router) => router.static('/files', '.')],
  ])('%s is refused, as the group would not hold for it', async (_, declare) => {
    const { router } = await bootApp()
    expect(() => router.group({ prefix: '/staff', middleware: [pass] }, declare)).toThrow('inside a group')
  })
})

test('router.use takes lists as Express does, and refuses what is not middleware', async () => {
  const mark = (name) => (_req, res, next) => (res.append('X-Seen', name), next())
  const { app, client } = await serveApp(({ router }) => {
    router.use([mark('a'), mark('b')]).use('/', [mark('c')])
    router.route('GET /', secret)
  })
  expect((await client.get('/')).headers['x-seen']).toBe('a, b, c')
  expect(() => app.router.use('auth')).toThrow('forRoute')
  expect(() => app.router.use(undefined)).toThrow('takes middleware functions')
})
