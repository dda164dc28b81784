import { jest } from '@jest/globals'
import { Cache, MemoryStore } from '@atomicjs/cache'
import { describeCacheDriver } from '@atomicjs/testing'
import fc from 'fast-check'
import { boot, describeDrivers, describeStores, gate, SHARED, times } from './drivers.ts'

describeStores(describeCacheDriver)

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
