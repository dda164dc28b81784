import { checkRules, rule } from '@atomicjs/database'
import { ValidationError } from '@atomicjs/errors'
import fc from 'fast-check'
import { failure } from './boot.ts'

const passes = (check, value) =>
  checkRules({ value, kind: 'firm', start: '2026-01-02' }, { value: [check] }).then(
    () => true,
    (error) => (error instanceof ValidationError ? false : Promise.reject(error)),
  )

const CASES: [any, unknown[], unknown[]][] = [
  [rule.required(), [0, false, 'a'], [undefined, null, '', ' \n']],
  [rule.requiredIf('kind', ['firm']), ['a'], [undefined, '']],
  [rule.requiredIf('kind', ['person']), [undefined], []],
  [rule.string(), ['a', null], [1, ['a']]],
  [rule.minLength(2), ['ab', 'a'.repeat(99), ''], ['a', '🦊', 12]],
  [rule.maxLength(2), ['🦊🦊'], ['abc', '🦊🦊a', 'a'.repeat(1e6), ['a']]],
  [
    rule.email(),
    ["o'neil+x@mail.example.com", 'r&d@example.xn--j1amh'],
    [
      'a@b',
      'a..b@example.com',
      '.a@example.com',
      'a@-b.com',
      'a,b@example.com',
      'a@1.2.3.4',
      'a b@example.com',
      'a@example.com\n',
      `${'a'.repeat(250)}@example.com`,
    ],
  ],
  [
    rule.url(),
    ['https://example.com/a?b#c', 'http://localhost:3000'],
    ['javascript:alert(1)', 'example.com', 'http:///x', 'https://a b'],
  ],
  [rule.uuidV4(), [crypto.randomUUID()], ['c232ab00-9414-11ec-b3c8-9f6bdeced846', 'x']],
  [rule.ip(), ['192.0.2.1', '::1'], ['256.0.0.1', 'host']],
  [rule.slug(), ['a-1'], ['A', 'a--b', '-a']],
  [rule.regex(/^a+$/g), ['a', 'a'], ['b', 'a'.repeat(10_001)]],
  [rule.enum(['a', 1]), ['a', 1], ['b', '1', ['a']]],
  [rule.integer(), [1, '-3', 2n ** 62n], [1.5, '1e3', '0x1', true, 2n ** 63n]],
  [rule.number(), [1.5, '-0.5', '.5'], [NaN, Infinity, '1,5', ' ', '-', '.']],
  [rule.min(2), [2, '10', 3n], [1.9, '-5', 'x']],
  [rule.max(2), [2, '-10'], [2.1, '10', 'x']],
  [rule.boolean(), [true, 0, 'on', 'false'], [2, 'maybe']],
  [
    rule.date(),
    [new Date(), '2024-02-29', '2026-01-01T10:00', '2026-01-01 10:00:00.123Z'],
    ['2026-02-29', '2026-01-01T25:00', '1/2/2026', 5, new Date(NaN)],
  ],
  [rule.after('start'), ['2026-01-03'], ['2026-01-02', 'x']],
  [
    rule.passwordEntropy(),
    ['correct horse battery', 'Tr0ub4dor&3'],
    ['password', 'a'.repeat(40), 'abcdefghijklmnop', '1212121212121212', 12345],
  ],
  [rule.callback(async (value, { data }) => value === data.kind), ['firm'], ['other']],
]

test.each(CASES.map((each) => [each[0].name, ...each] as const))('%s', async (_name, check, good, bad) => {
  for (const value of good) expect([value, await passes(check, value)]).toEqual([value, true])
  for (const value of bad) expect([value, await passes(check, value)]).toEqual([value, false])
})

test('no input makes a rule throw', () => {
  const property = fc.asyncProperty(
    fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true }),
    async (value) => {
      for (const [check] of CASES) expect(typeof (await passes(check, value))).toBe('boolean')
    },
  )
  return fc.assert(property, { seed: 5, numRuns: 100 })
})

test('each field gets its first failure, as a message that can be translated', async () => {
  const { issues, fields } = await failure(
    checkRules(
      { a: 'x', b: 1 },
      { a: [rule.minLength(3), rule.email()], b: [rule.min(2, 'Order {min} or more.')] },
    ),
  )
  expect(fields).toEqual({ a: ['Use at least 3 characters.'], b: ['Order 2 or more.'] })
  expect(issues[0]).toEqual({ field: 'a', message: 'Use at least {min} characters.', params: { min: 3 } })
})

test('a database rule with no database says so', () =>
  expect(checkRules({ a: 1 }, { a: [rule.unique()] })).rejects.toThrow('Give checkRules() a db'))
