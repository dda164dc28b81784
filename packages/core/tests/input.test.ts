import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { z } from '@atomicjs/core'
import express from 'express'
import { logLines, serveApp } from '../../../tests/support/app.ts'

const JSON_TYPE = { 'content-type': 'application/json' }
const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' }
const echo = (req, res) => res.json(req.body)

describe('mounted code with no parser', () => {
  const serve = (handler) =>
    serveApp((app) => app.router.use('/api', handler), { env: { BODY_LIMIT: '100' } })

  test.each([
    ['a function', echo],
    ['an async function', async (req, res) => (await Promise.resolve(), echo(req, res))],
    ['a router', express.Router().post('/', echo)],
    ['an application', express().post('/', echo)],
  ])('as %s gets req.body, or the client is refused', async (_, handler) => {
    const { client } = await serve(handler)
    expect((await client.post('/api', { json: { a: 1 } })).json).toEqual({ a: 1 })
    expect((await client.post('/api', { form: { a: '1' } })).json).toEqual({ a: '1' })
    expect((await client.post('/api')).json).toEqual({})
    expect((await client.post('/api', { body: '{oops', headers: JSON_TYPE })).status).toBe(400)
    expect((await client.post('/api', { json: ['x'.repeat(100)] })).status).toBe(413)
  })

  test.each([
    [
      'listeners',
      (req) =>
        new Promise((done, _, all = '') => req.on('data', (c) => (all += c)).on('end', () => done(all))),
    ],
    ['iteration', (req) => text(req)],
    [
      'a fetch Request',
      (req) => new Request('http://localhost', { method: 'POST', body: req, duplex: 'half' }).text(),
    ],
  ])('can read the stream by %s, however it arrives', async (_, read) => {
    const { url } = await serve(async (req, res) => res.send(await read(req)))
    for (const parts of [[], ['{"a":1}'], ['{"a"', ':1}'], ['x'.repeat(90), 'y'.repeat(90_000), 'z']]) {
      for (const pause of [false, true]) {
        const sent = request(`${url}/api`, {
          method: 'POST',
          headers: { ...JSON_TYPE, 'transfer-encoding': 'chunked' },
        })
        const answered = once(sent, 'response')
        if (pause) sent.flushHeaders()
        for (const part of [...parts, '']) {
          if (pause) await new Promise((resolve) => setTimeout(resolve, 5))
          if (part) sent.write(part)
        }
        sent.end()
        expect(await text((await answered)[0])).toBe(parts.join(''))
      }
    }
  })
})

test.each([
  ['a function', (show) => show],
  ['an application', (show) => express().use(show)],
])('mounted as %s, code finds no req.body for bytes that were not parsed, as in Express', async (_, wrap) => {
  const show = async (req, res) => res.json([req.body ?? null, await text(req)])
  const { client } = await serveApp(({ router }) => router.use('/', wrap(show)))
  expect((await client.post('/', { body: '<a/>', headers: { 'content-type': 'text/xml' } })).json).toEqual([
    null,
    '<a/>',
  ])
})

describe.each([
  ['in place', (req) => delete req.body.admin],
  ['by replacing it', (req) => (req.body = { name: req.body.name })],
])('a body that was sanitized %s', (_, sanitize) => {
  const json = { name: 'Ann', admin: true }
  const serve = (...parsers) =>
    serveApp(({ router }) => {
      router.beforeRoute((req, _res, next) => (sanitize(req), next()))
      router.use('/mounted', ...parsers, echo).route('POST /route', echo, parsers)
    })

  test('stays so after a later parser, which still makes its checks', async () => {
    const { client } = await serve(express.json({ limit: 50 }), express.urlencoded())
    const zipped = {
      body: gzipSync(JSON.stringify(json)),
      headers: { ...JSON_TYPE, 'content-encoding': 'gzip' },
    }
    for (const path of ['/mounted', '/route']) {
      for (const sent of [{ json }, zipped, { form: { name: 'Ann', admin: '1' } }])
        expect((await client.post(path, sent)).json).toEqual({ name: 'Ann' })
      expect((await client.post(path, { json: { name: 'x'.repeat(50) } })).status).toBe(413)
    }
  })

  test('is still given as text to a parser that asks for text', async () => {
    const { client } = await serve(express.text({ type: '*/*' }))
    expect((await client.post('/route', { json })).json).toBe(JSON.stringify(json))
  })
})

test("a route's handler is never reached with a body that was refused", async () => {
  const { client } = await serveApp(({ router }) =>
    router.route('POST /', (_req, res) => res.end(), [express.text()]),
  )
  expect((await client.post('/', { body: '{oops', headers: JSON_TYPE })).status).toBe(400)
})

test('a connection is still good after bodies that were put back or refused', async () => {
  const { url } = await serveApp(({ router }) => router.route('POST /', echo), { env: { BODY_LIMIT: '100' } })
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  const seen = []
  for (const body of ['[1]', 'x'.repeat(300_000), '{oops', '[2]']) {
    const sent = request(url, {
      method: 'POST',
      agent,
      headers: { ...JSON_TYPE, 'transfer-encoding': 'chunked' },
    })
    const [response] = await once(sent.end(body), 'response')
    await text(response)
    seen.push([response.statusCode, sent.socket.localPort])
  }
  agent.destroy()
  expect(seen).toEqual([200, 413, 400, 200].map((status) => [status, seen[0][1]]))
})

test('middleware that listens to the stream hears each byte once', async () => {
  let heard = ''
  const { client } = await serveApp(({ router }) => {
    router.use((req, _res, next) => (req.on('data', (chunk) => (heard += chunk)), next()))
    router.route('POST /', echo)
  })
  expect([(await client.post('/', { json: [1] })).json, heard]).toEqual([[1], '[1]'])
})

test("the refusal of an application's own parser does not put the body in the log", async () => {
  const { app, client } = await serveApp(({ router }) => router.route('POST /', echo, [express.json()]))
  expect((await client.post('/', { body: '{"a":hunter2', headers: JSON_TYPE })).status).toBe(400)
  expect(JSON.stringify(logLines(app))).not.toContain('hunter2')
})

test.each([
  ['application/json; charset=utf8', Buffer.from('{"a":"é"}')],
  ['Application/JSON;charset="UTF-8"', Buffer.from('\uFEFF{"a":"é"}')],
  ['application/json; charset=us-ascii', Buffer.from('{"a":"\\u00e9"}')],
  ['application/json; charset=ISO-8859-1', Buffer.from('{"a":"é"}', 'latin1')],
  ['application/json; charset=utf-16', Buffer.from('\uFEFF{"a":"é"}', 'utf16le')],
  ['application/json; charset=utf-16', Buffer.from('{"a":"é"}', 'utf16le').swap16()],
  ['application/vnd.api+json;', Buffer.from('{"a":"é"}')],
  ['application/x-www-form-urlencoded; charset=utf8', Buffer.from('a=%C3%A9')],
  ['application/x-www-form-urlencoded; charset=latin1', Buffer.from('a=%E9')],
])('%s is read', async (type, body) => {
  const { client } = await serveApp(({ router }) => router.route('POST /', echo))
  expect((await client.post('/', { body, headers: { 'content-type': type } })).json).toEqual({ a: 'é' })
})

test.each([
  ['qty[7]=2&qty[52]=9', { qty: { 7: '2', 52: '9' } }],
  ['qty%5B1%5D=2', { qty: { 1: '2' } }],
  ['qty[007]=2&qty[20260101]=3&0=a', { 0: 'a', qty: { '007': '2', 20260101: '3' } }],
  ['a[1]=y&a[0]=x', { a: ['x', 'y'] }],
  ['a[]=x&a[]=y&b=1&b=2', { a: ['x', 'y'], b: ['1', '2'] }],
  ['a[0]=x&a[]=y', { a: ['x', 'y'] }],
  ['rows[0][qty][3]=1&rows[1][tags][]=t', { rows: [{ qty: { 3: '1' } }, { tags: ['t'] }] }],
  ['constructor=a&__proto__[admin]=1&b[__proto__][c]=1', { constructor: 'a', b: {} }],
  [Array(1000).fill('a[]=x').join('&'), { a: Array(1000).fill('x') }],
])('the form %.50s keeps its keys', async (body, fields) => {
  const { client } = await serveApp(({ router }) => router.route('POST /', echo))
  expect((await client.post('/', { body, headers: FORM_TYPE })).text).toBe(JSON.stringify(fields))
})

describe('a schema gets the shape it asks for', () => {
  const tags = z.array(z.string())
  test.each([
    ['tags=a', { tags }, { tags: ['a'] }],
    ['tags[]=a', { tags }, { tags: ['a'] }],
    ['tags[]=a&tags[]=b', { tags: tags.optional() }, { tags: ['a', 'b'] }],
    ['tags[0]=a&tags[2]=b', { tags: tags.default([]) }, { tags: ['a', 'b'] }],
    ['tags=', { tags }, { tags: [] }],
    ['ids=7', { ids: z.array(z.coerce.number()).transform((ids) => ids.length) }, { ids: 1 }],
    ['filter[tags]=a', { filter: z.object({ tags }) }, { filter: { tags: ['a'] } }],
    ['qty[0]=2&qty[1]=9', { qty: z.record(z.string(), z.string()) }, { qty: { 0: '2', 1: '9' } }],
    ['tags=a', { tags: z.union([z.string(), tags]) }, { tags: 'a' }],
    ['tags=a', { tags: z.union([z.literal('all'), tags]) }, { tags: ['a'] }],
    ['tags=a', { tags: z.union([tags, z.null(), z.enum(['all'])]) }, { tags: ['a'] }],
    ['tags=a,b', { tags: z.preprocess((text: string) => text.split(','), tags) }, { tags: ['a', 'b'] }],
  ])('from %s (%#)', async (fields, shape, expected) => {
    const schema = z.strictObject(shape)
    const { client } = await serveApp(({ router }) =>
      router.route('POST /', (req, res) => res.json([req.query, req.body]), { query: schema, body: schema }),
    )
    expect((await client.post(`/?${fields}`, { body: fields, headers: FORM_TYPE })).json).toEqual([
      expected,
      expected,
    ])
  })

  test('but a query key that the schema spells with brackets stays so, and JSON is taken as it is', async () => {
    const { client } = await serveApp(({ router }) => {
      router.route('GET /', (req, res) => res.json(req.query), {
        query: z.object({ 'page[size]': z.string() }),
      })
      router.route('POST /api/a', echo, { body: z.object({ tags }) })
    })
    expect((await client.get('/?page[size]=5')).json).toEqual({ 'page[size]': '5' })
    expect((await client.post('/api/a', { json: { tags: 'a' } })).status).toBe(422)
  })
})
