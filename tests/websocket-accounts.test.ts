import { BINARY, REPOSITORY, TestProject } from '../packages/cli/tests/project.ts'
import { openSocket } from '../packages/realtime/tests/peers.ts'
import { KEYS } from './support/app.ts'
import { serveSkeleton } from './support/skeleton.ts'

let count = 0
async function register({ app, visitor }) {
  const email = `user${++count}@example.com`
  const client = visitor()
  await client.submit('/register', { name: 'Test User', email, password: 'a long password' })
  const headers = { cookie: `atomic_session=${client.cookies.get('atomic_session')}` }
  return { client, headers, user: await app.auth.accounts.find({ email }) }
}

describe("the skeleton's socket", () => {
  let site
  beforeAll(async () => void (site = await serveSkeleton({ env: { WEBSOCKET_HEARTBEAT: '1' } })))

  async function openWithToken(user) {
    const token = await site.app.auth.tokens.create(user, { name: 'Script', abilities: ['read'] })
    const peer = await openSocket(`${site.url}/ws`, { headers: { authorization: `Bearer ${token.secret}` } })
    expect(await peer.join(`users.${user.uuid}`)).toMatchObject({ $: 'joined' })
    return { token, peer }
  }

  test('refuses guests and made-up tokens', async () => {
    await expect(openSocket(`${site.url}/ws`)).rejects.toThrow('401')
    await expect(
      openSocket(`${site.url}/ws`, { headers: { authorization: 'Bearer nonsense' } }),
    ).rejects.toThrow('401')
  })

  test("knows the user by their cookie, keeps them out of others' channels, and closes at sign-out", async () => {
    const [ann, bob] = [await register(site), await register(site)]
    const peer = await openSocket(`${site.url}/ws`, { headers: ann.headers })
    expect(await peer.join(`users.${ann.user.uuid}`)).toMatchObject({ $: 'joined' })
    expect(await peer.join(`users.${bob.user.uuid}`)).toMatchObject({ code: 403 })
    await ann.client.submit('/dashboard', {}, '/logout')
    expect(await peer.closed).toBe(4401)
  })

  test('knows the user by a token, and closes when that token alone is revoked or disappears', async () => {
    const { user } = await register(site)
    const [first, second] = [await openWithToken(user), await openWithToken(user)]
    await site.app.auth.tokens.revoke(user, first.token.id)
    expect([await first.peer.closed, await second.peer.ask({ $: 'ping' })]).toEqual([4401, { $: 'pong' }])
    await site.app.db('auth_tokens').where({ id: second.token.id }).delete()
    expect(await second.peer.closed).toBe(4401)
  })

  test('makes clients reconnect when their roles change', async () => {
    const { user } = await register(site)
    const { peer } = await openWithToken(user)
    await site.app.auth.accounts.setRoles(user, ['admin'])
    expect(await peer.closed).toBe(4000)
  })
})

test("ws/serve serves the sockets alone, and carries another process's broadcasts", async () => {
  const project = new TestProject()
  const env = {
    ...KEYS,
    APP_ENV: 'test',
    STORAGE_PATH: project.root,
    WEBSOCKET_ATTACH: 'false',
    PORT: '3000',
  }
  const site = await serveSkeleton({ env: { ...env, PORT: '0' } })
  const { user, headers } = await register(site)
  const run = project.spawn(
    'sh',
    ['-c', 'cd "$0" && exec "$@"', REPOSITORY, process.execPath, BINARY, 'ws/serve', '--port', '0'],
    { env },
  )
  const url = await run.address()

  const peer = await openSocket(`${url}/ws`, { headers, origin: 'http://127.0.0.1:3000' })
  await peer.join(`users.${user.uuid}`)
  await site.app.broadcast(`users.${user.uuid}`, 'hello', 1)
  expect(await peer.next()).toMatchObject({ event: 'hello', data: 1 })
  const status = async (path) =>
    (await fetch(url.replace('ws', 'http') + path, { headers: { connection: 'close' } })).status
  expect([await status('/login'), await status('/api/health')]).toEqual([404, 200])

  run.child.kill('SIGTERM')
  expect([await peer.closed, (await run.done).code]).toEqual([1001, 0])
})
