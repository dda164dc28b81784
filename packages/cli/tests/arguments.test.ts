import fc from 'fast-check'
import { parse } from '../src/arguments/parser.ts'
import { readPlain } from '../src/arguments/read.ts'
import { explainUnknown } from '../src/help/suggest.ts'

const about = 'For a test.'
const options = {
  dryRun: { type: 'boolean', about },
  color: { type: 'boolean', default: true, about },
  limit: { type: 'number', default: 10, about },
  tag: { type: 'string', about },
  format: { type: 'string', choices: ['csv', 'xls'], about },
} as const
const args = { id: { about }, rest: { about, optional: true, variadic: true } }
const read = (line: string) => parse({ name: 'send', about, args, options }, line.split(' ').filter(Boolean))

test('fills in defaults', () => {
  expect(read('1')).toEqual({
    args: { id: '1', rest: [] },
    options: { dryRun: false, color: true, limit: 10 },
  })
})

test('keeps text as typed, and takes everything after -- as arguments', () => {
  expect(read('007 1e3 --tag 0x10 --limit=-2.5 --no-color --format csv -- --dry-run')).toEqual({
    args: { id: '007', rest: ['1e3', '--dry-run'] },
    options: { dryRun: false, color: false, limit: -2.5, tag: '0x10', format: 'csv' },
  })
})

test.each([
  ['', 'send needs <id>. See "atomic send --help".'],
  ['1 --dryrun', 'send has no option --dryrun. Did you mean --dry-run?'],
  ['1 -x', 'send has no option -x.'],
  ['1 --limit many', '--limit is "many". It must be a number.'],
  ['1 --limit', 'Not enough arguments following: limit.'],
  ['1 --no-tag', '--tag needs a value.'],
  ['1 --dry-run=yes', '--dry-run takes no value.'],
  ['1 --format pdf', '--format is "pdf". It must be one of csv, xls.'],
])('refuses "%s"', (line, message) => {
  expect(() => read(line)).toThrow(message)
})

test('refuses a word too many', () => {
  expect(() => parse({ name: 'send', about }, ['now'])).toThrow('send does not expect "now".')
})

test('the reader that spares loading yargs agrees with it', () => {
  const command = { name: 'send', about, options }
  const word = fc.constantFrom(
    '--dry-run',
    '--color',
    '--limit',
    '--tag',
    '--format',
    '8',
    '007',
    'true',
    'a.b',
    '--',
  )
  let compared = 0
  fc.assert(
    fc.property(fc.array(word, { maxLength: 4 }), (words) => {
      const plain = readPlain(command, words)
      if (!plain) return true
      compared++
      return JSON.stringify(plain) === JSON.stringify(parse(command, words))
    }),
    { seed: 1, numRuns: 1000 },
  )
  expect(compared).toBeGreaterThan(100)
})

test.each([
  ['migrate', 'Did you mean migrations/migrate?'],
  ['migrations', 'Did you mean migrations/migrate, migrations/status?'],
  ['sevre', 'Did you mean serve?'],
  ['banana', '"atomic help" lists them all.'],
])('suggests for "%s"', (typed, advice) => {
  expect(explainUnknown(typed, ['serve', 'migrations/status', 'migrations/migrate'])).toContain(advice)
})
