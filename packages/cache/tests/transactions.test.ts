import { boot, describeDrivers, gate, SQL, times } from './drivers.ts'

const client = { ip: '192.0.2.1', headers: {} }

describeDrivers(SQL, "a caller's transaction", (fresh) => {
  test('hides nothing from other processes, and its rollback undoes nothing', async () => {
    const env = { ...(await fresh()), DB_POOL: '1', DB_PREFIX: 'one_' }
    const [app, other] = [await boot(env), await boot(env)]
    for (const each of [app, other]) each.rateLimiter.define('login', { limit: 1, window: 600 })
    const token = await app.nonces.create('pay', client)
    const seen = async () => [
      await other.cache.get('key'),
      await other.locks.acquire('report'),
      (await other.rateLimiter.consume('login', 'ann')).allowed,
      await other.nonces.verify(token, 'pay', client),
    ]
    const work = app.transaction(async () => {
      await app.cache.set('key', 1)
      await app.locks.acquire('report')
      await app.rateLimiter.consume('login', 'ann')
      await app.nonces.verify(token, 'pay', client)
      expect(await seen()).toEqual([1, undefined, false, false])
      throw new Error('undo')
    })
    await expect(work).rejects.toThrow('undo')
    expect(await seen()).toEqual([1, undefined, false, false])
  })

  test('does not deadlock with callers outside it', async () => {
    const app = await boot({ ...(await fresh()), DB_POOL: '1' })
    const count = () => app.locks.withLock('count', () => app.cache.increment('count'), { wait: 30 })
    await times(12, (index) => (index % 2 ? app.transaction(count) : count()))
    expect(await app.cache.get('count')).toBe(12)
  })

  test('does not wait for a computation that is waiting for it', async () => {
    const app = await boot({ ...(await fresh()), DB_POOL: '1' })
    const [begun, computing] = [gate(), gate()]
    const outside = app.cache.remember('key', 60, async () => {
      computing.open()
      await begun.opened
      return app.transaction(() => 'outside')
    })
    await computing.opened
    const inside = app.transaction(() => (begun.open(), app.cache.remember('key', 60, () => 'inside')))
    expect([await inside, await outside]).toEqual(['inside', 'outside'])
  })
})
