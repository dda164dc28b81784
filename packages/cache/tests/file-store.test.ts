import { existsSync, readdirSync, truncateSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Cache, FileStore } from '@atomicjs/cache'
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
