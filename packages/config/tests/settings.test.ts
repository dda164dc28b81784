import { ConfigLoader, defineSettings, setting } from '@atomicjs/config'
import { z } from 'zod'
import { makeFolder } from '../../../tests/support/folder.ts'

const about = 'A setting.'
const shop = defineSettings({
  file: 'shop',
  key: 'SHOP',
  fields: {
    port: setting.integer({ env: ['SHOP_PORT', 'OLD_PORT'], default: 1, max: 65535, about }),
    open: setting.boolean({ env: 'SHOP_OPEN', default: false, about }),
    driver: setting.choice(['a', 'b'], { env: 'SHOP_DRIVER', default: 'a', about }),
    tags: setting.list({ env: 'SHOP_TAGS', default: [], about }),
    url: setting.url({ env: 'SHOP_URL', about }),
    limits: setting.custom(z.record(z.string(), z.number()), { allowed: 'names with numbers', about }),
    api: {
      token: setting.string({ env: 'SHOP_TOKEN', secret: true, pattern: /^\d+$/, allowed: 'digits', about }),
    },
  },
  check: ({ driver, url }) => (driver === 'b' && !url ? ['SHOP_DRIVER b needs SHOP_URL.'] : []),
})

const load = (env = {}, files = {}) => new ConfigLoader({ root: makeFolder(files), env }).load([shop])

test('defaults < file < .env < process', async () => {
  const file = { 'config/shop.ts': 'export default { port: 2 }' }
  const both = { ...file, '.env': 'SHOP_PORT=3' }
  const loaded = await Promise.all([load(), load({}, file), load({}, both), load({ OLD_PORT: '4' }, both)])
  expect(loaded.map(({ hive }) => hive.get('SHOP.port'))).toEqual([1, 2, 3, 4])
  expect(loaded[1].hive.get('CONFIG')).toEqual({})
})

test('variables take the type of their setting', async () => {
  const { hive, secrets } = await load({
    SHOP_OPEN: 'Yes',
    SHOP_TAGS: 'x, y,',
    SHOP_TOKEN: '007',
    SHOP_PORT: '',
  })
  expect(hive.get('SHOP')).toEqual({
    port: 1,
    open: true,
    driver: 'a',
    tags: ['x', 'y'],
    api: { token: '007' },
  })
  expect(secrets).toEqual(['007'])
})

test('one message names every bad variable, its value and what is allowed', async () => {
  const env = {
    SHOP_PORT: '70000',
    SHOP_OPEN: 'maybe',
    SHOP_DRIVER: 'c',
    SHOP_URL: 'ftp://me:hunter2@x',
    SHOP_TOKEN: 'hunter2',
  }
  const error = await load(env, { 'config/shop.ts': "export default { limits: { day: 'x' } }" }).catch(
    (e) => e,
  )
  expect(error.message.split('\n')).toEqual([
    'The configuration has 6 problems:',
    '  - SHOP_PORT is "70000". It must be a whole number from 0 to 65535.',
    '  - SHOP_OPEN is "maybe". It must be true or false.',
    '  - SHOP_DRIVER is "c". It must be one of a, b.',
    '  - SHOP_URL is "ftp://********@x". It must be a URL starting with http:// or https://.',
    expect.stringMatching(
      /limits in config\/shop.ts is an invalid object. It must be names with numbers \(at day:/,
    ),
    '  - SHOP_TOKEN is ********. It must be digits.',
  ])
})

test('a check can span fields', async () => {
  await expect(load({ SHOP_DRIVER: 'b' })).rejects.toThrow('SHOP_DRIVER b needs SHOP_URL.')
})

test('a misspelled key gets a warning', async () => {
  const { warnings } = await load({}, { 'config/shop.ts': "export default { prot: 2, api: { tokn: '1' } }" })
  expect(warnings).toEqual([expect.stringContaining('sets prot,'), expect.stringContaining('sets api.tokn,')])
})
