import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Connections, driverOf } from '@atomicjs/database'
import { describeOn, startServer } from '../../../tests/support/servers.ts'
import { resolveOptions } from '../src/connections/resolve-options.ts'
import { boot, failure } from './boot.ts'

describe('settings', () => {
  test('nothing is opened until it is used, and only SQL is monitored', async () => {
    const app = await boot()
    const file = join(app.paths.storage, 'database.sqlite')
    expect([existsSync(file), [...app.health.keys()]]).toEqual([false, ['database']])
    await app.health.get('database')!()
    expect(existsSync(file)).toBe(true)
  })

  test('named connections: the default, unless DB_DRIVER picks another', async () => {
    const connections = {
      mysql: { host: 'my', database: 'a', charset: 'utf8mb4' },
      pg: { driver: 'postgres', database: 'b' },
    }
    const settings = async (env) =>
      (await boot(env, { config: { database: { default: 'mysql', connections } } })).config.get('DB_CONFIG')
    expect(await settings({ DB_PORT: '1' })).toMatchObject({
      driver: 'mysql',
      host: 'my',
      database: 'a',
      port: 1,
    })
    expect(await settings({ DB_DRIVER: 'postgres' })).toMatchObject({ host: '127.0.0.1', database: 'b' })
    expect(await settings({ DB_DRIVER: 'sqlite' })).not.toHaveProperty('database')
  })

  test('a URL wins over the single settings', () => {
    const redis = { url: 'rediss://:p%2Fw@[::1]:7000/3', port: 1 }
    expect(
      resolveOptions({
        url: 'postgresql://me:p%40ss@db/shop?sslmode=require',
        driver: 'sqlite',
        port: 9,
        redis,
      }),
    ).toMatchObject({
      driver: 'postgres',
      host: 'db',
      port: 9,
      username: 'me',
      password: 'p@ss',
      database: 'shop',
      tls: true,
      redis: { host: '::1', port: 7000, password: 'p/w', database: 3, tls: true, prefix: 'atomic:' },
    })
    expect(resolveOptions({ url: 'sqlite:///data/a.db' })).toMatchObject({
      driver: 'sqlite',
      database: '/data/a.db',
    })
  })

  test.each([
    [{ DB_DRIVER: 'oracle' }, 'one of sqlite, mysql, postgres'],
    [{ DB_DRIVER: 'mysql' }, 'DB_DATABASE is not set'],
    [{ DB_PREFIX: 'a"b' }, 'lower-case letters'],
    [{ DATABASE_URL: 'mongodb://u:p@h/d' }, 'DATABASE_URL is ********'],
    [{ REDIS_URL: 'redis://127.0.0.1/cache' }, 'database number'],
  ])('%j stops the boot', (env, message) => expect(boot(env)).rejects.toThrow(message))

  test('works with no application', async () => {
    const connections = new Connections({ database: ':memory:' })
    await connections.sql.schema.createTable('a', (table) => table.integer('n'))
    await connections.sql.transaction(() => connections.sql('a').insert({ n: 1 }))
    expect(await connections.sql('a')).toEqual([{ n: 1 }])
    await connections.close()
    expect(() => connections.redis).toThrow('closed')
  })
})

describeOn('postgres', 'DATABASE_URL', ({ fresh }) => {
  test('is enough by itself', async () => {
    const env = await fresh()
    const { db } = await boot({
      DATABASE_URL: `postgres://${env.DB_USERNAME}:${env.DB_PASSWORD}@${env.DB_HOST}:${env.DB_PORT}/${env.DB_DATABASE}`,
    })
    expect([driverOf(db), await db.first(db.raw('current_user as name'))]).toEqual([
      'postgres',
      { name: env.DB_USERNAME },
    ])
  })
})

describeOn('redis', 'connections', ({ fresh }) => {
  test('the shared one prefixes keys, and further ones can subscribe', async () => {
    const { connections, health } = await boot(await fresh())
    const { redis, redisPrefix } = connections
    expect(await Promise.all([redis.incr('n'), redis.incr('n')])).toEqual([1, 2])
    expect((await failure(redis.lpush('n', 'x'))).message).toMatch(/^WRONGTYPE/)

    const other = connections.createRedis()
    expect(await other.get(`${redisPrefix}n`)).toBe('2')
    await other.subscribe(`${redisPrefix}news`)
    const heard = new Promise((resolve) => other.on('message', (_channel, message) => resolve(message)))
    await redis.publish(`${redisPrefix}news`, 'hello')
    expect(await heard).toBe('hello')

    connections.monitor('redis')
    await expect(health.get('redis')!()).resolves.toBeUndefined()
    const last = redis.del('n')
    await connections.close()
    expect(await last).toBe(1)
  })

  test('a wrong account is explained', async () => {
    const { connections } = await boot({
      ...(await fresh()),
      REDIS_USERNAME: 'nobody',
      REDIS_PASSWORD: 'hunter2hunter2',
    })
    expect(await failure(connections.ping('redis'))).toMatchObject({
      status: 503,
      message: expect.stringContaining('WRONGPASS'),
    })
  })
})

describeOn('memcached', 'the client', ({ fresh }) => {
  test('stores any bytes under any key', async () => {
    const { memcached } = (await boot(await fresh())).connections
    const keys = ['', 'a', 'a b', 'a\r\nget b', 'k'.repeat(300), '🦊', '#']
    const value = (key) =>
      Buffer.concat([Buffer.from(`${key}\r\nEND\r\n`), Buffer.alloc(key.length * 1000, 255)])
    await Promise.all(keys.map((key) => memcached.set(key, value(key), 365 * 86_400)))
    const found = await Promise.all(keys.map((key) => memcached.get(key)))
    expect(found.map((bytes, index) => bytes?.equals(value(keys[index])))).toEqual(keys.map(() => true))
    expect(await (await boot(await fresh())).connections.memcached.get('a')).toBeUndefined()
  })

  test('adds, swaps, counts, expires and deletes', async () => {
    const { memcached } = (await boot(await fresh())).connections
    expect([await memcached.add('k', ''), await memcached.add('k', 'b')]).toEqual([true, false])
    const { token, value } = (await memcached.gets('k'))!
    expect([
      value.length,
      await memcached.cas('k', '5', token),
      await memcached.cas('k', '6', token),
    ]).toEqual([0, true, false])
    expect([
      await memcached.increment('k', 2),
      await memcached.increment('k', -9),
      await memcached.increment('x'),
    ]).toEqual([7, 0, undefined])
    expect([await memcached.touch('k', -1), await memcached.delete('k')]).toEqual([true, false])
  })

  test('goes on after a refused command', async () => {
    const { memcached } = (await boot(await fresh())).connections
    await expect(memcached.set('big', Buffer.alloc(2 << 20))).rejects.toThrow('1 MiB')
    await memcached.set('k', 'text')
    await expect(memcached.increment('k')).rejects.toThrow('non-numeric')
    expect(String(await memcached.get('k'))).toBe('text')
  })
})

for (const kind of ['mysql', 'postgres', 'redis', 'memcached'] as const) {
  describeOn(kind, 'TLS', () => {
    test("checks the certificate's authority and name, unless told not to", async () => {
      const server = await startServer(kind, { tls: true })
      const sql = kind === 'mysql' || kind === 'postgres'
      const ping = async (variables) => {
        const own = Object.entries(variables).map(([name, value]) => [
          `${sql ? 'DB' : kind.toUpperCase()}_${name}`,
          value,
        ])
        const { connections } = await boot({ ...server.env, ...Object.fromEntries(own) })
        return connections.ping(sql ? 'database' : kind)
      }
      await ping({ HOST: 'localhost', TLS_CA: server.certificate })
      await ping({ TLS: 'true', TLS_VERIFY: 'false' })
      await expect(ping({ HOST: 'localhost', TLS: 'true' })).rejects.toThrow('self-signed')
      await expect(ping({ TLS_CA: server.certificate })).rejects.toThrow('does not match')
      await expect(ping({ TLS_CA: '/no/such.pem' })).rejects.toThrow('cannot be read')
    })
  })
}
