import methodOverride from 'method-override'
import { openSite, send, type Site } from './site.ts'

let site: Site
beforeAll(async () => {
  site = await openSite()
  const { router, express } = site.app
  express.use(methodOverride('_method', { methods: ['GET', 'POST'] }))
  express.use((req, _res, next) => ((req.url = req.url.replace('/api/pages', '')), next()))
  router.route('POST /notes', (_req, res) => res.send('hook'), { csrf: false })
  router.route('DELETE /notes', (_req, res) => res.send('deleted'), ['auth'])
  router.route('GET|DELETE /api/notes', (req, res) => res.send(req.method), ['auth'])
})

test('a write that a rewrite leads to needs its CSRF token', async () => {
  const { client } = await site.member()
  expect((await client.get('/notes?_method=DELETE')).status).toBe(403)
  expect((await client.post('/notes?_method=DELETE', { form: {} })).status).toBe(403)
  expect((await send(client, '/notes?_method=DELETE')).text).toBe('deleted')
})

test('an API token is judged by the route that a rewrite leads to', async () => {
  const { user } = await site.account()
  const { secret } = await site.app.auth.tokens.create(user, { name: 'Reader', abilities: ['read'] })
  const client = site.visitor({ authorization: `Bearer ${secret}` })
  expect((await client.get('/api/notes')).text).toBe('GET')
  expect((await client.get('/api/notes?_method=DELETE')).status).toBe(403)
  expect((await client.get('/api/pages/dashboard')).status).toBe(401)
})

test('changing ports in X-Forwarded-For do not escape a limit by address', async () => {
  const { app } = site
  app.rateLimiter.define('probe', { limit: 2, window: 60 })
  app.router.route('GET /probe', (_req, res) => res.end(), ['rate_limit:probe'])
  const statuses = []
  for (const port of [51_234, 51_235, 51_236])
    statuses.push((await site.visitor({ 'x-forwarded-for': `203.0.113.9:${port}` }).get('/probe')).status)
  expect(statuses).toEqual([200, 200, 429])
})

test.each([
  ['crsf', 'csrf'],
  ['sessions', 'session'],
  ['abilities', 'ability'],
  ['telemtry', 'telemetry'],
])("the option %s is taken for a plugin's %s", async (typed, meant) => {
  const { router } = (await openSite()).app
  router.route('GET /typo', () => {}, { [typed]: false })
  expect(() => router.compiled()).toThrow(`write "${meant}"`)
})
