import type { CacheStore, Entry } from '@atomicjs/cache'
import type { App, DriverFactory } from '@atomicjs/core'
import type { DriverSuiteOptions } from './options.ts'
import { runner, times, until } from './runner.ts'
import { bootWithDriver, suiteApps, TESTED } from './suite-apps.ts'

const AREA = 'suite'
const lasting = (value: string, milliseconds = 60_000): Entry => ({
  value,
  expiresAt: Date.now() + milliseconds,
})

/**
 * Declares the tests of compare-and-swap, which the cache and locks both rest on. They call the store itself,
 * because one application takes turns on a key and would never race. Returns what boots with the driver.
 */
export function cacheStoreTests(
  factory: DriverFactory<object>,
  options: DriverSuiteOptions,
  variable: 'CACHE_DRIVER' | 'MUTEX_DRIVER',
): () => Promise<{ app: App; driver: CacheStore }> {
  const { test, expect } = runner()
  const boot = suiteApps(options)
  const start = async (): Promise<{ app: App; driver: CacheStore }> => {
    const plugins = [(await import('@atomicjs/cache')).CachePlugin]
    return bootWithDriver(factory, (tested) =>
      boot({ plugins, env: { [variable]: TESTED }, config: { cache: { drivers: { tested } } } }),
    )
  }

  test('lets one of many parallel calls create, replace or delete an entry', async () => {
    const { driver } = await start()
    for (const step of ['create', 'replace']) {
      const seen = await driver.read(AREA, 'key')
      const won = await times(10, (index) => driver.swap(AREA, 'key', seen, lasting(`${step} ${index}`)))
      expect(won.filter(Boolean)).toHaveLength(1)
      expect((await driver.read(AREA, 'key'))?.value).toBe(`${step} ${won.indexOf(true)}`)
    }
    expect((await times(10, () => driver.delete(AREA, 'key'))).filter(Boolean)).toHaveLength(1)
  })

  test('refuses a swap once the entry has been written or deleted', async () => {
    const { driver } = await start()
    const first = lasting('first')
    await driver.write(AREA, 'key', first)
    const old = await driver.read(AREA, 'key')
    expect(old).toMatchObject({ ...first, revision: expect.any(String) })
    await driver.write(AREA, 'key', lasting('second'))
    expect(await driver.swap(AREA, 'key', old, lasting('third'))).toBe(false)
    expect(await driver.swap(AREA, 'key', old, undefined)).toBe(false)

    const current = await driver.read(AREA, 'key')
    expect(await driver.swap(AREA, 'key', current, undefined)).toBe(true)
    expect(await driver.swap(AREA, 'key', current, lasting('third'))).toBe(false)
    expect(await driver.read(AREA, 'key')).toBeUndefined()
  })

  test('treats an expired entry as none', async () => {
    const { driver } = await start()
    await driver.write(AREA, 'key', lasting('brief', 50))
    await until(async () => (await driver.read(AREA, 'key')) === undefined)
    expect(await driver.swap(AREA, 'key', undefined, lasting('next'))).toBe(true)
  })

  return start
}
