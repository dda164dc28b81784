import { CachePlugin } from '@atomicjs/cache'
import { bootApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { boot, describeDrivers, SHARED } from './drivers.ts'

async function run(app, name: string, keys: string[] = []) {
  const lines: string[] = []
  const say = (line: string) => lines.push(line)
  await app.commands.get(name).run({ app, args: { keys }, options: {}, terminal: { line: say, warn: say } })
  return lines
}

describeDrivers(SHARED, 'the commands', (fresh, name) => {
  test("delete cached values, and spare locks, limits, nonces and another application's keys", async () => {
    const env = await fresh()
    const app = await boot(env)
    const neighbour = await boot({
      ...env,
      STORAGE_PATH: makeFolder(),
      DB_PREFIX: 'other_',
      ...(name === 'redis' && { REDIS_PREFIX: `${env.REDIS_PREFIX}cache:` }),
      ...(name === 'memcached' && { MEMCACHED_PREFIX: `${env.MEMCACHED_PREFIX}cache:` }),
    })
    await neighbour.cache.set('a', 'theirs')
    await app.locks.acquire('a')
    await app.rateLimiter.define('once', { limit: 1, window: 600 }).consume('once', 'a')
    const token = await app.nonces.create('a', { headers: {} })
    if (name === 'redis') await app.connections.redis.set('session:a', 'kept')

    for (const command of ['cache/clear', 'cache/invalidate']) {
      for (const key of ['a', 'b']) await app.cache.set(key, 1)
      await app.transients.set('a', 1, 600)
      expect(await run(app, 'cache/invalidate', ['b', 'c'])).toEqual(['Deleted b.', 'c was not cached.'])
      expect(await run(app, 'cache/prune')).toEqual(['Removed 0 expired entries.'])
      expect([await app.cache.has('a'), await app.cache.has('b')]).toEqual([true, false])
      await run(app, command)
      expect([await app.cache.has('a'), await app.transients.has('a')]).toEqual([false, false])
    }

    expect(await neighbour.cache.get('a')).toBe('theirs')
    expect([await app.locks.isLocked('a'), (await app.rateLimiter.peek('once', 'a')).allowed]).toEqual([
      true,
      false,
    ])
    expect(await app.nonces.verify(token, 'a', { headers: {} })).toBe(true)
    expect(name === 'redis' ? await app.connections.redis.get('session:a') : 'kept').toBe('kept')
  })
})

test('they say that a cache in memory is out of their reach', async () => {
  expect(await run(await boot({ CACHE_DRIVER: 'memory' }), 'cache/clear')).toEqual([
    expect.stringContaining('Restart'),
  ])
})

test('file and memory need no DatabasePlugin, and the others say that they do', async () => {
  const app = await bootApp({ plugins: [CachePlugin], env: { CACHE_DRIVER: 'file', MUTEX_DRIVER: 'memory' } })
  expect(await app.cache.remember('a', 60, () => 1)).toBe(1)
  expect(await run(app, 'cache/clear')).toEqual(['Cleared the file cache.'])
  await expect(bootApp({ plugins: [CachePlugin] })).rejects.toThrow('needs DatabasePlugin')
})

test('cache/clear asks first on a terminal in production', async () => {
  const app = await boot({ APP_ENV: 'production', CACHE_DRIVER: 'file' })
  await app.cache.set('a', 1)
  const terminal = { interactive: true, confirm: () => Promise.reject(new Error('Declined')) }
  const context: any = { app, args: {}, options: {}, terminal }
  await expect(app.commands.get('cache/clear').run(context)).rejects.toThrow('Declined')
  expect(await app.cache.has('a')).toBe(true)
  await run(app, 'cache/clear')
  expect(await app.cache.has('a')).toBe(false)
})
