import type { DriverFactory } from '@atomicjs/core'
import { cacheStoreTests } from './cache-store-tests.ts'
import type { DriverSuiteOptions } from './options.ts'
import { runner, times, until } from './runner.ts'

/** Declares the tests that a `CacheStore` must pass to hold locks, nonces and rate limits. */
export function describeLockDriver(factory: DriverFactory<object>, options: DriverSuiteOptions = {}): void {
  const { describe, test, expect } = runner()
  describe('as a lock driver, it', () => {
    const start = cacheStoreTests(factory, options, 'MUTEX_DRIVER')

    test('gives a lock one owner, who alone can renew and release it', async () => {
      const { locks } = (await start()).app
      const held = (await times(10, () => locks.acquire('report'))).filter(Boolean)
      expect(held).toHaveLength(1)
      const stranger = locks.restore('report', 'guess')
      expect([await stranger.renew(), await stranger.release(), await locks.isLocked('report')]).toEqual([
        false,
        false,
        true,
      ])
      const owner = locks.restore('report', held[0]?.token ?? '')
      expect([await owner.renew(), await owner.release(), await owner.release()]).toEqual([true, true, false])
      expect(await locks.acquire('report')).toBeDefined()
      expect([await locks.forceRelease('report'), await locks.isLocked('report')]).toEqual([true, false])
    })

    test('lets a lock expire, after which its old owner cannot touch the next', async () => {
      const { locks } = (await start()).app
      const first = await locks.acquire('report', { ttl: 0.05 })
      const second = await locks.acquire('report', { wait: 30 })
      expect([await first?.renew(), await first?.release(), await second?.renew(0.05)]).toEqual([
        false,
        false,
        true,
      ])
      await until(async () => !(await locks.isLocked('report')))
      expect(await second?.renew()).toBe(false)
    })
  })
}
