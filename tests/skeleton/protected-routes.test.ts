import { JSON_ONLY, openSite, send, type Site } from './site.ts'

const ROUTES = {
  user: [
    'GET /dashboard',
    'POST /logout',
    'GET /confirm-password',
    'POST /confirm-password',
    'GET /verify-email',
    'POST /verify-email',
    'POST /verify-email/resend',
    'GET /account',
    'POST /account',
    'POST /account/avatar',
    'POST /account/avatar/remove',
    'POST /account/email',
    'GET /account/password',
    'POST /account/password',
    'GET /account/delete',
    'POST /account/delete',
    'GET /account/devices',
    'POST /account/devices/revoke',
    'POST /account/devices/:id/revoke',
    'GET /account/two-factor',
    'POST /account/two-factor',
    'POST /account/two-factor/recovery-codes',
    'POST /account/two-factor/disable',
    'GET /account/tokens',
    'POST /account/tokens',
    'POST /account/tokens/:id/revoke',
    'GET /account/connections',
    'POST /account/connections/:provider/disconnect',
    'POST /impersonation/stop',
    'GET /api/me',
  ],
  admin: [
    'GET /admin/users',
    'GET /admin/users.csv',
    'GET /admin/users.pdf',
    'GET /admin/users/:uuid',
    'POST /admin/users/:uuid/roles',
    'POST /admin/users/:uuid/impersonate',
  ],
}

let site: Site
let someone: string
beforeAll(async () => {
  site = await openSite()
  someone = (await site.account()).user.uuid
})

function call(client: ReturnType<Site['visitor']>, route: string, options = {}) {
  const [method, path] = route.replace(':uuid', someone).replace(/:\w+/, 'google').split(' ') as [
    string,
    string,
  ]
  return method === 'GET' ? client.get(path, options) : send(client, path, {}, options)
}

const error = (code: number, text: string) => ({
  error: { status: `${code} ${text}`, code, text, trace: null },
})

test('the table holds every route under /account and /admin', () => {
  const declared = site.app.router.all().filter(({ path }) => /^\/(account|admin)\b/.test(path))
  expect([...ROUTES.user, ...ROUTES.admin]).toEqual(expect.arrayContaining(declared.map(String)))
})

test.each([...ROUTES.user, ...ROUTES.admin])('%s refuses a guest', async (route) => {
  const page = await call(site.visitor(), route)
  expect(page.headers.location ?? page.status).toBe(route.includes('/api/') ? 401 : '/login')
  const api = await call(site.visitor(), route, JSON_ONLY)
  expect([api.status, api.json]).toEqual([401, error(401, 'Unauthorized')])
})

test.each(ROUTES.user)('%s lets a user in', async (route) => {
  const { status } = await call((await site.member()).client, route, JSON_ONLY)
  expect([200, 303, 404, 409, 422]).toContain(status)
})

test.each(ROUTES.admin)('%s refuses the wrong role, and lets an admin in', async (route) => {
  for (const roles of [[], ['editor']]) {
    const { client } = await site.member({ roles })
    expect((await call(client, route)).status).toBe(403)
    expect((await call(client, route, JSON_ONLY)).json).toEqual(error(403, 'Forbidden'))
  }
  expect([200, 303]).toContain((await call((await site.member({ roles: ['admin'] })).client, route)).status)
})

test('every other route that asks for a sign-in refuses a guest', async () => {
  const { router } = site.app
  const guarded = router
    .all()
    .filter((route) => router.middlewareOf(route).some((name) => /^(auth|role:|verified)/.test(name)))
  for (const route of guarded) {
    const { status } = await call(
      site.visitor(),
      `${route.methods.includes('GET') ? 'GET' : 'POST'} ${route.path}`,
      JSON_ONLY,
    )
    expect([String(route), status]).toEqual([String(route), 401])
  }
})

test('no write takes a cookie without its CSRF token', async () => {
  const { client } = await site.member({ roles: ['admin'] })
  for (const route of [...ROUTES.user, ...ROUTES.admin].filter((each) => each.startsWith('POST'))) {
    expect([
      route,
      (await client.post(route.slice(5).replace(/:\w+/, someone), { form: {} })).status,
    ]).toEqual([route, 403])
  }
})
