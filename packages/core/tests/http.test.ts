import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import express from 'express'
import { logLines, serveApp } from '../../../tests/support/app.ts'

const JSON_TYPE = { 'content-type': 'application/json' }
const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' }
const echo = (req, res) => res.json(req.body)

describe('bodies', () => {
  const serve = () =>
    serveApp(
      ({ router }) => {
        router.route('POST /', echo)
        router.route('POST /big', echo, { bodyLimit: 50_000 })
        router.route('POST /raw', (req, res) => res.send(req.body.toString('hex')), { parseBody: 'raw' })
        router.route('POST /signed', (req, res) => res.send(req.rawBody.toString()))
        router.route('POST /stream', (req, res) => req.pipe(res), { parseBody: false })
      },
      { env: { BODY_LIMIT: '10000' } },
    )
  const big = { text: 'x'.repeat(20_000) }

  test('JSON and forms are parsed, and no body is an empty object', async () => {
    const { client } = await serve()
    expect((await client.post('/', { json: { a: [1] } })).json).toEqual({ a: [1] })
    expect((await client.post('/', { form: { 'user[name]': 'Ї &' } })).json).toEqual({
      user: { name: 'Ї &' },
    })
    expect((await client.post('/')).json).toEqual({})
  })

  test('a route can raise the limit or take the bytes', async () => {
    const { client } = await serve()
    const spaced = { body: '{ "a" : 1 }', headers: JSON_TYPE }
    expect((await client.post('/big', { json: big })).json).toEqual(big)
    expect((await client.post('/raw', { body: Buffer.from([0xff, 0]) })).text).toBe('ff00')
    expect((await client.post('/signed', spaced)).text).toBe(spaced.body)
    expect((await client.post('/stream', spaced)).text).toBe(spaced.body)
  })

  test.each([
    ['malformed JSON', { body: '{"password":hunter2', headers: JSON_TYPE }, 400],
    ['a bare JSON value', { body: 'null', headers: JSON_TYPE }, 400],
    ['a bad escape', { body: 'a=%zz', headers: FORM_TYPE }, 400],
    ['an escape that is not UTF-8', { body: 'a=%ff', headers: FORM_TYPE }, 400],
    ['deep nesting', { body: `a${'[b]'.repeat(100)}=1`, headers: FORM_TYPE }, 400],
    ['broken gzip', { body: 'nope', headers: { ...JSON_TYPE, 'content-encoding': 'gzip' } }, 400],
    ['an oversized body', { json: big }, 413],
    [
      'a body that inflates too far',
      { body: gzipSync(JSON.stringify(big)), headers: { ...JSON_TYPE, 'content-encoding': 'gzip' } },
      413,
    ],
    ['too many fields', { body: 'a=1&'.repeat(1001), headers: FORM_TYPE }, 413],
    [
      'an unknown charset',
      { body: '{}', headers: { 'content-type': 'application/json; charset=koi8-r' } },
      415,
    ],
  ])('%s is refused without logging it', async (_, request, status) => {
    const { app, client } = await serve()
    expect((await client.post('/', request)).status).toBe(status)
    expect(JSON.stringify(logLines(app))).not.toContain('hunter2')
  })
})

test.each([
  ['/%zz', 400],
  ['/%E0%A4%A', 400],
  ['/a%00', 400],
  ['/a?q=%', 400],
  ['*', 400],
  [`/${'a'.repeat(8192)}`, 414],
])('a bad address is a 4xx (%#)', async (path, status) => {
  const { client } = await serveApp(({ router }) => router.route('GET /@any', echo))
  expect((await client.get(path)).status).toBe(status)
})

describe('default headers', () => {
  const headersOf = async (handler, options?) =>
    (await (await serveApp(({ router }) => router.route('GET /', handler), options)).client.get('/')).headers

  test('are on pages and errors, with HSTS only for an https DOMAIN', async () => {
    const plain = await headersOf(() => Promise.reject(new Error('x')))
    expect(plain).toMatchObject({
      'content-security-policy': expect.stringContaining("script-src 'self'"),
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'SAMEORIGIN',
    })
    expect([plain['strict-transport-security'], plain['x-powered-by']]).toEqual([undefined, undefined])
    const secure = await headersOf(echo, { env: { DOMAIN: 'https://example.com' } })
    expect(secure['strict-transport-security']).toContain('max-age=')
  })

  test.each([
    ['set', (res) => res.set('x-frame-options', 'DENY').end(), 'DENY'],
    ['writeHead', (res) => res.writeHead(200, { 'X-Frame-Options': 'DENY' }).end(), 'DENY'],
    [
      'writeHead with a list',
      (res) => res.writeHead(200, 'OK', ['A', 'b', 'X-Frame-Options', 'DENY']).end(),
      'DENY',
    ],
    ['append', (res) => res.append('X-Frame-Options', 'more').end(), 'SAMEORIGIN, more'],
    ['appendHeader', (res) => res.appendHeader('X-Frame-Options', 'more').end(), 'SAMEORIGIN, more'],
    ['setHeaders', (res) => res.setHeaders(new Map([['X-Frame-Options', 'DENY']])).end(), 'DENY'],
    ['writeHead with pairs', (res) => res.writeHead(200, [['X-Frame-Options', 'DENY']]).end(), 'DENY'],
    ['removeHeader', (res) => (res.removeHeader('X-Frame-Options'), res.end()), undefined],
  ])('give way to %s', async (_, send, value) => {
    const headers = await headersOf((_req, res) => send(res))
    expect([headers['x-frame-options'], headers['x-content-type-options']]).toEqual([value, 'nosniff'])
  })

  test.each(['before', 'after'])('are reported truly %s the response is sent', async (when) => {
    let seen
    const look = (res) => (seen = [res.getHeaders(), res.getHeaderNames(), res.hasHeader('X-Frame-Options')])
    const sent = await headersOf((_req, res) =>
      when === 'before' ? (look(res), res.end()) : look(res.json([])),
    )
    const { date: _date, connection: _connection, ...expected } = sent
    if (when === 'before') delete expected['content-length']
    expect(seen).toEqual([expected, Object.keys(expected), true])
  })

  test('are sent by an Express application that is called directly', async () => {
    const inner = express().disable('x-powered-by')
    inner.use((_req, res) => res.send('inner'))
    expect(await headersOf((req, res) => inner(req, res))).toMatchObject({ 'x-frame-options': 'SAMEORIGIN' })
  })

  test('can each be removed', async () => {
    const own = ['date', 'connection', 'content-length']
    const names = Object.keys(await headersOf((_req, res) => res.end())).filter((name) => !own.includes(name))
    const left = await headersOf((_req, res) => (names.forEach((name) => res.removeHeader(name)), res.end()))
    expect(names).toContain('x-request-id')
    expect(Object.keys(left)).toEqual(own)
  })

  test('follow the config', async () => {
    const securityHeaders = { contentSecurityPolicy: { directives: { styleSrc: ['https://example.com'] } } }
    const policy = (await headersOf(echo, { config: { app: { securityHeaders } } }))[
      'content-security-policy'
    ]
    expect(policy).toMatch(/style-src https:\/\/example.com(;|$)/)
    expect((await headersOf(echo, { env: { SECURITY_HEADERS: 'false' } }))['x-frame-options']).toBeUndefined()
  })

  test('carry a nonce only for the response that asked for one', async () => {
    const { client } = await serveApp(({ router }) =>
      router.route('GET /', (_req, res) => res.send(res.cspNonce)),
    )
    const [one, two] = [await client.get('/'), await client.get('/')]
    expect(one.headers['content-security-policy']).toContain(`script-src 'self' 'nonce-${one.text}'`)
    expect(two.headers['content-security-policy']).not.toContain(one.text)
    expect((await client.get('/other')).headers['content-security-policy']).not.toContain('nonce')
  })
})

describe('static files', () => {
  const serve = async () => {
    const files = {
      'public/robots.txt': 'robots',
      'public/.secret': 'x',
      'public/.well-known/a.txt': 'a',
      'public/dir/a': 'a',
      'private.txt': 'x',
    }
    const served = await serveApp(
      ({ router }) => router.route('GET /@slug', (_req, res) => res.status(404).send('slug')),
      {
        files,
        env: { PUBLIC_PATH: 'public' },
      },
    )
    symlinkSync('../private.txt', join(served.app.paths.public, 'link.txt'))
    return served.client
  }

  test('are sent with validators and ranges, ahead of a route with parameters', async () => {
    const client = await serve()
    const { text, headers } = await client.get('/robots.txt?v=1')
    expect([text, headers['content-type']]).toEqual(['robots', 'text/plain; charset=utf-8'])
    expect((await client.get('/robots.txt', { headers: { 'if-none-match': headers.etag } })).status).toBe(304)
    expect((await client.get('/robots.txt', { headers: { range: 'bytes=0-2' } })).text).toBe('rob')
    expect((await client.get('/robots.txt', { headers: { range: 'bytes=99-' } })).status).toBe(416)
    expect((await client.get('/.well-known/a.txt')).text).toBe('a')
  })

  test.each([
    '/.secret',
    '/../private.txt',
    '/%2e%2e/private.txt',
    '/..%2fprivate.txt',
    '/link.txt',
    '/dir/',
  ])('%s is not sent', async (path) => {
    expect((await (await serve()).get(path)).status).toBe(404)
  })
})

test.each([
  [undefined, ['127.0.0.1', 'http', false]],
  ['loopback', ['203.0.113.9', 'https', true]],
  ['1', ['203.0.113.9', 'https', true]],
])('with TRUST_PROXY=%s forwarded headers give %j', async (TRUST_PROXY, expected) => {
  const { client } = await serveApp(
    ({ router }) =>
      router.route('GET /', (req, res) => res.json([req.ip, req.protocol, req.id === 'from-the-proxy'])),
    { env: { TRUST_PROXY } },
  )
  const headers = {
    'x-forwarded-for': '198.51.100.1, 203.0.113.9',
    'x-forwarded-proto': 'https',
    'x-request-id': 'from-the-proxy',
  }
  expect((await client.get('/', { headers })).json).toEqual(expected)
})

test.each([
  ['203.0.113.9:51234', '203.0.113.9'],
  ['[2001:db8::1]:51234', '2001:db8::1'],
  ['"[2001:db8::1]"', '2001:db8::1'],
  ['2001:db8:0:0:0:0:0:1:51234', '2001:db8:0:0:0:0:0:1'],
  ['198.51.100.1, 203.0.113.9:1, 10.0.0.2:443', '203.0.113.9'],
  ['198.51.100.1, unknown, 10.0.0.2', '10.0.0.2'],
  ['anything at all', '127.0.0.1'],
  ['', '127.0.0.1'],
])('X-Forwarded-For: %s is the client %s', async (forwarded, ip) => {
  const { client } = await serveApp(({ router }) => router.route('GET /', (req, res) => res.send(req.ip)), {
    env: { TRUST_PROXY: 'loopback,uniquelocal' },
  })
  expect((await client.get('/', { headers: { 'x-forwarded-for': forwarded } })).text).toBe(ip)
})

test('what one request writes on its route, log or translator is not there for the next', async () => {
  const { client } = await serveApp(({ router }) =>
    router.route('GET /', (req: any, res) => {
      const members = [req.route, req.matchedRoute, req.matchedRoute.options, req.log, req.t, req.params]
      res.json(members.filter((member) => member.mark))
      for (const member of members) Reflect.set(member, 'mark', true)
    }),
  )
  await client.get('/')
  expect((await client.get('/')).json).toEqual([])
})

test('interleaved requests keep their own hive, and writes log their own id', async () => {
  const { app, client } = await serveApp((app) =>
    app.router.route('POST /@n', async (req, res) => {
      req.hive.set('PAGE.title', req.params.n)
      await new Promise((resolve) => setTimeout(resolve, 20 - Number(req.params.n)))
      app.log.info(req.params.n)
      res.send(req.hive.get('PAGE.title'))
    }),
  )
  const responses = await Promise.all(
    Array.from({ length: 20 }, (_, n) => client.post(`/${n}`, { json: {} })),
  )
  const logged = new Map(logLines(app).map(({ message, context }) => [message, context.requestId]))
  expect(responses.map(({ text, headers }) => [text, headers['x-request-id']])).toEqual(
    responses.map((_, n) => [`${n}`, logged.get(`${n}`)]),
  )
})

test('writeHead with a null reason replaces a default header', async () => {
  const { client } = await serveApp(({ router }) =>
    router.route('GET /', (_req, res) => res.writeHead(200, null, { 'X-Frame-Options': 'DENY' }).end()),
  )
  expect((await client.get('/')).headers['x-frame-options']).toBe('DENY')
})

test('a range past the end of a file is told its length, as by Express', async () => {
  const { client } = await serveApp(undefined, { files: { 'apps/skeleton/public/a.txt': '0123456789' } })
  const { status, headers } = await client.get('/a.txt', { headers: { range: 'bytes=50-' } })
  expect([status, headers['content-range']]).toEqual([416, 'bytes */10'])
})

test('a function in the policy is refused, since every response would share its one nonce', async () => {
  const contentSecurityPolicy = { directives: { scriptSrc: [() => `'nonce-${Math.random()}'`] } }
  await expect(
    serveApp(undefined, { config: { app: { securityHeaders: { contentSecurityPolicy } } } }),
  ).rejects.toThrow('res.cspNonce')
})

test('the handler of a read knows its request, and nothing after it does', async () => {
  const { app, client } = await serveApp((app) => {
    app.router.route('GET /sync', (_req, res) => res.send(app.requestId))
    app.router.route('GET /async', async (_req, res) => {
      await new Promise((resolve) => setTimeout(resolve, 10))
      res.send(app.requestId)
    })
  })
  const responses = await Promise.all(['/async', '/sync', '/async', '/sync'].map((path) => client.get(path)))
  expect(responses.map(({ text }) => text)).toEqual(responses.map(({ headers }) => headers['x-request-id']))
  expect(app.requestId).toBeUndefined()
})
