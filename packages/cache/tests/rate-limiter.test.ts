import { jest } from '@jest/globals'
import { clientKey, MemoryStore, RateLimiter, type RateLimitPolicy } from '@atomicjs/cache'
import fc from 'fast-check'
import { logLines } from '../../../tests/support/app.ts'
import { describeOn, startProxy } from '../../../tests/support/servers.ts'
import { ALL, boot, describeDrivers, times, until } from './drivers.ts'

const create = (policy: RateLimitPolicy) =>
  new RateLimiter({ store: new MemoryStore(), policies: { p: policy } })

describeDrivers(ALL, 'a rate limit', (fresh) => {
  test('admits exactly its limit, gives attempts back and resets, with each strategy', async () => {
    const { rateLimiter } = await boot(await fresh())
    for (const strategy of ['fixed', 'sliding', 'cooldown', 'concurrency'] as const) {
      rateLimiter.define(strategy, { strategy, limit: 5, window: 600 })
      const results = await times(30, () => rateLimiter.consume(strategy, 'ann'))
      expect(results.filter((each) => each.allowed).map((each) => each.remaining)).toEqual([4, 3, 2, 1, 0])
      for (const result of [results[0], results[0], results[29]]) await result.release()
      expect(await rateLimiter.peek(strategy, 'ann')).toMatchObject({ allowed: true, remaining: 1 })
      expect(await rateLimiter.peek(strategy, 'bob')).toMatchObject({ remaining: 5 })
      await rateLimiter.reset(strategy, 'ann')
      await rateLimiter.consume(strategy, 'ann')
      await results[1].release()
      expect(await rateLimiter.peek(strategy, 'ann')).toMatchObject({ remaining: 4 })
    }
  })
})

describe('over time', () => {
  beforeEach(() => void jest.useFakeTimers())
  afterEach(() => void jest.useRealTimers())

  test.each([
    ['fixed', [0, 0, 2, 0, 0, 9, 3]],
    ['sliding', [0, 0, 2, 0, 5, 5, 0]],
    ['cooldown', [0, 0, 8, 6, 5, 5, 0]],
    ['concurrency', [0, 0, 1, 0, 1, 1, 0]],
  ] as const)('%s gives these waits', async (strategy, expected) => {
    const limiter = create({ strategy, limit: 2, window: 10 })
    const start = Date.now()
    const waits = []
    for (const second of [0, 6, 8, 10, 11, 11, 17]) {
      jest.setSystemTime(start + second * 1000)
      waits.push((await limiter.consume('p', 'key')).retryAfter)
    }
    expect(waits).toEqual(expected)
  })

  test('sliding agrees with counting every attempt of the last window', async () => {
    const attempts = fc.array(fc.tuple(fc.nat(4000), fc.integer({ min: 1, max: 3 })), { size: 'medium' })
    const property = fc.asyncProperty(attempts, async (steps) => {
      const limiter = create({ strategy: 'sliding', limit: 6, window: 10 })
      const passed: number[] = []
      for (const [pause, cost] of steps) {
        jest.advanceTimersByTime(pause)
        const fits = passed.filter((time) => time > Date.now() - 10_000).length + cost <= 6
        expect((await limiter.consume('p', 'key', { cost })).allowed).toBe(fits)
        if (fits) passed.push(...Array(cost).fill(Date.now()))
      }
    })
    await fc.assert(property, { seed: 3 })
  })

  test('enforce throws a 429 that says how long to wait', async () => {
    const limiter = create({ strategy: 'cooldown', window: 30 })
    await limiter.enforce('p', 'key')
    await expect(limiter.enforce('p', 'key')).rejects.toMatchObject({
      status: 429,
      message: 'Too many requests. Try again in 30 s.',
      headers: { 'Retry-After': 30 },
    })
  })
})

describeOn('redis', 'an outage', ({ fresh }) => {
  test('closes or opens the gate by setting and by policy, until the store is back', async () => {
    const proxy = await startProxy(await fresh())
    const policies = { lax: { limit: 1, window: 60 }, strict: { limit: 1, window: 60, fail: 'closed' } }
    const env = { ...proxy.env, RATE_LIMITER_DRIVER: 'redis' }
    const open = await boot({ ...env, RATE_LIMITER_FAIL: 'open' }, { rate_limiter: { policies } })
    const closed = await boot(env, { rate_limiter: { policies } })
    await open.rateLimiter.consume('lax', 'key')
    await proxy.stop()
    expect((await times(5, () => open.rateLimiter.consume('lax', 'key'))).every((each) => each.allowed)).toBe(
      true,
    )
    await expect(open.rateLimiter.consume('strict', 'key')).rejects.toMatchObject({ status: 503 })
    await expect(closed.rateLimiter.consume('lax', 'key')).rejects.toMatchObject({ status: 503 })
    expect(logLines(open).filter((line) => /not being counted/.test(JSON.stringify(line)))).toHaveLength(1)
    await proxy.start()
    await until(async () => !(await open.rateLimiter.consume('lax', 'key')).allowed)
    expect(open.health.has('redis')).toBe(true)
  })
})

test('the configured policy wins over a later default', async () => {
  expect(
    await create({ limit: 2, window: 1 }).define('p', { limit: 9, window: 1 }).peek('p', ''),
  ).toMatchObject({ limit: 2 })
})

test('mistakes are named', async () => {
  const limiter = create({ limit: 2, window: 1 })
  expect(() => create({ window: 1 })).toThrow('limit: Give a number')
  expect(() => create({ strategy: 'sliding', limit: 5001, window: 1 })).toThrow('use fixed for more')
  await expect(limiter.consume('q', 'key')).rejects.toThrow('There is no rate limit "q"')
  await expect(limiter.consume('p', 'key', { cost: 3 })).rejects.toThrow('from 1 to 2')
  await expect(limiter.consume('p', undefined as never)).rejects.toThrow('must be a string')
  const policies = { api: { limit: 1, window: 1, by: 'address' } }
  await expect(boot({}, { rate_limiter: { policies } })).rejects.toThrow('at api.by: Use ip, user, route')
})

test.each([
  ['192.0.2.1', '192.0.2.1'],
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['2001:DB8:0:0001::5', '2001:db8:0:1::/64'],
  ['2001:db8::1:a:b:c:d', '2001:db8:0:1::/64'],
  ['fe80::1%eth0', 'fe80:0:0:0::/64'],
  [undefined, 'unknown'],
])('%s is counted as %s', (ip, key) => expect(clientKey(ip)).toBe(key))

test('counts in the format of a later release are started afresh', async () => {
  const store = new MemoryStore()
  const swap = jest.spyOn(store, 'swap')
  const limiter = new RateLimiter({ store, policies: { p: { limit: 1, window: 600 } } })
  await limiter.consume('p', 'ann')
  const [area, key, , entry] = swap.mock.calls[0]
  await store.write(area, key, { ...entry, value: '9{"counted":1}' })
  const attempts = [await limiter.consume('p', 'ann'), await limiter.consume('p', 'ann')]
  expect(attempts.map(({ allowed }) => allowed)).toEqual([true, false])
})
