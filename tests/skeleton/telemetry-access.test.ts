import { mountPanel } from '@atomicjs/telemetry'
import { JSON_ONLY, openSite, send, travel, type Site } from './site.ts'

let site: Site
beforeAll(async () => void (site = await openSite()))

const panelRoutes = () =>
  site.app.router
    .all()
    .filter(({ path }) => path.startsWith('/telemetry'))
    .map(({ methods, path }) => [methods[0]!, path.replace(':id', 'x')] as const)

test('is the same 404 as any other to guests, members, tokens and impersonators', async () => {
  const member = await site.member()
  const admin = await site.member({ roles: ['admin'] })
  const { secret } = (await site.app.auth.tokens.create(admin.user, {
    name: 'x',
    abilities: ['read', 'write'],
  })) as any
  expect((await admin.client.get('/telemetry')).status).toBe(200)
  await send(admin.client, `/admin/users/${member.uuid}/impersonate`)
  const byToken = site.visitor({ authorization: `Bearer ${secret}` })
  expect((await byToken.get('/api/me')).status).toBe(200)

  const odd = [
    'PUT /telemetry',
    'OPTIONS /telemetry/queue',
    'GET /telemetry/?format=json',
    'GET /%74elemetry/hive',
    'GET /Telemetry//logs',
  ]
  const requests = [...panelRoutes(), ...odd.map((each) => each.split(' ') as [string, string])]
  expect(requests.length).toBeGreaterThan(20)
  const shape = ({ status, headers, text }: any) => [status, Object.keys(headers).sort(), text]
  for (const client of [site.visitor(), member.client, admin.client, byToken]) {
    const usual = shape(await client.get('/nowhere', JSON_ONLY))
    for (const [method, path] of requests)
      expect([path, shape(await client.request(method, path, JSON_ONLY))]).toEqual([path, usual])
  }
})

test('needs the CSRF token for every action', async () => {
  const { client } = await site.member({ roles: ['admin'] })
  const actions = panelRoutes().filter(([method]) => method === 'POST')
  expect(actions).toHaveLength(5)
  for (const [, path] of actions)
    expect([path, (await client.post(path, { form: {} })).status]).toEqual([path, 403])
})

test('is linked for administrators, and asks for the password again before it shows mail', async () => {
  const { client } = await site.member({ roles: ['admin'] })
  expect((await client.get('/dashboard')).text).toContain('href="/telemetry"')
  expect((await client.get('/telemetry/mail')).headers).toMatchObject({
    'cache-control': 'no-store',
    'x-robots-tag': 'noindex',
  })
  travel(20 * 60)
  expect((await client.get('/telemetry/logs')).status).toBe(200)
  expect((await client.get('/telemetry/mail')).headers.location).toBe('/confirm-password')
})

test('opens to further roles, or by a rule of its own, without the mail', async () => {
  const other = await openSite({ TELEMETRY_ROLES: 'editor' })
  mountPanel(other.app, {
    path: '/ops',
    allow: async (req) => (req.headers['x-team'] === 'ops' ? true : ('no' as any)),
  })
  const { client } = await other.member({ roles: ['editor'] })
  const colleague = other.visitor({ 'x-team': 'ops' })
  for (const [visitor, path] of [
    [client, '/telemetry'],
    [colleague, '/ops'],
  ] as const) {
    const page = await visitor.get(`${path}/queue`)
    expect([page.status, page.text.includes(`${path}/logs`), page.text.includes(`${path}/mail`)]).toEqual([
      200,
      true,
      false,
    ])
    expect((await visitor.get(`${path}/mail`)).status).toBe(404)
  }
  expect((await client.get('/ops')).status).toBe(404)
})

test('can be turned off, and refuses an unknown role', async () => {
  const closed = await openSite({ TELEMETRY_PANEL: 'false' })
  const { client } = await closed.member({ roles: ['admin'] })
  expect((await client.get('/telemetry')).status).toBe(404)
  expect((await client.get('/dashboard')).text).not.toContain('/telemetry')
  await expect(openSite({ TELEMETRY_ROLES: 'ops' })).rejects.toThrow('TELEMETRY_ROLES has "ops"')
})
