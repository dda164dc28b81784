import { gzipSync } from 'node:zlib'
import { ApolloServer } from '@apollo/server'
import { expressMiddleware } from '@as-integrations/express5'
import { z } from '@atomicjs/core'
import { createTRPCClient, httpBatchLink, httpLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { createExpressMiddleware } from '@trpc/server/adapters/express'
import express from 'express'
import { createProxyMiddleware, fixRequestBody } from 'http-proxy-middleware'
import methodOverride from 'method-override'
import Stripe from 'stripe'
import { plainExpress, SITES } from './site.ts'

const JSON_TYPE = { 'content-type': 'application/json' }
const LARGE = { text: 'x'.repeat(2_000_000) }
const echo = (req, res) => res.json(req.body)

describe.each(SITES)('%s', (_, open) => {
  test("a parser's own checks and limits apply", async () => {
    const { route, use, client } = await open()
    const verify = (_req, _res, bytes) => {
      if (bytes.includes('forged')) throw new Error('Bad signature')
    }
    route('POST', '/api/verified', express.json({ verify }), echo)
    route('POST', '/api/small', express.json({ limit: 20 }), echo)
    route('POST', '/api/large', express.json({ limit: '5mb' }), echo)
    route('POST', '/api/bare', express.json({ strict: false }), echo)
    route('POST', '/api/text', express.text({ type: '*/*' }), echo)
    use(
      '/api/mounted',
      express
        .Router()
        .use(express.json({ limit: '5mb', verify }))
        .post('/', echo),
    )

    const status = async (path, json) => (await client.post(path, { json })).status
    expect(await status('/api/verified', { a: 'forged' })).toBe(403)
    expect(await status('/api/mounted', { a: 'forged' })).toBe(403)
    expect(await status('/api/verified', { a: 'signed' })).toBe(200)
    expect(await status('/api/small', { a: 'x'.repeat(20) })).toBe(413)
    expect((await client.post('/api/large', { json: LARGE })).json).toEqual(LARGE)
    expect((await client.post('/api/mounted', { json: LARGE })).json).toEqual(LARGE)
    expect((await client.post('/api/bare', { json: 7 })).json).toBe(7)
    expect((await client.post('/api/text', { body: '{oops', headers: JSON_TYPE })).json).toBe('{oops')
    const zipped = { body: gzipSync('{"a":1}'), headers: { ...JSON_TYPE, 'content-encoding': 'gzip' } }
    expect((await client.post('/api/verified', zipped)).json).toEqual({ a: 1 })
  })

  test("Stripe's webhook recipe", async () => {
    const { route, client } = await open()
    const { webhooks } = new Stripe('sk_test_unused')
    route('POST', '/webhook', express.raw({ type: 'application/json' }), (req, res) => {
      try {
        res.send(webhooks.constructEvent(req.body, req.headers['stripe-signature'], 'whsec_1').id)
      } catch {
        res.sendStatus(400)
      }
    })
    const payload = '{\n  "id": "evt_1",\n  "object": "event"\n}'
    const signature = webhooks.generateTestHeaderString({ payload, secret: 'whsec_1' })
    const headers = { 'content-type': 'application/json; charset=utf-8', 'stripe-signature': signature }
    expect((await client.post('/webhook', { body: payload, headers })).text).toBe('evt_1')
    expect((await client.post('/webhook', { body: `${payload} `, headers })).status).toBe(400)
  })

  test('http-proxy-middleware forwards the very bytes', async () => {
    const upstream = await plainExpress()
    upstream.use((req, res) => req.pipe(res.set('X-Path', req.url)))
    const { use, client } = await open()
    use('/api/out', createProxyMiddleware({ target: upstream.url }))
    use(
      '/api/fixed',
      express.json(),
      createProxyMiddleware({ target: upstream.url, on: { proxyReq: fixRequestBody } }),
    )

    for (const body of ['{ "a" : 1 }', '{oops', '"text"', '', JSON.stringify(LARGE)]) {
      const { text, headers } = await client.post('/api/out/a%2Fb?c=%73', { body, headers: JSON_TYPE })
      expect([text === body, headers['x-path']]).toEqual([true, '/a%2Fb?c=%73'])
    }
    expect((await client.post('/api/fixed', { json: { a: 1 } })).json).toEqual({ a: 1 })
  })

  test('method-override chooses the route, by query, header or form field', async () => {
    const { use, route, client } = await open()
    use(methodOverride('_method'))
    use(methodOverride('X-HTTP-Method-Override'))
    use(express.urlencoded())
    use(methodOverride((req) => req.body?._method))
    for (const method of ['POST', 'PUT', 'DELETE'])
      route(method, '/api/notes/:id', (req, res) => res.send(`${method} ${req.params.id}`))

    const post = async (path, options) => (await client.post(path, options)).text
    expect(await post('/api/notes/1?_method=DELETE', { json: {} })).toBe('DELETE 1')
    expect(await post('/api/notes/2', { json: {}, headers: { 'x-http-method-override': 'PUT' } })).toBe(
      'PUT 2',
    )
    expect(await post('/api/notes/3', { form: { _method: 'DELETE' } })).toBe('DELETE 3')
    expect(await post('/api/notes/4', { json: {} })).toBe('POST 4')
  })

  test('tRPC takes every kind of input', async () => {
    const t = initTRPC.create()
    const router = t.router({
      greet: t.procedure.input(z.string().optional()).mutation(({ input }) => `Hello ${input ?? 'nobody'}`),
      same: t.procedure.input(z.unknown()).mutation(({ input }) => input),
      upload: t.procedure.input((form: any) => form.get('title')).mutation(({ input }) => input),
      read: t.procedure.input(z.string()).query(({ input }) => input),
    })
    const { use, url } = await open()
    use('/api/trpc', createExpressMiddleware({ router }))
    const clientOf = (link): any => createTRPCClient({ links: [link({ url: `${url}/api/trpc` })] })

    for (const trpc of [clientOf(httpLink), clientOf(httpBatchLink)]) {
      expect(await trpc.greet.mutate('Ann')).toBe('Hello Ann')
      expect(await trpc.greet.mutate()).toBe('Hello nobody')
      expect(await trpc.read.query('a b')).toBe('a b')
      for (const input of [7, null, false, { a: [1] }, LARGE])
        expect(await trpc.same.mutate(input)).toEqual(input)
    }
    const form = new FormData()
    form.set('title', 'Notes')
    expect(await clientOf(httpLink).upload.mutate(form)).toBe('Notes')
  })

  test('Apollo Server', async () => {
    const apollo = new ApolloServer({
      typeDefs: 'type Query { hello(name: String): String }',
      resolvers: { Query: { hello: (_, { name }) => `Hello ${name}` } },
    })
    await apollo.start()
    const { use, client } = await open()
    use('/graphql', express.json(), expressMiddleware(apollo))
    const json = { query: '{ hello(name: "Ann") }' }
    expect((await client.post('/graphql', { json })).json).toEqual({ data: { hello: 'Hello Ann' } })
    expect((await client.post('/graphql', { body: '{oops', headers: JSON_TYPE })).status).toBe(400)
    await apollo.stop()
  })
})
