import { once } from 'node:events'
import { get } from 'node:http'
import type { RateLimitPolicy } from '@atomicjs/cache'
import { serveApp } from '../../../tests/support/app.ts'
import { gate, plugins, until } from './drivers.ts'

function serve(policy: RateLimitPolicy, handler = (_req, res) => res.json({})) {
  return serveApp(
    ({ router }) => {
      router.use((req, _res, next) => {
        if (req.headers['x-user']) Object.assign(req, { auth: { user: { uuid: req.headers['x-user'] } } })
        next()
      })
      for (const path of ['/api/posts/@id', '/api/tags'])
        router.route(`GET ${path}`, handler, ['rate_limit:p', 'rate_limit:wide'])
    },
    {
      plugins,
      env: { TRUST_PROXY: '1' },
      config: { rate_limiter: { policies: { p: policy, wide: { limit: 99, window: 60 } } } },
    },
  )
}

test('answers 429 with Retry-After, and describes the tightest limit', async () => {
  const { client } = await serve({ limit: 1, window: 600 })
  expect((await client.get('/api/tags')).headers).toMatchObject({
    'x-ratelimit-limit': '1',
    'x-ratelimit-remaining': '0',
  })
  const { status, headers } = await client.get('/api/tags')
  expect([status, headers['x-ratelimit-remaining']]).toEqual([429, '0'])
  expect(Number(headers['retry-after'])).toBeGreaterThan(540)
})

test.each([
  ['ip', [200, 429, 429, 200, 429, 429]],
  ['user', [200, 429, 429, 200, 200, 429]],
  ['route', [200, 429, 200, 429, 429, 429]],
  [
    ['ip', 'route'],
    [200, 429, 200, 200, 429, 429],
  ],
  [async (req) => req.path, [200, 200, 200, 429, 429, 429]],
])('counts by %s', async (by, expected) => {
  const { client } = await serve({ limit: 1, window: 600, by: by as never })
  const statuses = []
  for (const [path, headers] of [
    ['posts/1', {}],
    ['posts/2', {}],
    ['tags', {}],
    ['tags', { 'x-forwarded-for': '192.0.2.9' }],
    ['tags', { 'x-user': 'ann' }],
    ['tags', { 'x-user': 'ann', 'x-forwarded-for': '192.0.2.9' }],
  ] as const) {
    statuses.push((await client.get(`/api/${path}`, { headers })).status)
  }
  expect(statuses).toEqual(expected)
})

test('holds a concurrency place until the handler answers, even if the client has left', async () => {
  const [entered, left, finish] = [gate(), gate(), gate()]
  const { client, url } = await serve(
    { strategy: 'concurrency', limit: 1, window: 600 },
    async (req, res) => {
      if (req.params.id === 'broken') throw new Error('no luck')
      entered.open()
      res.once('close', left.open)
      await finish.opened
      res.json({})
    },
  )
  expect((await client.get('/api/posts/broken')).status).toBe(500)
  const request = get(`${url}/api/tags`)
  await entered.opened
  await Promise.all([once(request.destroy(), 'error'), left.opened])
  expect((await client.get('/api/tags')).status).toBe(429)
  finish.open()
  await until(async () => (await client.get('/api/tags')).status === 200)
})

test.each([
  ['rate_limit:apu', 'There is no rate limit "apu"'],
  ['rate_limit', 'as in rate_limit:api'],
])('%s is refused before any request', async (alias, message) => {
  const start = serveApp(({ router }) => (router.route('GET /', () => {}, [alias]), router.compiled()), {
    plugins,
  })
  await expect(start).rejects.toThrow(message)
})
