import { jest } from '@jest/globals'
import { Cache, MemoryStore } from '@atomicjs/cache'
import fc from 'fast-check'
import { ALL, boot, describeDrivers, gate, SHARED, times, until } from './drivers.ts'

describeDrivers(ALL, 'the cache', (fresh, name) => {
  test('tells falsy values from a miss, and gives values back as they were', async () => {
    const { cache } = await boot(await fresh())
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
    const { cache } = await boot(await fresh())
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
    const { cache } = await boot(await fresh())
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
    const { cache } = await boot(await fresh())
    expect((await times(20, (index) => cache.add('once', index))).filter(Boolean)).toHaveLength(1)
    expect(new Set(await times(50, () => cache.increment('count'))).size).toBe(50)
    expect(await cache.decrement('count', 60)).toBe(-10)
    expect((await times(20, () => cache.pull('count'))).filter(Boolean)).toEqual([-10])
  })

  test('computes once for 100 concurrent misses, and gives each caller its own copy', async () => {
    const { cache } = await boot(await fresh())
    const compute = jest.fn(async () => ({ total: 0 }))
    const results = await times(100, () => cache.remember('stats', 60, compute))
    expect(compute).toHaveBeenCalledTimes(1)
    expect(results).toEqual(Array(100).fill({ total: 0 }))
    expect(new Set(results).size).toBe(100)
  })

  test.each(['delete', 'clear'] as const)('does not store a result that %s() overtook', async (method) => {
    const { cache } = await boot(await fresh())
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
    const { cache } = await boot(await fresh())
    await cache.set('k'.repeat(128), 'x'.repeat(999_997))
    await expect(cache.set('k'.repeat(128), 'x'.repeat(999_998))).rejects.toThrow('CACHE_MAX_VALUE_SIZE')
    expect(await cache.get('k'.repeat(128))).toHaveLength(999_997)
  })

  test('prunes what has expired, and nothing else', async () => {
    const app = await boot(await fresh())
    await app.cache.set('kept', 1, 600)
    await app.cache.set('gone', 1, 0.2)
    await until(async () => !(await app.cache.has('gone')))
    expect(await app.cache.prune()).toBe(name === 'redis' || name === 'memcached' ? 0 : 1)
    expect(await app.cache.get('kept')).toBe(1)
  })
})

describeDrivers(SHARED, 'two applications', (fresh) => {
  test('share one computation', async () => {
    const env = await fresh()
    const apps = [await boot(env), await boot(env)]
    const compute = jest.fn(() => new Promise((resolve) => setTimeout(resolve, 30, false)))
    expect(await times(100, (index) => apps[index % 2].cache.remember('key', 60, compute))).toEqual(
      Array(100).fill(false),
    )
    expect(compute).toHaveBeenCalledTimes(1)
  })
})

describe('on its own', () => {
  const create = (options = {}) => new Cache(new MemoryStore(options))
  afterEach(() => void jest.useRealTimers())

  test('any data comes back equal', async () => {
    const cache = create()
    const key = fc.constantFrom('a', '$atomic', 'constructor', '')
    const anything = fc.anything({ key, withBigInt: true, withDate: true, withMap: true, withSet: true })
    const property = fc.asyncProperty(anything, async (value) => {
      fc.pre(!fc.stringify(value).includes('-0'))
      await cache.set('key', value)
      expect(fc.stringify(await cache.get('key'))).toBe(fc.stringify(value))
    })
    await fc.assert(property, { seed: 3, numRuns: 500 })
  })

  test('a failed computation reaches all its callers and is not remembered', async () => {
    const cache = create()
    const compute = jest.fn(() => new Promise((_, reject) => setTimeout(reject, 5, new Error('no luck'))))
    expect(await times(5, () => cache.remember('key', 60, compute).catch(String))).toEqual(
      Array(5).fill('Error: no luck'),
    )
    expect(compute).toHaveBeenCalledTimes(1)
    expect(await cache.remember('key', 60, () => 'fine')).toBe('fine')
  })

  test('a slow computation keeps its claim, and waiters give up on it after 30 s', async () => {
    jest.useFakeTimers()
    const cache = create()
    const finish = gate()
    const slow = cache.remember('key', 60, () => finish.opened.then(() => 'slow'))
    await jest.advanceTimersByTimeAsync(20_000)
    const compute = jest.fn(() => 'own')
    const waiter = cache.remember('key', 60, compute)
    await jest.advanceTimersByTimeAsync(29_000)
    expect(compute).not.toHaveBeenCalled()
    await jest.advanceTimersByTimeAsync(1001)
    finish.open()
    expect([await waiter, await slow, await cache.get('key')]).toEqual(['own', 'slow', 'slow'])
  })

  test('counting keeps the first TTL', async () => {
    jest.useFakeTimers()
    const cache = create()
    await cache.increment('count', 1, 10)
    jest.advanceTimersByTime(9999)
    expect(await cache.increment('count', 1, 10)).toBe(2)
    jest.advanceTimersByTime(1)
    expect(await cache.increment('count')).toBe(1)
  })

  test('memory drops the least recently used past either bound', async () => {
    for (const cache of [create({ maxEntries: 2 }), create({ maxBytes: 5000 })]) {
      for (const key of ['a', 'b']) await cache.set(key, 'x'.repeat(1000))
      await cache.get('a')
      await cache.set('c', 'x'.repeat(1000))
      expect([await cache.has('a'), await cache.has('b'), await cache.has('c')]).toEqual([true, false, true])
    }
  })

  test('mistakes are named', async () => {
    const cache = create()
    const circular: any = {}
    circular.self = circular
    await cache.set('text', 'a')
    await expect(cache.get(undefined as never)).rejects.toThrow('A key must be a string, not undefined.')
    await expect(cache.set('key', 1, '60' as never)).rejects.toThrow(
      "A TTL must be a number of seconds, not '60'.",
    )
    await expect(cache.set('key', { run() {} })).rejects.toThrow('it holds a function')
    await expect(cache.set('key', Promise.resolve())).rejects.toThrow('not awaited')
    await expect(cache.remember('key', 60, () => new Response('a'))).rejects.toThrow('instance of Response')
    await expect(cache.set('key', { bytes: new ArrayBuffer(4) })).rejects.toThrow('instance of ArrayBuffer')
    await expect(cache.set('key', circular)).rejects.toThrow('circular')
    await expect(cache.increment('text')).rejects.toThrow('not a number')
    await expect(cache.remember('key', (() => 1) as never, undefined as never)).rejects.toThrow(
      'remember(key, ttl, compute)',
    )
  })

  test('transients must expire, and have keys of their own', async () => {
    const { cache, transients } = await boot()
    await transients.set('stats', 0, 60)
    expect([await transients.get('stats'), await cache.has('stats')]).toEqual([0, false])
    expect(await transients.remember('stats', 60, () => 1)).toBe(0)
    await expect(transients.set('stats', 1, undefined as never)).rejects.toThrow('A transient needs a TTL')
  })
})
