import { ConfigLoader } from '@atomicjs/config'
import { makeFolder } from '../../../tests/support/folder.ts'

const load = (files, env = {}) => new ConfigLoader({ root: makeFolder(files), env }).load()
const FLAGS = "export default { enabled: true, providers: ['primary', 'backup'], monthly_quota: 1000 }"

describe('config files', () => {
  test('a custom file is under CONFIG, by its name', async () => {
    const { hive } = await load({
      'config/feature_flags.ts': FLAGS,
      'config/plain.js': 'export default { a: 1 }',
    })
    expect(hive.get('CONFIG.feature_flags.providers')).toEqual(['primary', 'backup'])
    expect(hive.get('CONFIG.feature_flags.monthly_quota')).toBe(1000)
    expect(hive.get('CONFIG.plain.a')).toBe(1)
  })

  test("subfolders, declarations and the framework's own files are not custom config", async () => {
    const names = ['nested/inner', 'types.d', 'app', 'database', 'queue', 'rate_limiter', 'tools', 'index']
    const { hive } = await load(Object.fromEntries(names.map((name) => [`config/${name}.ts`, FLAGS])))
    expect(hive.get('CONFIG')).toEqual({})
  })

  test.each(['export default 5', 'export default [1]', 'export default null', 'export const a = 1'])(
    'a file with "%s" is skipped with a warning',
    async (source) => {
      const { hive, warnings } = await load({ 'config/odd.ts': source, 'config/good.ts': FLAGS })
      expect(Object.keys(hive.get('CONFIG'))).toEqual(['good'])
      expect(warnings).toEqual([expect.stringMatching(/config\/odd\.ts was skipped.*export default/)])
    },
  )

  test('a file that throws is named', async () => {
    await expect(load({ 'config/bad.ts': 'throw new Error("boom")' })).rejects.toThrow(
      /config\/bad\.ts.*boom/,
    )
  })
})

describe('CONFIG_ variables', () => {
  test('become namespaces and keys, and no other variable does', async () => {
    const { hive, env } = await load({
      '.env': 'CONFIG_FEATURES_MONTHLY_QUOTA=1000\nCONFIG_BILLING_MODE=live\nOTHER_THING=1\nCONFIG_ALONE=1',
    })
    expect(hive.all()).toEqual({ CONFIG: { features: { monthly_quota: 1000 }, billing: { mode: 'live' } } })
    expect(env.OTHER_THING).toBe('1')
    expect(process.env.OTHER_THING).toBeUndefined()
  })

  test.each([
    ['true', true],
    ['false', false],
    ['42', 42],
    ['-7', -7],
    ['0', 0],
    ['1.5', 1.5],
    ['a@example.com, b@example.com', ['a@example.com', 'b@example.com']],
    ['1,2', ['1', '2']],
    ...['007', '+15551234', '12345678901234567890', '1.10', '1e3', '0x10', '-0', 'null', 'TRUE', ''].map(
      (text) => [text, text],
    ),
    ['"42"', '42'],
    ["'true'", 'true'],
    ['"a, b"', 'a, b'],
  ])('%j is read as %j', async (text, value) => {
    expect((await load({ '.env': `CONFIG_A_B=${text}` })).hive.get('CONFIG.a.b')).toEqual(value)
  })

  test('override a file whose name has an underscore, and the process wins', async () => {
    const { hive } = await load(
      {
        'config/feature_flags.ts': FLAGS,
        '.env': 'CONFIG_FEATURE_FLAGS_ENABLED=false\nCONFIG_FEATURE_FLAGS_MONTHLY_QUOTA=5',
      },
      { CONFIG_FEATURE_FLAGS_MONTHLY_QUOTA: '6' },
    )
    expect(hive.get('CONFIG')).toEqual({
      feature_flags: { enabled: false, providers: ['primary', 'backup'], monthly_quota: 6 },
    })
  })
})

describe('ATOMIC_LOADER', () => {
  const files = { 'config/file.ts': 'export default { a: 1 }', '.env': 'CONFIG_ENV_A=1' }

  test.each([
    [undefined, ['file', 'env']],
    ['env', ['env']],
    ['files', ['file']],
  ])('%s loads %j', async (ATOMIC_LOADER, namespaces) => {
    expect(Object.keys((await load(files, { ATOMIC_LOADER })).hive.get('CONFIG'))).toEqual(namespaces)
  })

  test('an unknown mode is refused', async () => {
    await expect(load(files, { ATOMIC_LOADER: 'php' })).rejects.toThrow(
      'ATOMIC_LOADER is "php". It must be env or files',
    )
  })
})

test('doubtful .env lines are reported by number, without their text', async () => {
  const { warnings } = await load({ '.env': 'A="1\n2"\nhunter2\nB="open' })
  expect(warnings).toEqual([
    expect.stringMatching(/line 3 was skipped/),
    expect.stringMatching(/line 4: the quote in B/),
  ])
  expect(warnings.join()).not.toContain('hunter2')
})

test('a .env that cannot be read is an error, not an empty file', async () => {
  await expect(load({ '.env/inside': '' })).rejects.toThrow(/\.env cannot be read \(EISDIR\)/)
})

test('a variable reaches a key that the file spells in camelCase', async () => {
  const { hive } = await load(
    { 'config/billing.ts': 'export default { trialDays: 14 }' },
    { CONFIG_BILLING_TRIAL_DAYS: '30', CONFIG_BILLING_GRACE_DAYS: '3' },
  )
  expect(hive.get('CONFIG.billing')).toEqual({ trialDays: 30, grace_days: 3 })
})
