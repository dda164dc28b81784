import { WebSocket } from 'ws'
import { startProxy } from '../../../tests/support/servers.ts'
import { connect } from '../src/client/client.ts'
import { portOf, until } from './peers.ts'
import { serveSite } from './site.ts'

const clients = []
afterEach(() => clients.splice(0).forEach((client) => client.close()))

async function setUp(options = {}) {
  const site = await serveSite({}, (sockets) =>
    sockets.route('/echo', { onMessage: (socket, text) => socket.send(text) }),
  )
  const proxy = await startProxy({ DB_HOST: '127.0.0.1', DB_PORT: String(portOf(site.url)) })
  const attempts = []
  const as = async (user) => {
    const { headers } = await site.signIn(user)
    const open = (url) => (attempts.push(url), new WebSocket(url, { headers }))
    clients.unshift(
      connect(`http://127.0.0.1:${proxy.port}/echo`, { open, minDelay: 0.01, maxDelay: 0.05, ...options }),
    )
    return clients[0]
  }
  return { ...site, proxy, attempts, as }
}

test('reconnects, rejoins its channels and sends what was waiting', async () => {
  const { app, proxy, attempts, as } = await setUp()
  const client = await as('ann')
  const seen = []
  client.onState((state) => seen.push(state)).onMessage((message) => seen.push(message))
  client
    .channel('news')
    .onJoin(() => seen.push('left, yet joined'))
    .leave()
  client
    .channel('users.ann')
    .onJoin(() => seen.push('joined'))
    .on('note', (data) => seen.push(data))
  await until(() => seen.includes('joined'))

  await proxy.stop()
  await until(() => attempts.length > 3)
  expect(client.send({ waited: true })).toBe(true)
  await proxy.start()
  await until(() => seen.length === 6)
  await app.broadcast('users.ann', 'note', 'again')
  await until(() => seen.length === 7)
  expect(seen).toEqual(['open', 'joined', 'connecting', 'open', 'joined', { waited: true }, 'again'])
})

test("a message with a later $ key is the route's, and cannot pass for a channel's event", async () => {
  const client = await (await setUp()).as('ann')
  const seen = []
  client.onMessage((message) => seen.push(message))
  client.channel('news').on('published', () => seen.push('forged'))
  const message = { text: 'Hello', $: 'event', channel: 'news', event: 'published' }
  client.send(message)
  await until(() => seen.length > 0)
  expect(seen).toEqual([message])
})

test('waits longer after each failure, up to the limit', async () => {
  const delays = []
  const real = globalThis.setTimeout
  const failing = () => ({
    addEventListener: (type, listener) => type === 'error' && setImmediate(() => listener()),
    send() {},
    close() {},
  })
  globalThis.setTimeout = ((work, ms) =>
    ms <= 4000 && ms > 100 ? (delays.push(ms), real(work, 0)) : real(work, ms)) as any
  clients.push(connect('ws://unused.invalid', { open: failing, minDelay: 1, maxDelay: 4 }))
  await until(() => delays.length >= 5).finally(() => (globalThis.setTimeout = real))
  for (const [index, ceiling] of [1000, 2000, 4000, 4000, 4000].entries()) {
    expect(delays[index]).toBeGreaterThanOrEqual(ceiling / 2)
    expect(delays[index]).toBeLessThanOrEqual(ceiling)
  }
})

test('notices a server that has gone silent', async () => {
  const { proxy, attempts, as } = await setUp({ heartbeat: 0.2 })
  const client = await as('ann')
  await until(() => client.state === 'open')
  proxy.freeze()
  await until(() => client.state === 'connecting')
  proxy.thaw()
  await until(() => client.state === 'open')
  expect(attempts.length).toBeGreaterThan(1)
})

test('follows presence, reports refusals, and stays closed once signed out', async () => {
  const { app, as } = await setUp()
  const [ann, bob] = [await as('ann'), await as('bob')]
  let names = ''
  let refusal
  ann.channel('users.bob').onRefused((given) => (refusal = given))
  ann.channel('rooms.a').onMembers((members) => (names = members.map(({ info }) => info.name).join()))
  await until(() => names === 'ANN')
  bob.channel('rooms.a')
  await until(() => names === 'ANN,BOB')
  await app.sessions.revokeAll('bob')
  await until(() => names === 'ANN' && bob.state === 'closed')
  expect([refusal.code, bob.send('late')]).toEqual([403, false])
})
