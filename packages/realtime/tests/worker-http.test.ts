import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { RedisClient, Worker } from '@atomicjs/realtime'
import { TestClient } from '@atomicjs/testing'
import { makeFolder } from '../../../tests/support/folder.ts'
import { describeOn, startServer } from '../../../tests/support/servers.ts'
import { dial, gate, until } from './peers.ts'

afterEach(() => Worker.stopAll())

async function serve(onMessage, options = {}) {
  const folder = join(makeFolder(), 'sessions')
  const worker = new Worker('http://127.0.0.1:0', { session: { folder }, ...options })
  const errors = []
  worker.onMessage = onMessage
  worker.onError = (_connection, error) => errors.push(error.message)
  await worker.start()
  return { worker, folder, errors, client: new TestClient(worker.address) }
}

test('answers with plain text and no cookie', async () => {
  const { client } = await serve((connection) => connection.send('<b>hello'))
  const { status, text, headers } = await client.get('/')
  expect([status, text, headers['content-type'], headers['set-cookie']]).toEqual([
    200,
    '<b>hello',
    'text/plain; charset=utf-8',
    undefined,
  ])
})

test('gives the parts of a request, and takes a status and headers', async () => {
  const { client } = await serve((connection, request) => {
    const body = request.path === '/json' ? request.json() : request.form().get('a')
    connection.send([request.method, request.query.get('q'), body], {
      status: 201,
      headers: { 'X-Own': '1' },
    })
  })
  const { status, headers, json } = await client.post('/json?q=a?b', { json: { a: 1 } })
  expect([status, headers['x-own'], json]).toEqual([201, '1', ['POST', 'a?b', { a: 1 }]])
  expect((await client.post('/form', { form: { a: 'é' } })).json[2]).toBe('é')
  expect((await client.post('/json', { body: '{' })).status).toBe(400)
})

test('an oversized body is a 413, and a failing callback a 500 that shows nothing', async () => {
  const { client, worker, errors } = await serve(() => Promise.reject(new Error('secret')), {
    maxPacketSize: 10,
  })
  expect((await client.post('/', { body: 'x'.repeat(11) })).status).toBe(413)
  const chunked = await dial(worker.address)
  chunked.socket.write('POST / HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\nb\r\nxxxxxxxxxxx\r\n')
  await chunked.gets('413')
  const { status, text } = await client.get('/')
  expect([status, text, errors]).toEqual([500, 'Internal Server Error', ['secret']])
})

test('each answer goes to its own request on a shared connection', async () => {
  const first = gate()
  const { worker } = await serve(async (connection, { path }) => {
    if (path === '/first') await first.opened
    else first.open()
    if (path === '/first') connection.send(`${path} on ${connection.id}`)
    else connection.close(`${path} on ${connection.id}`)
  })
  const peer = await dial(worker.address)
  peer.socket.write('GET /first HTTP/1.1\r\nHost: a\r\n\r\nGET /second HTTP/1.1\r\nHost: a\r\n\r\n')
  await peer.closed
  expect(peer.text).toMatch(/\/first on 1HTTP.*\/second on 1$/s)
})

test('stopping lets a request finish', async () => {
  const slow = gate()
  let began = false
  const { worker } = await serve(
    async (connection) => ((began = true), await slow.opened, connection.send('done')),
  )
  const peer = await dial(worker.address)
  peer.socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n')
  await until(() => began)
  const stopped = worker.stop()
  setImmediate(() => slow.open())
  await Promise.all([stopped, peer.closed])
  expect(peer.text).toMatch(/done$/)
})

const STEPS: [(session) => unknown, string][] = [
  [(session) => session.all(), '{}'],
  [(session) => session.get('name'), ''],
  [(session) => session.get('name', 'tom'), 'tom'],
  [(session) => (session.set('name', 'tome'), session.get('name')), 'tome'],
  [
    (session) => (session.put({ name: 'tom', age: 12, none: null }), session.all()),
    '{"name":"tom","age":12,"none":null}',
  ],
  [(session) => [session.has('none'), session.exists('none'), session.has('name')], '[false,true,true]'],
  [(session) => session.pull('name'), 'tom'],
  [(session) => (session.forget(['age', 'absent']), session.delete('none'), session.set('a', 1), 'ok'), 'ok'],
  [(session) => (session.forget('name'), session.all()), '{"a":1}'],
]

async function expectSessions(options, stored) {
  const site = await serve((connection, request) => {
    const step = STEPS[Number(request.path.slice(1))]?.[0] ?? ((session) => session.flush())
    connection.send(step(request.session()))
  }, options)
  for (const [index, [, expected]] of STEPS.entries())
    expect((await site.client.get(`/${index}`)).text).toBe(expected)
  expect((await new TestClient(site.worker.address).get('/0')).text).toBe('{}')
  expect(await stored(site)).toHaveLength(1)
  await site.client.get('/flush')
  expect(await stored(site)).toEqual([])
}

test('sessions are kept in files', () => expectSessions({}, ({ folder }) => readdirSync(folder)))

test('a session that cannot be saved is a 500', async () => {
  const save = (connection, request) => (request.session().set('a', 1), connection.send('Saved'))
  const { client, errors } = await serve(save, { session: { folder: join(makeFolder(), 'package.json') } })
  expect([(await client.get('/')).status, errors]).toEqual([500, [expect.stringContaining('ENOTDIR')]])
})

describeOn('redis', 'worker sessions', () => {
  test('are kept in Redis', async () => {
    const { url } = await startServer('redis')
    const redis = new RedisClient(url)
    await expectSessions({ session: { redis: url } }, () => redis.raw.keys('session:*')).finally(() =>
      redis.close(),
    )
  })

  test('a Redis that stops answering is an error, not a request that hangs', async () => {
    const server = await startServer('redis')
    const { client } = await serve(
      (connection, request) => (request.session().set('a', 1), connection.send('Saved')),
      { session: { redis: server.url } },
    )
    expect((await client.get('/')).text).toBe('Saved')
    server.freeze()
    const answer = Promise.race([client.get('/'), setTimeout(20_000, undefined, { ref: false })])
    expect((await answer.finally(() => server.thaw()))?.status).toBe(500)
  })
})
