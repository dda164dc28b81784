import { once } from 'node:events'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { gunzipSync } from 'node:zlib'
import { TestClient } from '@atomicjs/testing'
import compression from 'compression'
import cookieParser from 'cookie-parser'
import cors from 'cors'
import express from 'express'
import morgan from 'morgan'
import multer from 'multer'
import passport from 'passport'
import { Strategy } from 'passport-local'
import { bootApp, serveApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'

const folder = makeFolder({ 'a.txt': '0123456789' })
const servers = []
afterEach(() => servers.splice(0).forEach((server) => server.close()))

async function listen(app) {
  const server = app.listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  return new TestClient(`http://127.0.0.1:${server.address().port}`)
}

describe.each([
  ['router.use', (app, ...args) => app.router.use(...args)],
  ['app.express.use', (app, ...args) => app.express.use(...args)],
])('unmodified middleware through %s', (_, use) => {
  const serve = (middleware, handler) =>
    serveApp((app) => {
      use(app, ...middleware)
      app.router.route('GET|POST /', handler)
    })

  test('compression', async () => {
    const value = { text: 'x'.repeat(5000) }
    const { client } = await serve([compression()], (_req, res) => res.json(value))
    const { body, headers } = await client.get('/', { headers: { 'accept-encoding': 'gzip' } })
    expect([JSON.parse(gunzipSync(body).toString()), headers['x-frame-options']]).toEqual([
      value,
      'SAMEORIGIN',
    ])
  })

  test('cors', async () => {
    const { client } = await serve([cors()], (_req, res) => res.end())
    for (const method of ['GET', 'OPTIONS'])
      expect((await client.request(method, '/')).headers['access-control-allow-origin']).toBe('*')
  })

  test('morgan', async () => {
    let write
    const line = new Promise((resolve) => (write = resolve))
    const { client } = await serve([morgan('tiny', { stream: { write } })], (_req, res) =>
      res.status(201).send('four'),
    )
    await client.get('/?a=1')
    expect(await line).toMatch(/^GET \/\?a=1 201 4 - [\d.]+ ms/)
  })

  test('multer', async () => {
    const { url } = await serve([multer().single('file')], (req, res) =>
      res.json([req.body.title, req.file.buffer.toString()]),
    )
    const body = new FormData()
    body.set('title', 'Notes')
    body.set('file', new Blob(['content']), 'a.txt')
    expect(await (await fetch(url, { method: 'POST', body })).json()).toEqual(['Notes', 'content'])
  })

  test('cookie-parser', async () => {
    const { client } = await serve([cookieParser('secret')], (req, res) =>
      res.cookie('a', '1', { signed: true }).json(req.signedCookies),
    )
    await client.get('/')
    expect((await client.get('/')).json).toEqual({ a: '1' })
  })

  test('passport', async () => {
    const auth = new passport.Passport().use(
      new Strategy((name, password, done) => done(null, password === 'right' && { name })),
    )
    const { app, client } = await serve([auth.initialize()], (_req, res) => res.end())
    app.router.route('POST /login', (req: any, res) => res.json(req.user), [
      auth.authenticate('local', { session: false }),
    ])
    expect((await client.post('/login', { form: { username: 'a', password: 'right' } })).json).toEqual({
      name: 'a',
    })
    expect((await client.post('/login', { form: { username: 'a', password: 'wrong' } })).status).toBe(401)
  })

  test('express.static', async () => {
    const { client } = await serve(['/files', express.static(folder)], (_req, res) => res.end())
    expect([(await client.get('/files/a.txt')).text, (await client.get('/files/b.txt')).status]).toEqual([
      '0123456789',
      404,
    ])
  })

  test('a nested express.Router, and a whole Express app', async () => {
    const inner = express
      .Router({ mergeParams: true })
      .get('/:post', (req, res) => res.json([req.params, req.baseUrl, req.originalUrl]))
    const { app, client } = await serve([express.Router().use('/users/:user/posts', inner)], (_req, res) =>
      res.send('route'),
    )
    use(
      app,
      '/legacy',
      express().get('/', (req, res) => res.send(req.id)),
    )
    expect((await client.get('/users/1/posts/2')).json).toEqual([
      { user: '1', post: '2' },
      '/users/1/posts',
      '/users/1/posts/2',
    ])
    const legacy = await client.get('/legacy')
    expect([legacy.text, (await client.get('/')).text]).toEqual([legacy.headers['x-request-id'], 'route'])
  })
})

test('the application mounts inside another Express app', async () => {
  const app = await bootApp()
  app.router.route('GET /posts/@id', (req, res) => res.json(req.params))
  const client = await listen(
    express()
      .use('/site', app.express)
      .use((_req, res) => res.send('outer')),
  )
  expect([(await client.get('/site/posts/1')).json, (await client.get('/site/other')).text]).toEqual([
    { id: '1' },
    'outer',
  ])
})

describe.each([false, true])('responses match plain Express with ETags %s', (etag) => {
  const STAMP = 'Wed, 01 Jan 2025 00:00:00 GMT'
  const handlers = {
    ...Object.fromEntries(
      [{ a: 'Ї<' }, [1], 'text', '', 0, false, null, undefined, Buffer.from('ab'), 'é'.repeat(2000)].flatMap(
        (value, index) => [
          [`json-${index}`, (res) => res.json(value)],
          [`send-${index}`, (res) => res.send(value)],
        ],
      ),
    ),
    ...Object.fromEntries(
      [201, 204, 205, 304, 404].map((status) => [
        `status-${status}`,
        (res) => res.status(status).json({ a: 1 }),
      ]),
    ),
    typed: (res) => res.type('text').send('a'),
    charset: (res) => res.set('Content-Type', 'text/html; charset=latin1').send('é'),
    vendor: (res) => res.type('application/problem+json').json({}),
    chunked: (res) => res.set('Transfer-Encoding', 'chunked').send('a'),
    tagged: (res) => res.set('ETag', '"v1"').json({ a: 1 }),
    dated: (res) => res.set('Last-Modified', STAMP).send('a'),
    redirect: (res) => res.redirect('/a b?<'),
    moved: (res) => res.redirect(301, 'https://example.com'),
    sendStatus: (res) => res.sendStatus(202),
    file: (res) => res.sendFile(join(folder, 'a.txt')),
    download: (res) => res.download(join(folder, 'a.txt'), 'ї.txt'),
    stream: (res) => Readable.from(['a', 'b']).pipe(res),
  }
  const requests: any[] = [
    ['GET', {}],
    ['HEAD', {}],
    ['POST', { 'if-none-match': '"v1"' }],
    ['GET', { 'if-none-match': '"v1"' }],
    ['GET', { 'if-none-match': '*' }],
    ['GET', { 'if-modified-since': STAMP }],
    ['GET', { range: 'bytes=2-4', accept: 'text/html' }],
  ]

  test.each([{}, { 'json spaces': 2, 'json escape': true }])('and settings %j', async (settings) => {
    const handle = (req, res) => handlers[req.params.name](res)
    const plain = express().disable('x-powered-by').set('etag', etag).all('/:name', handle)
    const { app, client } = await serveApp(({ router }) => router.route('GET|POST /@name', handle), {
      env: { ETAG: String(etag), SECURITY_HEADERS: 'false' },
    })
    for (const [name, value] of Object.entries(settings))
      for (const each of [plain, app.express]) each.set(name, value)
    const reference = await listen(plain)

    for (const name of Object.keys(handlers)) {
      for (const [method, headers] of requests) {
        const [ours, theirs] = await Promise.all(
          [client, reference].map(async (each) => {
            const response = await each.request(method, `/${name}`, { headers })
            const kept = { ...response.headers, date: undefined, 'x-request-id': undefined }
            return {
              name,
              method,
              sent: headers,
              status: response.status,
              text: response.text,
              headers: kept,
            }
          }),
        )
        expect(ours).toEqual(theirs)
      }
    }
  })
})
