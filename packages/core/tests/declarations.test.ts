import { once } from 'node:events'
import { HttpError, ValidationError } from '@atomicjs/errors'
import express from 'express'
import { bootApp, logLines, serveApp } from '../../../tests/support/app.ts'

const ok = (_req, res) => res.send('ok')
const fail = (error) => () => Promise.reject(error)

describe('a guard that would silently not run stops the boot', () => {
  test.each([
    [(router) => router.route('GET /', ok, { middlewares: ['auth'] }), '"middlewares"; write "middleware"'],
    [(router) => router.route('GET /', ok, { Middelware: ['auth'] }), 'write "middleware"'],
    [(router) => router.route('GET /', ok, { body_limit: 1 }), 'write "bodyLimit"'],
    [(router) => router.route('GET /', ok, { qeury: {} }), 'write "query"'],
    [
      (router) => (router.route('GET /', ok, { abilities: [] }), router.defineOptions('ability')),
      'write "ability"',
    ],
    [(router) => router.route('GET /', ok, 'auth'), 'outside a list'],
    [(router) => router.route('GET /', ok, ok), 'outside a list'],
    [(router) => router.route('GET /', ok, [], { name: 'a' }), 'outside a list'],
    [(router) => router.group({ middlewares: ['auth'] }, () => {}), 'write "middleware"'],
    [(router) => router.group({ query: {} }, () => {}), 'give it to each route'],
    [(router) => router.use('staff', ok), 'start the path with a slash'],
    [(router) => router.group(['auth'], () => {}), 'takes options first'],
    [(router) => router.group('/admin', () => {}), 'takes options first'],
  ])('%#', async (declare, message) => {
    const { router } = await bootApp()
    expect(() => (declare(router), router.compiled())).toThrow(message)
  })

  test("but an application's own options are kept", async () => {
    const { client } = await serveApp(({ router }) => {
      const own: any = { menu: 'Games', game: 'chess' }
      router.defineOptions('game').route('GET /', (req, res) => res.json(req.matchedRoute.options), own)
    })
    expect((await client.get('/')).json).toMatchObject({ menu: 'Games', game: 'chess' })
  })
})

test('beforeRoute and onError in a group run for that group alone', async () => {
  const { client } = await serveApp(({ router }) => {
    const scope = (name) => {
      router.beforeRoute((_req, res, next) => (res.append('X-Before', name), next()))
      router.onError((error, _req, res, next) => (res.append('X-Error', name), next(error)))
    }
    const broken = fail(new Error('broken'))
    router.group({ prefix: '/shop' }, () => {
      router.route('GET /early', broken)
      scope('shop')
      router.use('/old', express.Router().get('/', broken))
      router.group({}, () => (scope('inner'), router.route('GET /inner', broken)))
    })
    router.group({}, () => (scope('bare'), router.route('GET /bare', broken)))
    for (const path of ['/other', '/shop/outside']) router.route(`GET ${path}`, broken)
  })
  const expected = {
    '/shop/early': 'shop',
    '/shop/old': 'shop',
    '/shop/missing': 'shop',
    '/shop/inner': 'shop, inner',
    '/bare': 'bare',
    '/other': undefined,
    '/shop/outside': undefined,
    '/missing': undefined,
  }
  for (const [path, groups] of Object.entries(expected)) {
    const { headers } = await client.get(path)
    expect([path, headers['x-before'], headers['x-error']]).toEqual([path, groups, groups])
  }
})

describe('onError', () => {
  class OutOfStock extends ValidationError {
    readonly sku = 'A1'
  }

  test.each([new OutOfStock({ qty: 'None left.' }), new RangeError('Too far')])(
    'gets the very error, which is still logged once (%#)',
    async (thrown) => {
      const { app, client } = await serveApp(({ router }) => {
        router.route('GET /', fail(thrown))
        router.onError((error, _req, res, _next) => res.status(409).json(error === thrown))
      })
      const { json, headers } = await client.get('/')
      expect(json).toBe(true)
      expect(logLines(app)).toMatchObject([
        { message: expect.stringContaining(thrown.message), context: { requestId: headers['x-request-id'] } },
      ])
    },
  )

  test('that answers a client who has left still leaves the error in the log', async () => {
    const { app, client } = await serveApp(({ router }) => {
      router.route('GET /', async (req, res) => {
        req.socket.destroy()
        await once(res, 'close')
        throw new Error('Too late')
      })
      router.onError((_error, _req, res, _next) => res.end())
    })
    const recorded = new Promise((resolve) => app.errors.onRecord(({ text }) => resolve(text)))
    await expect(client.get('/')).rejects.toThrow('hang up')
    expect(await recorded).toBe('Too late')
  })

  test('that passes on another error leaves both in the log', async () => {
    const { app, client } = await serveApp(({ router }) => {
      router.route('GET /', fail(new Error('Disk full')))
      router.onError((_error, _req, _res, next) => next(new HttpError(503)))
    })
    expect((await client.get('/')).status).toBe(503)
    expect(logLines(app).map(({ message }) => /Disk full|503/.exec(message)[0])).toEqual(['Disk full', '503'])
  })
})

test.each([
  [new HttpError(409, 'Only {n} are left.', { params: { n: 2 } }), 'Only 2 are left.'],
  [Object.assign(new Error('No such plan'), { status: 404, expose: true }), 'No such plan'],
  [Object.assign(new Error('Key sk_1 was refused by the bank'), { status: 401 }), undefined],
  [new HttpError(503, 'db-3 is down'), undefined],
  [new HttpError(404), undefined],
])('in production an API client is told of %s: %s', async (error, message) => {
  const { client } = await serveApp(({ router }) => router.route('GET /api/a', fail(error)), {
    env: { APP_ENV: 'production' },
  })
  const sent = (await client.get('/api/a')).json.error
  expect([sent.message, sent.status]).toEqual([message, `${sent.code} ${sent.text}`])
})
