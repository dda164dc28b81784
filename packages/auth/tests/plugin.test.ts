import { CachePlugin } from '@atomicjs/cache'
import { DatabasePlugin } from '@atomicjs/database'
import { SessionPlugin } from '@atomicjs/session'
import { jest } from '@jest/globals'
import { bootApp, serveApp } from '../../../tests/support/app.ts'
import { AuthPlugin, type AuthUser, type UserProvider } from '../src/index.ts'

const plugins = [DatabasePlugin, CachePlugin, SessionPlugin, AuthPlugin]
const registration = { name: 'User', email: 'user@example.com', password: 'a long password' }
const json = { headers: { accept: 'application/json' } }

function providerOver(users: AuthUser[]): UserProvider {
  return {
    find: jest.fn(async (fields: object) =>
      users.find((user: any) => Object.entries(fields).every(([key, value]) => user[key] === value)),
    ),
    create: async (user) => users[users.push(user) - 1]!,
    update: async (user, changes) => Object.assign(user, changes),
    delete: async (user) => users.splice(users.indexOf(user), 1),
  }
}

/** An application with its own store of users, and no themes, mail or languages. */
async function serve(users: AuthUser[] = []) {
  const userProvider = providerOver(users)
  const env = { BCRYPT_ROUNDS: '4', AUTH_ROLES: 'admin,editor,author' }
  const served = await serveApp(
    async (app) => {
      await app.migrator.migrate()
      const open = { csrf: false }
      app.router.route(
        'POST /register',
        async (req, res) => res.json(await req.auth.register(req.body)),
        open,
      )
      app.router.route(
        'POST /login',
        async (req, res) =>
          res.json(await req.auth.loginWithSecret({ name: req.body.name }, req.body.password)),
        open,
      )
      app.router.route('POST /logout', async (req, res) => res.json(await req.auth.logout()), open)
      app.router.route('GET /who', (req, res) => res.json(req.auth.user?.name ?? null))
      app.router.route('GET /desk', (_req, res) => res.json('desk'), ['role:admin,editor'])
    },
    { plugins, env, userProvider },
  )
  return { ...served, userProvider }
}

test('any store of users will do, any field can name one, and the hooks hear of it', async () => {
  const { app, client } = await serve()
  const heard: string[] = []
  for (const hook of ['after_login', 'after_logout'])
    app.hooks.addAction(hook, (user) => heard.push(`${hook} ${user.name}`))
  await client.post('/register', { json: registration })
  await client.post('/logout')
  expect(
    (await client.post('/login', { json: { name: 'User', password: 'wrong' }, ...json })).json.error.fields,
  ).toHaveProperty('name')
  await client.post('/login', { json: registration })
  expect((await client.get('/who')).json).toBe('User')
  expect(heard).toEqual(['after_login User', 'after_logout User', 'after_login User'])
})

test('the user is loaded only for a request that names one, and a vanished one is a guest', async () => {
  const users: AuthUser[] = []
  const { client, userProvider } = await serve(users)
  for (const headers of [{}, { cookie: 'theme=dark' }, { authorization: 'Bearer other' }] as any[])
    await client.get('/who', { headers })
  expect(userProvider).toHaveProperty('find.mock.calls', [])
  await client.post('/register', { json: registration })
  users.pop()
  expect([(await client.get('/who')).json, client.cookies.size]).toEqual([null, 0])
})

test('role:a,b lets in either role, and needs no `auth` before it', async () => {
  const users: AuthUser[] = []
  const { client } = await serve(users)
  expect([(await client.get('/desk')).headers.location, (await client.get('/desk', json)).status]).toEqual([
    '/login',
    401,
  ])
  await client.post('/register', { json: registration })
  for (const [role, status] of [
    ['author', 403],
    ['editor', 200],
    ['admin', 200],
  ] as const) {
    users[0]!.roles = [role]
    expect((await client.get('/desk')).status).toBe(status)
  }
})

describe('mistakes stop the boot with the fix', () => {
  const routes = (options: string) => ({
    'routes/web.js': `export default (router) => router.route('GET /a', () => {}, ${options})`,
  })
  test.each([
    [{ userProvider: { find() {} } }, 'lacks create, update, delete'],
    [{ files: routes("['role:admn']") }, '"role:admn" must name roles from config/auth.ts: admin'],
    [{ files: routes("['role']") }, 'must name roles'],
    [{ files: routes("{ ability: 'reed' }") }, 'unknown ability "reed"'],
    [{ env: { GOOGLE_CLIENT_ID: 'id' } }, 'Set both GOOGLE_CLIENT_ID and GOOGLE_CLIENT_SECRET'],
    [{ env: { TELEGRAM_LOGIN_BOT_TOKEN: 'nonsense' } }, 'a token from @BotFather'],
    [{ env: { AUTH_ROLES: 'owner' } }, 'lack "admin"'],
  ])('%#', async (options, message) => {
    await expect(bootApp({ plugins, userProvider: providerOver([]), ...options })).rejects.toThrow(message)
  })
})
