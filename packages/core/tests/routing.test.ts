import { Controller, z } from '@atomicjs/core'
import { bootApp, serveApp } from '../../../tests/support/app.ts'

const params = (req, res) => res.json(req.params)

test.each([
  ['/posts/@id', '/posts/a%20b%2Fc', { id: 'a b/c' }],
  ['/posts/:id', '/POSTS/MiXed/', { id: 'MiXed' }],
  ['/files/@name.@type', '/files/report.pdf', { name: 'report', type: 'pdf' }],
  ['/archive/@year?', '/archive', {}],
  ['/docs/*', '/docs/a/b?x=1', { '*': 'a/b' }],
  ['/t/@token', `/t/${'x'.repeat(500)}`, { token: 'x'.repeat(500) }],
])('%s gives its parameters', async (pattern, path, expected) => {
  const { client } = await serveApp((app) => app.router.route(`GET ${pattern}`, params))
  expect((await client.get(path)).json).toEqual(expected)
})

test('methods: several on a route, HEAD, OPTIONS, 405 and 404', async () => {
  const { client } = await serveApp((app) =>
    app.router.route('GET|POST /posts/@id', (req, res) => res.send(req.method)),
  )
  expect((await client.post('/posts/1')).text).toBe('POST')
  expect(await client.request('HEAD', '/posts/1')).toMatchObject({
    status: 200,
    text: '',
    headers: { 'content-length': '4' },
  })
  expect(await client.request('DELETE', '/posts/1')).toMatchObject({
    status: 405,
    headers: { allow: 'GET, HEAD, POST' },
  })
  expect(await client.request('OPTIONS', '/posts/1')).toMatchObject({
    status: 204,
    headers: { allow: 'GET, HEAD, POST' },
  })
  expect((await client.request('DELETE', '/other')).status).toBe(404)
  expect((await client.get('/posts/')).status).toBe(404)
})

test('each request gets its own controller', async () => {
  class Counter extends Controller {
    hits = 0
    index(_req, res) {
      res.json([++this.hits, this.app.config.get('APP_NAME'), this.req.path])
    }
  }
  const { client } = await serveApp((app) => app.router.route('GET /', [Counter, 'index']))
  await client.get('/')
  expect((await client.get('/')).json).toEqual([1, 'Atomic', '/'])
})

test('named routes build escaped URLs', async () => {
  const { router } = await bootApp()
  router.route('GET /posts/@id', params, { name: 'post' })
  router.route('GET /*', params, { name: 'any' })
  expect(router.url('post', { id: 'a/b?', page: 2 })).toBe('/posts/a%2Fb%3F?page=2')
  expect(router.url('any', { '*': '/example.com/a b' })).toBe('/example.com/a%20b')
  expect(() => router.url('post')).toThrow('needs a value for "id"')
  expect(() => router.url('nope')).toThrow('No route is named "nope"')
})

test('groups nest their prefixes and middleware', async () => {
  const mark = (name) => (_req, res, next) => (res.append('X-Seen', name), next())
  const { client } = await serveApp(({ router }) => {
    router.group({ prefix: '/a', middleware: [mark('a')] }, () => {
      router.group(
        { prefix: 'b/', middleware: [mark('b')] },
        () => void router.route('GET /', params, [mark('own')]),
      )
    })
    router.route('GET /outside', params)
  })
  expect((await client.get('/a/b')).headers['x-seen']).toBe('a, b, own')
  expect((await client.get('/outside')).headers['x-seen']).toBeUndefined()
})

test.each([
  ["router.route('/x', () => {})", 'is not a route; write methods and a path'],
  ["router.route('FETCH /x', () => {})", 'is not a route'],
  ["router.route('GET /x', () => {}); router.route('GET /x', () => {})", 'GET /x is declared twice'],
  ["router.route('GET /x', [class Home {}, 'index'])", 'Home.index, which is not a method'],
  ["router.route('GET /x', undefined)", 'has no handler'],
  ['router.group({}, async () => {})', 'cannot be async'],
  ["router.forRoute('admin/*', [])", 'start it with a slash'],
])('%s stops the boot', async (code, message) => {
  await expect(
    bootApp({ files: { 'routes/web.ts': `export default (router) => { ${code} }` } }),
  ).rejects.toThrow(message)
})

describe('schemas', () => {
  const serve = () =>
    serveApp((app) =>
      app.router.route('POST /api/@id', (req, res) => res.json([req.params, req.query, req.body]), {
        params: z.object({ id: z.coerce.number() }),
        query: z.object({ page: z.coerce.number().min(1).default(1) }),
        body: z.object({ title: z.string().max(3), email: z.email('Your address, please.').optional() }),
      }),
    )

  test('hand the handler parsed values', async () => {
    const response = await (await serve()).client.post('/api/7', { json: { title: 'abc', admin: true } })
    expect(response.json).toEqual([{ id: 7 }, { page: 1 }, { title: 'abc' }])
  })

  test("refuse with every field, in the request's language", async () => {
    const { app, client } = await serve()
    const refused = await client.post('/api/x?page=0', { json: { title: 'abcd', email: 'x' } })
    expect([refused.status, refused.json.error.fields]).toEqual([
      422,
      {
        id: ['Enter a number.'],
        page: ['Must be 1 or more.'],
        title: ['Use at most 3 characters.'],
        email: ['Your address, please.'],
      },
    ])
    app.extendRequest('t', () => (message) => message.toUpperCase())
    expect((await client.post('/api/1')).json.error.fields).toEqual({ title: ['THIS FIELD IS REQUIRED.'] })
  })
})

test('an empty value cannot turn a URL into the address of another host', async () => {
  const { router } = await bootApp()
  router.route('GET /@team/@page', () => {}, { name: 'page' })
  expect(() => router.url('page', { team: '', page: 'other.test' })).toThrow('needs a value for "team"')
})

test("Express 5's braces are refused, not taken for text", async () => {
  const { router } = await bootApp()
  expect(() => router.route('GET /posts{/:id}', () => {})).toThrow('/posts/@id?')
})
