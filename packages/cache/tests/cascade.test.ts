import { logLines } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { describeOn, startProxy } from '../../../tests/support/servers.ts'
import { boot, times, until } from './drivers.ts'

const moves = (app) =>
  logLines(app).flatMap((line) => /moved from \w+ to (\w+)/.exec(JSON.stringify(line))?.[1] ?? [])

describeOn('redis', 'the cascade', (redisServer) => {
  describeOn('memcached', 'and', (memcachedServer) => {
    async function setUp() {
      const direct = { ...(await redisServer.fresh()), ...(await memcachedServer.fresh()) }
      const redis = await startProxy(direct, 'REDIS')
      const memcached = await startProxy(redis.env, 'MEMCACHED')
      const shared = { STORAGE_PATH: makeFolder(), CACHE_DRIVER: 'cascade', CACHE_CASCADE_RETRY: '0.1' }
      return { redis, memcached, env: { ...memcached.env, ...shared }, direct: { ...direct, ...shared } }
    }

    test('degrades step by step, logs it, and brings back nothing that changed meanwhile', async () => {
      const { redis, memcached, env } = await setUp()
      const app = await boot(env)
      const { cache } = app
      await times(2, (index) => cache.set(['deleted', 'replaced'][index], 'first'))
      await redis.stop()
      await cache.delete('deleted')
      await cache.set('replaced', 'second')
      expect([await cache.get('replaced'), moves(app)]).toEqual(['second', ['memcached']])
      await memcached.stop()
      await cache.set('replaced', 'third')
      expect([await cache.get('replaced'), moves(app)]).toEqual(['third', ['memcached', 'database']])

      for (const [server, name] of [
        [memcached, 'memcached'],
        [redis, 'redis'],
      ] as const) {
        await server.start()
        await until(async () => {
          expect(await cache.get('replaced', 'third')).toBe('third')
          return moves(app).at(-1) === name
        })
        expect([await cache.has('deleted'), await cache.has('replaced')]).toEqual([false, false])
      }
      expect(await cache.remember('replaced', 60, () => 'fourth')).toBe('fourth')
      expect(await app.connections.redis.get('cascade-cache/replaced')).toContain('fourth')
    })

    test('a deletion by a process that cannot reach Redis binds one that can, even after it has gone', async () => {
      const { redis, env, direct } = await setUp()
      const [cutOff, connected] = [await boot(env), await boot(direct)]
      await connected.cache.set('key', 'old')
      await redis.stop()
      let reading = true
      const reader = until(async () => (await connected.cache.get('key'), !reading))
      await cutOff.cache.delete('key')
      reading = false
      expect(await connected.cache.has('key')).toBe(false)
      await Promise.all([reader, cutOff.shutdown()])
      await until(async () => (await connected.cache.get('key'), moves(connected).at(-1) === 'redis'))
      expect(await connected.cache.has('key')).toBe(false)
    })

    test('ignores a write that a frozen Redis carries out late', async () => {
      const { redis, env } = await setUp()
      const app = await boot({ ...env, DB_TIMEOUT: '0.5', CACHE_CASCADE: 'redis' })
      await app.cache.set('key', 'first')
      redis.freeze()
      await app.cache.set('key', 'late')
      await app.cache.delete('key')
      redis.thaw()
      await until(async () => (await app.cache.get('key'), moves(app).at(-1) === 'redis'))
      expect(await app.cache.has('key')).toBe(false)
    })

    test('is there whatever the driver, with keys of its own', async () => {
      const { env } = await setUp()
      const app = await boot({ ...env, CACHE_DRIVER: 'redis' })
      await app.cache.set('count', 10)
      await times(10, () => app.cache.cascade().increment('count', 2))
      expect([await app.cache.get('count'), await app.cache.cascade().get('count')]).toEqual([10, 20])
      await app.commands
        .get('cache/clear')!
        .run({ app, args: {}, options: {}, terminal: { line() {} } as never })
      expect(await app.cache.cascade().has('count')).toBe(false)
    })
  })
})
