// How long recovery takes is measured by the drills.
import { setTimeout as sleep } from 'node:timers/promises'
import { jest } from '@jest/globals'
import { ConnectionError, QueryError } from '@atomicjs/database'
import { onRedis } from '../../../tests/support/servers/admin.js'
import {
  describeOn,
  describeWith,
  startPgBouncer,
  startProxy,
  startReplicated,
  startServer,
} from '../../../tests/support/servers.ts'
import { boot, eventually, failure } from './boot.ts'

for (const kind of ['mysql', 'postgres'] as const) {
  describeOn(kind, 'a failover', ({ fresh }) => {
    test('is unready and a 503 while the primary is demoted, and moves every connection, even a frozen one', async () => {
      const pair = await startReplicated(kind)
      const [app, idle] = [await boot(pair.env), await boot(pair.env)]
      const proxy = await startProxy(pair.env)
      const stuck = await boot({ ...proxy.env, DB_TIMEOUT: '1' })
      const ready = app.health.get('database')!
      const write = ({ db }) => db('notes').insert({ name: 'a' })
      await app.db.schema.createTable('notes', (table) => table.string('name'))
      await Promise.all([app, app, app, idle, stuck].map(write))
      await pair.caughtUp()
      const lastUsed = performance.now()

      await pair.demote()
      for (const refused of [write(app), app.transaction(() => write(app)), ready()].map(failure)) {
        expect(await refused).toBeInstanceOf(ConnectionError)
        expect((await refused).message).toContain('read-only')
      }
      expect(await app.db('notes')).toHaveLength(5)

      await pair.promote()
      await eventually(ready)
      // The old machine vanishes under an open connection, and the address answers from the new one.
      proxy.abandonConnections()
      await expect(write(stuck)).rejects.toThrow('another server has taken its address')
      await write(stuck)
      // A connection that has rested is checked before it is used, so nothing fails.
      await sleep(2100 - (performance.now() - lastUsed))
      await write(idle)
      await eventually(() => app.transaction(() => write(app)))
      expect(await app.db('notes')).toHaveLength(8)
    })

    test('is not what a write in a read-only transaction is taken for', async () => {
      const app = await boot(await fresh())
      await app.db.schema.createTable('notes', (table) => table.string('name'))
      const refused = app.transaction(() => app.db('notes').insert({ name: 'a' }), { readOnly: true })
      expect(await failure(refused)).toBeInstanceOf(QueryError)
    })
  })
}

describeWith('pgbouncer')('PgBouncer in transaction mode', () => {
  describeOn('postgres', 'with', ({ fresh }) => {
    test('every server connection busy makes calls wait, and kills no slow query', async () => {
      const { env } = await startPgBouncer(await fresh(), { default_pool_size: 1 })
      const { db } = await boot({ ...env, DB_TIMEOUT: '0.5' })
      await db.raw('select 1')
      const rows = await Promise.all(['pg_sleep(1), 1 as n', '2 as n'].map((sql) => db.first(db.raw(sql))))
      expect(rows).toMatchObject([{ n: 1 }, { n: 2 }])
    })

    test('PostgreSQL gone from behind it is a 503, until it is back', async () => {
      const proxy = await startProxy(await fresh())
      const { env } = await startPgBouncer(proxy.env, { server_login_retry: 0.1 })
      const { db } = await boot({ ...env, DB_TIMEOUT: '0.5', DB_WAIT_TIMEOUT: '0.5' })
      await db.raw('select 1')
      const running = failure(db.raw('select pg_sleep(1)'))
      await sleep(50)
      await proxy.stop()
      for (const error of [await running, await failure(db.raw('select 1'))])
        expect(error).toBeInstanceOf(ConnectionError)
      await proxy.start()
      await eventually(() => db.raw('select 1'))
    })

    test('a timed-out query is cancelled, and no other', async () => {
      const { db } = await boot((await startPgBouncer(await fresh())).env)
      const other = db.first(db.raw('pg_sleep(0.5), 1 as n')).then((row) => row.n)
      await expect(db.raw('select pg_sleep(8)').timeout(200, { cancel: true })).rejects.toThrow('timeout')
      expect(await other).toBe(1)
      expect(await db('pg_stat_activity').where({ state: 'active', query: 'select pg_sleep(8)' })).toEqual([])
    })
  })
})

describeOn('redis', 'a failover', () => {
  test('is unready and a 503 while the primary is demoted, and moves idle connections too', async () => {
    const pair = await startReplicated('redis')
    const [app, idle] = [await boot(pair.env), await boot(pair.env)]
    const { redis } = app.connections
    app.connections.monitor('redis')
    const ready = app.health.get('redis')!
    await Promise.all([redis.set('a', '1'), idle.connections.redis.ping(), ready()])
    await idle.connections.createRedis().subscribe('news')
    expect(await redis.keys('*')).toEqual(['atomic:a'])
    await pair.caughtUp()

    await pair.demote()
    const writes = [redis.set('a', '2'), redis.eval(`redis.call('del', KEYS[1])`, 1, 'a'), ready()]
    for (const error of await Promise.all(writes.map(failure)))
      expect(error).toMatchObject({ status: 503, message: expect.stringContaining('READONLY') })
    expect(await redis.get('a')).toBe('1')

    await pair.promote()
    await eventually(ready)
    expect(await redis.incr('a')).toBe(2)
    await eventually(async () => expect(await onRedis(pair.primary, 'publish', 'news', 'x')).toBe(1))
    expect(await idle.connections.redis.incr('a')).toBe(3)
  })

  test('is unready while Redis is full, or short of replicas', async () => {
    const server = await startServer('redis')
    const app = await boot(server.env)
    app.connections.monitor('redis')
    for (const [setting, reason] of [
      ['maxmemory', 'OOM'],
      ['min-replicas-to-write', 'NOREPLICAS'],
    ]) {
      await onRedis(server, 'config', 'set', setting, 1)
      await expect(app.health.get('redis')!()).rejects.toThrow(reason)
      await onRedis(server, 'config', 'set', setting, 0)
      await app.health.get('redis')!()
    }
  })
})

describeOn('memcached', 'a replaced server', ({ fresh }) => {
  test('is left, though it still answers, with no command lost or out of order', async () => {
    const proxy = await startProxy(await fresh())
    const next = await startServer('memcached')
    const { memcached } = (await boot(proxy.env)).connections
    await memcached.set('old', 'a')
    proxy.leadTo(next.port)
    const before = memcached.get('old')
    const later = jest.spyOn(performance, 'now').mockReturnValue(performance.now() + 5000)
    const after = [memcached.get('old'), memcached.add('new', '1'), memcached.increment('new')]
    const answers = await Promise.all([before, ...after]).finally(() => later.mockRestore())
    expect(answers).toEqual([Buffer.from('a'), undefined, true, 2])
  })
})
