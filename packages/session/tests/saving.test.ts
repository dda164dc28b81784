import { once } from 'node:events'
import { Readable } from 'node:stream'
import { jest } from '@jest/globals'
import { Csrf, MemoryStore, Sessions } from '@atomicjs/session'
import { TestClient } from '@atomicjs/testing'
import express from 'express'
import { logLines } from '../../../tests/support/app.ts'
import { COOKIE, gate, serveSite } from './site.ts'

afterEach(() => jest.restoreAllMocks())

function watchStore() {
  const spies = (['read', 'create', 'update', 'delete'] as const).map(
    (name) => [name, jest.spyOn(MemoryStore.prototype, name)] as const,
  )
  return () => spies.flatMap(([name, spy]) => spy.mock.calls.map(() => name))
}

describe('cost', () => {
  test('no cookie, no store access; no data, no cookie', async () => {
    const { send, client } = await serveSite()
    const calls = watchStore()
    client.cookies.set(`other_${COOKIE}`, 'a'.repeat(43))
    const response = await send((s) => [s.get('a'), s.forget('a'), s.flashed(), s.errors(), s.flush()])
    expect([response.status, response.headers['set-cookie'], calls()]).toEqual([200, undefined, []])
  })

  test('data that is gone again by the end of the request starts no session, though a token does', async () => {
    const { send } = await serveSite()
    const cookies = async (action) => (await send(action)).headers['set-cookie']
    expect(await cookies((s) => [s.set('a', 1), s.pull('a')])).toBeUndefined()
    expect(await cookies((s) => [s.set('a', 1), s.csrfToken(), s.pull('a')])).toHaveLength(1)
  })

  test('a request that only reads costs one read', async () => {
    const { run, send } = await serveSite()
    await run((s) => s.set('a', 1))
    const calls = watchStore()
    const response = await send((s) => [s.get('a'), s.csrfToken(), s.flashed(), s.old('a'), s.pull('absent')])
    expect([response.status, response.headers['set-cookie'], calls()]).toEqual([200, undefined, ['read']])
  })

  test('`session: false` reads nothing, and refuses to replace the session it did not read', async () => {
    const { run, client } = await serveSite({}, ({ router }) => {
      const handler = (req, res) => {
        expect(() => req.session.set('b', 2)).toThrow('not loaded here')
        res.json([req.session.get('a'), req.session.csrfToken()])
      }
      router.route('GET /bare', handler, { session: false })
    })
    await run((s) => s.set('a', 1))
    const calls = watchStore()
    expect([(await client.get('/bare')).json, calls()]).toEqual([[null, ''], []])
  })
})

const WAYS = {
  redirect: (res) => res.redirect('/next'),
  send: (res) => res.send('Success'),
  'writeHead with a list': (res) => res.writeHead(201, ['Set-Cookie', 'own=1']).end('Success'),
  'writeHead with pairs': (res) => res.writeHead(201, [['Set-Cookie', 'own=1']]).end('Success'),
  writeHead: (res) => res.writeHead(201, { 'Set-Cookie': 'own=1' }).end('Success'),
  stream: (res) => Readable.from(['Suc', 'cess']).pipe(res),
  file: (res) => res.sendFile(new URL('../package.json', import.meta.url).pathname),
  flushHeaders: (res) => (res.flushHeaders(), res.end('Success')),
}

describe.each(Object.entries(WAYS))('answering by %s', (_name, answer) => {
  let response
  const serve = () =>
    serveSite({}, ({ router }) =>
      router.route('GET /save', (req, res) => {
        req.session.set('a', 1)
        answer((response = res))
      }),
    )

  test('sends nothing until the save has finished', async () => {
    const { client, run } = await serve()
    const saving = gate()
    const allowed = gate()
    const create = Reflect.get(MemoryStore.prototype, 'create')
    jest.spyOn(MemoryStore.prototype, 'create').mockImplementation(async function (...args) {
      saving.open()
      await allowed.opened
      return create.apply(this, args)
    })
    const request = client.get('/save')
    await saving.opened
    await run(() => 'a round trip later')
    expect(response.socket.bytesWritten).toBe(0)
    allowed.open()
    expect((await request).text).toMatch(/Success|Redirecting|atomicjs/)
    expect(await run((s) => s.get('a'))).toBe(1)
  })

  test('a failed save is an error, not a success page', async () => {
    const { app, client } = await serve()
    jest.spyOn(MemoryStore.prototype, 'create').mockRejectedValue(new Error('The disk is full'))
    const { status, headers, text } = await client.get('/save')
    expect([status, headers.location, client.cookies.has(COOKIE)]).toEqual([500, undefined, false])
    expect(text).not.toMatch(/cess|atomicjs/)
    expect(JSON.stringify(logLines(app))).toContain('The disk is full')
  })
})

test('a store that cannot be read is an error, and the visitor keeps their session', async () => {
  const { run, send } = await serveSite()
  await run((s) => s.set('a', 1))
  jest.spyOn(MemoryStore.prototype, 'read').mockRejectedValueOnce(new Error('down'))
  expect((await send(() => 'unreached')).status).toBe(500)
  expect(await run((s) => s.get('a'))).toBe(1)
})

test('a change after the response began throws', async () => {
  const { app, send } = await serveSite()
  const response = await send((s, _req, res) => (s.set('a', 1), res.send('Done'), s.set('b', 2)))
  expect(response.text).toBe('Done')
  expect(JSON.stringify(logLines(app))).toContain('Change it before sending')
})

test('a second answer does not damage the one being held', async () => {
  const { send } = await serveSite()
  const response = await send(
    (s, _req, res) => (s.set('a', 1), res.send('First'), res.status(404).send('2nd')),
  )
  expect([response.status, response.text]).toEqual([200, 'First'])
})

describe('the cookie', () => {
  const cookieOf = async (site, headers = {}) =>
    (await site.send((s) => s.set('a', 1), site.browser(), headers)).headers['set-cookie'][0].replace(
      /=[^;]+/,
      '',
    )

  test('is HttpOnly and Lax, ends with the browser, and keeps its response out of shared caches', async () => {
    const site = await serveSite()
    expect(await cookieOf(site)).toBe('atomic_session; Path=/; HttpOnly; SameSite=Lax')
    const cached = await site.send((s, _req, res) => void (s.set('a', 1), res.set('Cache-Control', 'public')))
    expect(cached.headers['cache-control']).toBe('private, no-cache')
  })

  test('follows its settings', async () => {
    const site = await serveSite({
      SESSION_COOKIE: 'sid',
      SESSION_DOMAIN: 'example.com',
      SESSION_SAME_SITE: 'none',
      SESSION_PERSISTENT: 'true',
    })
    expect(await cookieOf(site)).toBe(
      'sid; Max-Age=604800; Path=/; Domain=example.com; HttpOnly; SameSite=None; Secure',
    )
  })

  test('is Secure behind a trusted proxy', async () => {
    const site = await serveSite({ TRUST_PROXY: 'loopback' })
    expect(await cookieOf(site, { 'x-forwarded-proto': 'https' })).toMatch(/; Secure$/)
    expect(JSON.stringify(logLines(site.app))).not.toContain('TRUST_PROXY')
  })

  test('behind an untrusted proxy, one log line names the fix', async () => {
    const site = await serveSite({ DOMAIN: 'https://example.com' })
    expect(await cookieOf(site, { 'x-forwarded-proto': 'https' })).toMatch(/; Secure$/)
    await cookieOf(site)
    expect(
      logLines(site.app).filter((line) => JSON.stringify(line).includes('set TRUST_PROXY')),
    ).toHaveLength(1)
  })
})

test('works in a plain Express application', async () => {
  const server = express()
    .set('env', 'test')
    .use(express.urlencoded(), new Sessions({ store: new MemoryStore() }).middleware, new Csrf().middleware)
    .get('/', (req, res) =>
      res.send(`<input name="_csrf" value="${req.session.csrfToken()}">${req.session.get<string>('a')}`),
    )
    .post('/', (req, res) => (req.session.set('a', req.body.a), res.redirect('/')))
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    const client = new TestClient(`http://127.0.0.1:${(server.address() as any).port}`)
    expect((await client.submit('/', { a: 'kept' })).status).toBe(302)
    expect((await client.post('/', { form: { a: 'forged' } })).status).toBe(403)
    jest.spyOn(MemoryStore.prototype, 'update').mockRejectedValueOnce(new Error('down'))
    expect((await client.submit('/', { a: 'lost' })).status).toBe(500)
    expect((await client.get('/')).text).toMatch(/>kept$/)
  } finally {
    server.close()
  }
})
