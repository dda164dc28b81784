import { ConnectionError } from '@atomicjs/database'
import { describeOn, startProxy, startServer } from '../../../tests/support/servers.ts'
import { boot, eventually, failure } from './boot.ts'

const CALLS = {
  mysql: (app) => app.db.raw('select 1'),
  postgres: (app) => app.db.raw('select 1'),
  redis: (app) => app.connections.redis.get('key'),
  memcached: (app) => app.connections.memcached.get('key'),
}

async function expectUnavailable(calls) {
  for (const error of await Promise.all(calls.map(failure))) {
    expect(error).toBeInstanceOf(ConnectionError)
    expect(error).toMatchObject({
      status: 503,
      message: expect.stringMatching(/^\w+ at 127\.0\.0\.1:\d+ cannot be used/),
    })
  }
}

for (const [kind, call] of Object.entries(CALLS)) {
  describeOn(kind as keyof typeof CALLS, 'an outage', ({ fresh }) => {
    const burst = (app) => Array.from({ length: 30 }, () => call(app))

    test.each([
      ['stop', 'start'],
      ['freeze', 'thaw'],
    ])('%s fails every call with a 503, cold or connected, and %s heals it', async (away, back) => {
      const proxy = await startProxy(await fresh())
      const app = await boot({ ...proxy.env, DB_TIMEOUT: '0.5' })
      for (let round = 0; round < 2; round++) {
        await proxy[away]()
        await expectUnavailable(burst(app))
        await proxy[back]()
        await eventually(() => Promise.all(burst(app)))
      }
    })

    test('shutdown does not wait for a frozen server', async () => {
      const proxy = await startProxy(await fresh())
      const app = await boot({ ...proxy.env, DB_TIMEOUT: '0.5' })
      await eventually(() => call(app))
      proxy.freeze()
      await expect(app.shutdown()).resolves.toBeUndefined()
    })
  })
}

for (const [kind, sleep] of [
  ['mysql', 'sleep'],
  ['postgres', 'pg_sleep'],
] as const) {
  describeOn(kind, 'the SQL server', ({ fresh }) => {
    test('may take longer than the timeout over a query, with its pool in use', async () => {
      const app = await boot({ ...(await fresh()), DB_POOL: '1' })
      const rows = await Promise.all([
        app.db.first(app.db.raw(`${sleep}(2.2), 1 as n`)),
        app.db.first(app.db.raw('2 as n')),
      ])
      expect(rows).toMatchObject([{ n: 1 }, { n: 2 }])
    })

    test('freezing inside a transaction fails it, and commits nothing', async () => {
      const env = await fresh()
      const direct = await boot(env)
      await direct.db.schema.createTable('notes', (table) => table.string('name'))
      const proxy = await startProxy(env)
      const app = await boot({ ...proxy.env, DB_TIMEOUT: '1' })
      await expectUnavailable([
        app.transaction(async () => {
          await app.db('notes').insert({ name: 'a' })
          proxy.freeze()
          await app.db('notes').insert({ name: 'b' })
        }),
      ])
      proxy.thaw()
      expect(await eventually(() => app.db('notes'))).toEqual([])
    })

    test('refusing the account is explained, without the password', async () => {
      const app = await boot({
        ...(await fresh()),
        DB_USERNAME: 'nobody_here',
        DB_PASSWORD: 'hunter2hunter2',
      })
      const { message } = await failure(app.db.raw('select 1'))
      expect(message).toMatch(/nobody_here.*DB_\* settings/)
      expect(message).not.toContain('hunter2')
    })
  })
}

describeOn('redis', 'a request', () => {
  test('gets a 503 while the process is stopped or dead, and a 200 once it is back', async () => {
    const server = await startServer('redis')
    const app = await boot({ ...server.env, DB_TIMEOUT: '0.5' })
    app.router.route('GET /api/hits', async (_req, res) => res.json(await app.connections.redis.incr('hits')))
    const url = `${await app.listen()}/api/hits`
    const expectStatus = async (status) => {
      const response = await fetch(url)
      expect(await response.text()).not.toContain('127.0.0.1')
      expect(response.status).toBe(status)
    }
    await eventually(() => expectStatus(200))
    server.freeze()
    await expectStatus(503)
    await server.stop()
    await expectStatus(503)
    await server.start()
    await eventually(() => expectStatus(200))
  })
})
