import { mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseStore, FileStore, MemoryStore, RedisStore } from '@atomicjs/session'
import { describeSessionDriver } from '@atomicjs/testing'
import { makeFolder } from '../../../tests/support/folder.ts'
import {
  describeEachDatabase,
  describeEachRedis,
  describeOn,
  startProxy,
} from '../../../tests/support/servers.ts'
import { serveSite } from './site.ts'

const id = (digit) => String(digit).repeat(64)

function record(fields = {}) {
  const now = Date.now()
  const times = { createdAt: now, lastSeenAt: now, expiresAt: now + 600_000 }
  return { userId: null, ip: '192.0.2.1', userAgent: 'Test', ...times, data: {}, flash: {}, ...fields }
}

const adding = (key) => (current) => ({ ...current, data: { ...current.data, [key]: true } })

function storeSuite(driver, fresh: () => Promise<any>, make) {
  describeSessionDriver(make, { env: fresh })

  const serve = async () => serveSite({ SESSION_DRIVER: driver, ...(await fresh()) })

  test('two parallel requests setting different keys both keep their write', async () => {
    const { run, paused } = await serve()
    await run((s) => s.put({ kept: 0, dropped: 0 }))
    const requests = [
      await paused((s) => s.set('a', 1)),
      await paused((s) => (s.set('b', 2), s.forget('dropped'))),
    ]
    await Promise.all(requests.map((finish) => finish()))
    const moving = await paused((s) => s.regenerate())
    await run((s) => s.set('c', 3))
    await moving()
    expect(await run((s) => s.all())).toEqual({ kept: 0, a: 1, b: 2, c: 3 })
  })

  test('a request still running at sign-out cannot revive the session', async () => {
    const { app, run, paused, browser, client } = await serve()
    await run((s) => s.setUser('ann'))
    const copy = browser(client)
    const late = [
      (s) => s.set('a', 1),
      (s) => s.regenerate(),
      (s) => s.setUser('ann'),
      (s) => s.flash('a', 1),
    ]
    const requests = await Promise.all(late.map((action) => paused(action, copy)))
    await run((s) => s.invalidate())
    for (const finish of requests) expect((await finish()).headers['set-cookie']).toBeUndefined()
    expect(await run((s) => [s.userId, s.all()], copy)).toEqual([null, {}])
    expect(await app.sessions.list('ann')).toEqual([])
  })

  test('a sign-in form sent twice still signs in', async () => {
    const { run, paused } = await serve()
    await run((s) => s.csrfToken())
    const second = await paused((s) => s.setUser('ann'))
    await run((s) => s.setUser('ann'))
    await second()
    expect(await run((s) => s.userId)).toBe('ann')
  })

  test("lists and revokes one user's sessions", async () => {
    const { app, run, browser } = await serve()
    const signIn = async (user, agent) => {
      const client = browser(undefined, { 'user-agent': agent })
      return { client, id: await run((s) => (s.setUser(user), s.set('on', agent), s.id), client) }
    }
    const [phone, tablet, laptop] = [
      await signIn('ann', 'Phone'),
      await signIn('ann', 'Tablet'),
      await signIn('ann', 'Laptop'),
    ]
    const other = await signIn('ANN', 'Other')
    const users = () =>
      Promise.all([phone, tablet, laptop, other].map(({ client }) => run((s) => s.userId, client)))

    const listed = await app.sessions.list('ann')
    expect(listed).toHaveLength(3)
    expect(listed.find((each) => each.id === phone.id)).toMatchObject({
      ip: '127.0.0.1',
      userAgent: 'Phone',
      data: { on: 'Phone' },
    })
    expect(await app.sessions.revoke(other.id, { userId: 'ann' })).toBe(false)
    expect(await app.sessions.revoke(other.id, { userId: undefined })).toBe(false)
    expect(await app.sessions.revoke('../nonsense\0')).toBe(false)
    expect(await app.sessions.revoke(phone.id, { userId: 'ann' })).toBe(true)
    expect(await users()).toEqual([null, 'ann', 'ann', 'ANN'])

    expect(
      await run((s) => (s.regenerate(), app.sessions.revokeAll('ann', { except: s })), laptop.client),
    ).toBe(1)
    expect(await users()).toEqual([null, null, 'ann', 'ANN'])
    expect(await app.sessions.revokeAll('ann')).toBe(1)
    expect(await users()).toEqual([null, null, null, 'ANN'])
  })
}

const nothing = async () => ({})

describe('sessions in memory', () => {
  storeSuite('memory', nothing, () => new MemoryStore())
})

describe('sessions in files', () => {
  storeSuite('file', nothing, (app) => new FileStore(join(app.paths.storage, 'sessions')))

  test("only the owner can read them, and a dead process's lock does not block them", async () => {
    const folder = makeFolder()
    const store = new FileStore(folder)
    await store.create(id(1), record())
    expect(statSync(join(folder, id(1), 'session.json')).mode & 0o077).toBe(0)
    mkdirSync(join(folder, id(1), 'lock'))
    utimesSync(join(folder, id(1), 'lock'), 0, 0)
    expect(await store.update(id(1), adding('a'))).toBe(true)
  })

  test('a damaged one counts as none and is pruned, and other files are left alone', async () => {
    const folder = makeFolder()
    const store = new FileStore(folder)
    await store.create(id(1), record())
    writeFileSync(join(folder, id(1), 'session.json'), '{"v":1,')
    utimesSync(join(folder, id(1)), 0, 0)
    expect(await store.read(id(1))).toBeUndefined()
    expect(await store.prune(Date.now())).toBe(1)
    expect(readdirSync(folder)).toEqual(['package.json'])
  })
})

describeEachDatabase('sessions', ({ fresh }) => {
  const prefixed = async () => ({ ...(await fresh()), DB_PREFIX: 'site_' })
  storeSuite('database', prefixed, (app) => new DatabaseStore(app.connections))

  test('createTables makes the table once', async () => {
    const { app } = await serveSite(await fresh())
    for (const _ of ['creates', 'finds']) await DatabaseStore.createTables(app.db)
    expect(await new DatabaseStore(app.connections).read(id(1))).toBeUndefined()
  })

  test('an answer given inside a transaction is saved whether that commits or not', async () => {
    const { app, run, send } = await serveSite({ SESSION_DRIVER: 'database', ...(await fresh()) })
    await run((s) => s.set('before', true))
    for (const outcome of ['commit', 'rollback']) {
      const { status } = await send((s, _req, res) =>
        app
          .transaction(async () => {
            s.set(outcome, true)
            res.json({})
            await app.db('sessions').first()
            await app.db('sessions').first()
            if (outcome === 'rollback') throw new Error('undo')
          })
          .catch(() => {}),
      )
      expect(status).toBe(200)
    }
    expect(await run((s) => s.all())).toEqual({ before: true, commit: true, rollback: true })
  })
})

describeEachRedis('sessions', ({ fresh }) => {
  storeSuite('redis', fresh, (app) => new RedisStore(app.connections))

  test("every key expires, and a user's list no sooner than their sessions", async () => {
    const { app, run } = await serveSite({ SESSION_DRIVER: 'redis', ...(await fresh()) })
    const session = await run((s) => (s.setUser('ann'), s.id))
    const list = await app.connections.redis.pttl('session:user:ann')
    const own = await app.connections.redis.pttl(`session:${session}`)
    expect(own).toBeGreaterThan(7_000_000)
    expect(list).toBeGreaterThan(own)
  })
})

describeOn('redis', 'sessions', ({ fresh }) => {
  test('an outage fails only requests that have a session, and signs nobody out', async () => {
    const proxy = await startProxy(await fresh())
    const { app, run, send, browser } = await serveSite({ SESSION_DRIVER: 'redis', ...proxy.env })
    await run((s) => s.setUser('ann'))
    await proxy.stop()
    expect((await send((s) => s.userId)).status).toBe(503)
    expect(await run((s) => s.userId, browser())).toBeNull()
    await proxy.start()
    await new Promise((resolve) => app.connections.redis.once('ready', resolve))
    expect(await run((s) => s.userId)).toBe('ann')
  })
})
