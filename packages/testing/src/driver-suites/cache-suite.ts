import type { DriverFactory } from '@atomicjs/core'
import { cacheStoreTests } from './cache-store-tests.ts'
import type { DriverSuiteOptions } from './options.ts'
import { gate, runner, times, until } from './runner.ts'

/** Declares the tests that a `CacheStore` must pass to hold the cache. */
export function describeCacheDriver(factory: DriverFactory<object>, options: DriverSuiteOptions = {}): void {
  const { describe, test, expect } = runner()
  describe('as a cache driver, it', () => {
    const start = cacheStoreTests(factory, options, 'CACHE_DRIVER')

    test('tells falsy values from a miss, and gives values back as they were', async () => {
      const { cache } = (await start()).app
      const values = [
        null,
        false,
        0,
        '',
        undefined,
        NaN,
        2n ** 70n,
        'a\0\r\nEND\r\n😀\ud800',
        new Date(5),
        Buffer.from([0, 255]),
      ]
      for (const value of [...values, new Map([[1, new Set(values)]]), { $atomic: ['date', 1] }]) {
        await cache.set('key', value)
        expect([await cache.has('key'), await cache.get('key', 'miss')]).toEqual([true, value])
      }
      expect([await cache.has('other'), await cache.get('other'), await cache.get('other', 5)]).toEqual([
        false,
        undefined,
        5,
      ])
      expect([await cache.delete('key'), await cache.delete('key'), await cache.has('key')]).toEqual([
        true,
        false,
        false,
      ])
    })

    test('keeps any two keys apart', async () => {
      const { cache } = (await start()).app
      const long = 'k'.repeat(5000)
      const keys = [
        '',
        'a',
        'A',
        'a ',
        'á',
        '*',
        '../../x',
        '/',
        'a\r\nb',
        '\0',
        '😀',
        '😁',
        '\ud800',
        '\ud801',
        '__proto__',
        long,
        `${long}2`,
      ]
      for (const [index, key] of keys.entries()) await cache.set(key, index)
      expect(await Promise.all(keys.map((key) => cache.get(key)))).toEqual([...keys.keys()])
    })

    test('takes any TTL', async () => {
      const { cache } = (await start()).app
      for (const ttl of [600.5, 31 * 86_400, 30 * 365 * 86_400, 1e300, Infinity, undefined]) {
        await cache.set('key', ttl, ttl)
        expect(await cache.get('key', 'miss')).toBe(ttl)
      }
      for (const ttl of [0, -1, -Infinity]) {
        await cache.set('key', 'old')
        await cache.set('key', 'new', ttl)
        expect(await cache.has('key')).toBe(false)
      }
      await cache.set('key', 'brief', 0.02)
      await until(async () => !(await cache.has('key')))
      expect([await cache.delete('key'), await cache.add('key', 'again')]).toEqual([false, true])
    })

    test('adds, counts and pulls atomically', async () => {
      const { cache } = (await start()).app
      expect((await times(20, (index) => cache.add('once', index))).filter(Boolean)).toHaveLength(1)
      expect(new Set(await times(50, () => cache.increment('count'))).size).toBe(50)
      expect(await cache.decrement('count', 60)).toBe(-10)
      expect((await times(20, () => cache.pull('count'))).filter(Boolean)).toEqual([-10])
    })

    test('computes once for 100 concurrent misses, and gives each caller its own copy', async () => {
      const { cache } = (await start()).app
      let calls = 0
      const compute = async (): Promise<object> => (calls++, { total: 0 })
      const results = await times(100, () => cache.remember('stats', 60, compute))
      expect(calls).toBe(1)
      expect(results).toEqual(Array(100).fill({ total: 0 }))
      expect(new Set(results).size).toBe(100)
    })

    for (const method of ['delete', 'clear'] as const)
      test(`does not store a result that ${method}() overtook`, async () => {
        const { cache } = (await start()).app
        const [started, finish] = [gate(), gate()]
        const slow = cache.remember('key', 60, () => (started.open(), finish.opened.then(() => 'outdated')))
        await started.opened
        expect(await cache.has('key')).toBe(false)
        await cache[method]('key')
        finish.open()
        expect(await slow).toBe('outdated')
        expect(await cache.remember('key', 60, () => 'current')).toBe('current')
      })

    test('holds the largest value, and keeps the old one when refusing a larger', async () => {
      const { cache } = (await start()).app
      await cache.set('k'.repeat(128), 'x'.repeat(999_997))
      await expect(cache.set('k'.repeat(128), 'x'.repeat(999_998))).rejects.toThrow('CACHE_MAX_VALUE_SIZE')
      expect(await cache.get('k'.repeat(128))).toHaveLength(999_997)
    })

    test('prunes what has expired, and nothing else', async () => {
      const { app } = await start()
      await app.cache.set('kept', 1, 600)
      await app.cache.set('gone', 1, 0.2)
      await until(async () => !(await app.cache.has('gone')))
      // A server that expires entries itself has none to count.
      expect([0, 1]).toContain(await app.cache.prune())
      expect(await app.cache.prune()).toBe(0)
      expect(await app.cache.get('kept')).toBe(1)
    })

    test('clears one area, and leaves the others', async () => {
      const { driver } = await start()
      const areas = ['suite', 'suite-other', 'other']
      for (const area of areas)
        await driver.write(area, 'key', { value: area, expiresAt: Date.now() + 60_000 })
      await driver.clear('suite')
      const left = await Promise.all(areas.map(async (area) => (await driver.read(area, 'key'))?.value))
      expect(left).toEqual([undefined, 'suite-other', 'other'])
    })
  })
}
