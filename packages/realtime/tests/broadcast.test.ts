import { setTimeout } from 'node:timers/promises'
import {
  describeEachDatabase,
  describeEachRedis,
  describeOn,
  startProxy,
} from '../../../tests/support/servers.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { Presence } from '../src/sockets/presence.ts'
import { gate, until } from './peers.ts'
import { serveSite } from './site.ts'

function busSuite(fresh: () => Promise<object>) {
  const serveTwo = async () => {
    const env = await fresh()
    return [await serveSite(env), await serveSite(env)]
  }

  test('a broadcast reaches every server once and in order, but not who joins later', async () => {
    const [one, two] = await serveTwo()
    await one.app.broadcast('news', 'early')
    const peers = [await one.open(), await two.open()]
    for (const peer of peers) await peer.join('news')
    const sent = Array.from({ length: 30 }, (_, n) => `${n} \0😀'?`)
    await Promise.all(sent.map((data) => one.app.broadcast('news', 'item', data)))
    for (const { inbox } of peers) await until(() => inbox.length >= sent.length)
    await two.app.broadcast('news', 'item', 'last')
    for (const { inbox } of peers) {
      await until(() => inbox.at(-1).data === 'last')
      expect(inbox.map(({ data }) => data)).toEqual([...sent, 'last'])
    }
  })

  test('in a transaction it waits for the commit', async () => {
    const [one, two] = await serveTwo()
    const peers = [await one.open(), await two.open()]
    for (const peer of peers) await peer.join('news')
    const undone = one.app.transaction(
      async () => (await one.app.broadcast('news', 'undone'), Promise.reject(new Error('no'))),
    )
    await expect(undone).rejects.toThrow('no')
    await one.app.transaction(() => one.app.broadcast('news', 'done'))
    for (const peer of peers) expect((await peer.next()).event).toBe('done')
  })

  test('so does disconnect, or the client would come back while it still had its rights', async () => {
    const { app, open, signIn } = await serveSite(await fresh())
    const peer = await open('/ws', await signIn('ann'))
    await peer.ask({ $: 'ping' })
    await app.transaction(async () => {
      await app.sockets.disconnect('ann')
      expect(await Promise.race([peer.ask({ $: 'ping' }), peer.closed])).toEqual({ $: 'pong' })
    })
    expect(await peer.closed).toBe(4000)
  })

  test("signing out or revoking closes that session's sockets on other servers", async () => {
    const [one, two] = await serveTwo()
    const logins = [
      await one.signIn('ann'),
      await one.signIn('ann'),
      await one.signIn('bob'),
      await one.signIn('cy'),
    ]
    const [laptop, phone, bob, cy] = await Promise.all(logins.map((login) => two.open('/ws', login)))
    for (const peer of [laptop, phone, bob, cy]) await peer.ask({ $: 'ping' })
    await logins[0].client.get('/out')
    expect([await laptop.closed, await phone.ask({ $: 'ping' })]).toEqual([4401, { $: 'pong' }])
    await one.app.sessions.revokeAll('ann')
    await logins[2].client.get('/in/bob')
    await one.app.sockets.disconnect('cy')
    expect(await Promise.all([phone.closed, bob.closed, cy.closed])).toEqual([4401, 4000, 4000])
  })

  test('presence spans servers, and counts a user with two tabs once', async () => {
    const [one, two] = await serveTwo()
    const [ann, bob] = [
      { id: 'ann', info: { name: 'ANN' } },
      { id: 'bob', info: { name: 'BOB' } },
    ]
    const watcher = await one.open('/ws', await one.signIn('ann'))
    expect((await watcher.join('rooms.a')).members).toEqual([ann])
    const login = await one.signIn('bob')
    const [far, near] = [await two.open('/ws', login), await one.open('/ws', login)]
    const { members } = await far.join('rooms.a')
    if (members.length < 2) members.push((await far.next()).member)
    expect(members).toEqual([bob, ann])
    expect(await watcher.next()).toEqual({ $: 'entered', channel: 'rooms.a', member: bob })

    expect((await near.join('rooms.a')).members).toEqual([ann, bob])
    near.ws.close()
    await until(() => one.app.sockets.count === 1)
    expect(await watcher.ask({ $: 'ping' })).toEqual({ $: 'pong' })
    await two.app.shutdown()
    expect(await watcher.next()).toEqual({ $: 'exited', channel: 'rooms.a', member: bob })
  })
}

describeEachDatabase('broadcasting', ({ driver, fresh }) => {
  busSuite(async () => ({ ...(await fresh()), DB_PREFIX: 'site_' }))

  test('polls only while there is a socket, and clears old rows away', async () => {
    const { app, open } = await serveSite(await fresh())
    let polls = 0
    app.db.on('query', ({ sql }) => /^select.*broadcasts/.test(sql) && polls++)
    await app.db('broadcasts').insert({ payload: '{}', created_at: Date.now() - 61_000 })
    await app.broadcast('news', 'item')
    await setTimeout(50)
    expect([polls, (await app.db('broadcasts').pluck('id')).length]).toEqual([0, 1])
    const peer = await open()
    await until(() => polls > 2)
    peer.ws.close()
    await until(async () => {
      const before = polls
      await setTimeout(200)
      return polls === before
    })
  })

  if (driver === 'sqlite') return
  test('a row that commits after a later one is still delivered', async () => {
    const { app, open } = await serveSite(await fresh())
    const peer = await open()
    await peer.join('news')
    const row = (n) => ({
      payload: JSON.stringify({ v: 1, from: 'other', type: 'event', channel: 'news', frame: `[${n}]` }),
      created_at: Date.now(),
    })
    const [inserted, commit] = [gate(), gate()]
    const slow = app.transaction(
      async () => (await app.db('broadcasts').insert(row(1)), inserted.open(), commit.opened),
    )
    await inserted.opened
    await app.db('broadcasts').insert(row(2))
    expect(await peer.next()).toEqual([2])
    commit.open()
    await slow
    expect(await peer.next()).toEqual([1])
  })
})

describeEachRedis('broadcasting', ({ fresh }) => {
  busSuite(async () => ({ ...(await fresh()), DB_DATABASE: `${makeFolder()}/shared.sqlite` }))
})

describeOn('redis', 'broadcasting', ({ fresh }) => {
  test('applications with different prefixes do not hear each other, and the database is not used', async () => {
    const env = await fresh()
    const [listener, friend, stranger] = [
      await serveSite(env),
      await serveSite(env),
      await serveSite(await fresh()),
    ]
    const peer = await listener.open()
    await peer.join('news')
    await stranger.app.broadcast('news', 'strange')
    await friend.app.broadcast('news', 'friendly')
    expect([(await peer.next()).event, await friend.app.db('broadcasts')]).toEqual(['friendly', []])
  })

  test('an outage fails broadcasts but not signing out, and delivery resumes after it', async () => {
    const proxy = await startProxy(await fresh())
    const [one, two] = [await serveSite(proxy.env), await serveSite(proxy.env)]
    const peer = await two.open()
    await peer.join('news')
    const { client } = await one.signIn('ann')
    await proxy.stop()
    await expect(one.app.broadcast('news', 'lost')).rejects.toThrow('Redis')
    await expect(one.open()).rejects.toThrow('503')
    expect((await client.get('/out')).status).toBe(200)
    await proxy.start()
    await until(async () => (await one.app.broadcast('news', 'back').catch(() => {}), peer.inbox.length))
    expect(await (await one.open()).join('news')).toMatchObject({ $: 'joined' })
  })
})

test("a crashed process's members go after three silent heartbeats, and a lost notice heals", () => {
  const presence = new Presence({ tellProcesses() {}, tellClients() {} })
  const member = (id) => ({ id, info: {} })
  const here = () => presence.members('a').map(({ id }) => id)
  presence.enter('a', member('ann'))
  presence.heard({ type: 'here', channel: 'a', members: [member('bob'), member('cy')] }, 'other')
  presence.heard({ type: 'here', channel: 'a', members: [member('bob')], all: true }, 'other')
  for (let beat = 0; beat < 3; beat++) presence.beat()
  expect(here()).toEqual(['ann', 'bob'])
  presence.beat()
  expect(here()).toEqual(['ann'])
})

test("Kubernetes' REDIS_PORT does not make Redis the bus", async () => {
  const { app } = await serveSite({ REDIS_PORT: 'tcp://127.0.0.1:1' })
  await app.broadcast('news', 'item')
  expect([app.health.has('redis'), (await app.db('broadcasts')).length]).toEqual([false, 1])
})
