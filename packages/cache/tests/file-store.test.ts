import { existsSync, readdirSync, truncateSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Cache, FileStore } from '@atomicjs/cache'
import { jest } from '@jest/globals'
import { makeFolder } from '../../../tests/support/folder.ts'

async function withOneValue() {
  const folder = makeFolder()
  const cache = new Cache(new FileStore(folder))
  await cache.set('key', 'value')
  const name = (readdirSync(folder, { recursive: true }) as string[]).find((each) => /\.\d+-/.test(each))!
  return { cache, file: join(folder, name) }
}

test('a value cut short by a power cut is a miss', async () => {
  const { cache, file } = await withOneValue()
  truncateSync(file, 3)
  expect([await cache.has('key'), await cache.add('key', 1)]).toEqual([false, true])
})

test('pruning removes what a killed writer left, once it is old', async () => {
  const { cache, file } = await withOneValue()
  const [old, recent] = [`${file}a`, `${file}b`]
  for (const each of [old, recent]) writeFileSync(each, '')
  for (const each of [old, file]) utimesSync(each, 0, 0)
  await cache.prune()
  expect([existsSync(old), existsSync(recent), await cache.get('key')]).toEqual([false, true, 'value'])
})

test('an expired entry is replaced although a sweep removes it meanwhile', async () => {
  const store = new FileStore(makeFolder())
  await store.write('locks', 'key', { value: 'old', expiresAt: 1 })
  // Zero makes every write sweep.
  const random = jest.spyOn(Math, 'random').mockReturnValue(0)
  const next = { value: 'new', expiresAt: Date.now() + 60_000 }
  const won = await store.swap('locks', 'key', undefined, next).finally(() => random.mockRestore())
  expect([won, await store.read('locks', 'key')]).toMatchObject([true, next])
})
