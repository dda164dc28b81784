import express from 'express'
import fc from 'fast-check'
import { serveApp } from '../../../tests/support/app.ts'

const secret = (_req, res) => res.send('secret')
const deny = (_req, res) => res.status(401).end()
const rewrite = (from, to) => (req, _res, next) => ((req.url = req.url.replace(from, to)), next())

describe('a guard that is mounted on a path', () => {
  const ROUTES = [
    '/staff/report',
    '/kiosk/v1.2/@id',
    "/o'neil/a",
    '/новини/a',
    '/teams/@team/keys',
    '/pages/@name',
  ]
  const GUARDED = ['/staff', '/kiosk/v1.2', "/o'neil", '/новини', '/teams/:team/keys', '/pages/drafts']
  const TARGETS = ['staff/report', 'kiosk/v1.2/7', "o'neil/a", 'новини/a', 'teams/a/keys', 'pages/drafts']

  const escape = (text) => [...Buffer.from(text)].map((byte) => `%${byte.toString(16)}`).join('')
  const spell = (character) => {
    const cases = [character, character.toUpperCase()]
    const usual = fc.constantFrom(...cases.map(encodeURI))
    const escaped = fc.constantFrom(...cases.flatMap((each) => [escape(each), escape(each).toUpperCase()]))
    // The Kelvin sign is k in lower case.
    if (character === 'k') return fc.oneof(usual, escaped, fc.constant('%E2%84%AA'))
    if (character !== '/') return fc.oneof({ weight: 3, arbitrary: usual }, escaped)
    return fc.oneof({ weight: 20, arbitrary: usual }, fc.constantFrom('//', '/./', '%2f', '\\'))
  }
  const spelling = fc
    .constantFrom(...TARGETS)
    .chain((path) => fc.tuple(...Array.from(path, spell), fc.constantFrom('', '/', '?a', '#', '?\u00a0')))
    .map((parts) => `/${parts.join('')}`)

  test.each([
    ['router.use', (app, path) => app.router.use(path, deny)],
    ['app.express.use', (app, path) => app.express.use(path, deny)],
    ['app.express.all', (app, path) => app.express.all(`${path}{/*rest}`, deny)],
    ['a nested router', (app, path) => app.router.use(express.Router().use(encodeURI(path), deny))],
    [
      'a group',
      (app, path) => app.router.group({ middleware: [deny] }, (router) => router.use(path, secret)),
    ],
  ])('through %s sees every spelling that reaches a route', async (_, guard) => {
    const declare = ({ router }) => ROUTES.forEach((path) => router.route(`GET ${path}`, secret))
    const open = await serveApp(declare)
    const guarded = await serveApp((app) => (declare(app), GUARDED.forEach((path) => guard(app, path))))
    let reached = 0
    await fc.assert(
      fc.asyncProperty(spelling, async (path) => {
        if ((await open.client.get(path)).text !== 'secret') return
        reached++
        expect((await guarded.client.get(path)).status).toBe(401)
      }),
      { seed: 20261221, numRuns: 150, examples: [['/%73taff/report'], ['/teams/a\\b/keys?\u00a0']] },
    )
    expect(reached).toBeGreaterThan(100)
  })

  test.each([
    ['a regular expression', (app) => app.express.use(/^\/staff/, deny)],
    [
      'a router that minds case',
      (app) => app.router.use(express.Router({ caseSensitive: true }).use('/staff', deny)),
    ],
  ])('as %s is not passed by capitals', async (_, guard) => {
    const { client } = await serveApp((app) => (app.router.route('GET /staff/report', secret), guard(app)))
    expect((await client.get('/STAFF/report')).status).toBe(401)
  })

  test.each(['use', 'all'])("with %s shuts the routes too by next('router')", async (method) => {
    const { client } = await serveApp((app) => {
      app.express[method]('/staff', (req, _res, next) => next(req.query.pass ? undefined : 'router'))
      app.router.route('GET /staff', secret)
    })
    expect([(await client.get('/staff')).status, (await client.get('/staff?pass=1')).text]).toEqual([
      404,
      'secret',
    ])
  })
})

describe('a guard that is mounted on the value of a parameter', () => {
  const serve = () =>
    serveApp(({ router }) => {
      router.use('/files/private', deny).use('/users/a@b.c', deny).use('/posts/a/b', deny)
      router.use('/files/proxied', (req, res) => res.send(req.url))
      for (const path of ['/files/*', '/users/@email/keys', '/posts/@id'])
        router.route(`GET ${path}`, (req, res) => res.json(req.params))
    })

  test.each(['/files/private%2Fa', '/files/%70rivate%2f', '/users/a%40b.c/keys'])('sees %s', async (path) => {
    expect((await (await serve()).client.get(path)).status).toBe(401)
  })

  test('and other requests keep their escapes', async () => {
    const { client } = await serve()
    expect((await client.get('/posts/a%2Fb')).json).toEqual({ id: 'a/b' })
    expect((await client.get('/files/proxied/a%2Fb')).text).toBe('/a%2Fb')
  })
})

describe('after a rewrite', () => {
  test.each([
    ['mounted code', (app, step) => app.express.use(step)],
    ['a mounted route', (app, step) => app.express.get('/old/*rest', step)],
    ['beforeRoute', (app, step) => app.router.beforeRoute(step)],
    ['a pattern guard', (app, step) => app.router.forRoute('/old/*', [step])],
  ])('by %s, the new path chooses the route', async (_, add) => {
    const { client } = await serveApp(
      (app) => {
        add(app, rewrite('/old', ''))
        app.router.route('GET /old/posts/@slug', (_req, res) => res.send('old'))
        app.router.route('GET /posts/@id', (req, res) =>
          res.json([req.params, req.route.path, req.matchedRoute.path]),
        )
      },
      { files: { 'apps/skeleton/public/a.txt': 'file' } },
    )
    expect((await client.get('/old/posts/7')).json).toEqual([{ id: '7' }, '/posts/:id', '/posts/:id'])
    expect((await client.get('/old/a.txt')).text).toBe('file')
    expect((await client.get('/old/nothing')).status).toBe(404)
  })

  test.each([
    ['a pattern guard', (app) => app.router.forRoute('/staff/*', [deny])],
    ['a guard mounted earlier', (app) => app.router.use('/staff', deny)],
    [
      'beforeRoute',
      (app) => app.router.beforeRoute((req, res, next) => (req.matchedRoute ? deny(req, res) : next())),
    ],
  ])('%s holds for the new route', async (_, guard) => {
    const { client } = await serveApp((app) => {
      guard(app)
      app.express.use(rewrite('/old', ''))
      app.router.route('GET /staff/report', secret)
    })
    for (const path of ['/old/staff/report', '/old/%73taff/report'])
      expect((await client.get(path)).status).toBe(401)
  })

  test('later mounted code is behind the pattern guards of the new path', async () => {
    const { client } = await serveApp((app) => {
      app.router.forRoute('/staff/*', [deny])
      app.express.use(rewrite('/old', '/staff'), express.Router().get('/staff/report', secret))
    })
    expect((await client.get('/old/report')).status).toBe(401)
  })

  test('no pattern guard or mounted code runs twice', async () => {
    const mark = (name) => (_req, res, next) => (res.append('X-Seen', name), next())
    const { client } = await serveApp((app) => {
      app.router.forRoute('/*', [mark('pattern')]).use('/a', mark('both'))
      app.express.use(mark('root'), rewrite('/old', '/new'))
      app.router.route('GET /a/new', secret)
    })
    expect((await client.get('/a/old')).headers['x-seen']).toBe('pattern, both, root')
  })

  test("the new route's body options apply", async () => {
    const { client } = await serveApp((app) => {
      app.express.use(rewrite('/old', '/new'))
      app.router.route('POST /new', (req, res) => res.json(req.body.length), { parseBody: 'raw' })
    })
    expect((await client.post('/old', { json: [1] })).json).toBe(3)
  })

  test('one that never ends is an error', async () => {
    const { client } = await serveApp(({ router }) => router.beforeRoute(rewrite('/', '/x/')), {
      env: { DEBUG_MODE: 'true' },
    })
    expect((await client.get('/', { headers: { accept: 'application/json' } })).json.error.text).toMatch(
      'keeps rewriting',
    )
  })
})

test("a request that passes through a router's own Express application is still Atomic's", async () => {
  const { client } = await serveApp((app) => {
    app.router.use(express.Router().use(express()))
    app.router.route('GET /', (req, res) => res.json([req.hive.get('APP_NAME'), req.app === app.express]))
  })
  expect((await client.get('/')).json).toEqual(['Atomic', true])
})

test('a parameter may hold a dotted capital I', async () => {
  const { client } = await serveApp(({ router }) =>
    router.route('GET /@city/hotels', (req, res) => res.json(req.params)),
  )
  expect((await client.get('/%C4%B0zmir/hotels')).json).toEqual({ city: 'İzmir' })
})
