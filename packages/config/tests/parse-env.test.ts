import { ConfigError, parseEnv } from '@atomicjs/config'
import dotenv from 'dotenv'
import fc from 'fast-check'

const TEXT = 'NAME=Київ\r\nKEY="one\r\ntwo"\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\uFEFF${TEXT}`)],
  ['a string with a BOM', `\uFEFF${TEXT}`],
  ['UTF-16LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE with no BOM', utf16(TEXT)],
  ['UTF-16BE with no BOM', utf16(TEXT).swap16()],
  ['CR line ends', TEXT.replaceAll('\r\n', '\r')],
])('reads %s', (_, source) => {
  expect(parseEnv(source)).toEqual({ NAME: 'Київ', KEY: 'one\ntwo' })
})

test.each([
  ['export A=1', '1'],
  ['  A  =  spaced out  ', 'spaced out'],
  ['A=', ''],
  ['A: yaml', 'yaml'],
  [`A='single \\n "x"'`, 'single \\n "x"'],
  ['A="double\\nline"', 'double\nline'],
  ['A=`back \'tick\' "x"`', `back 'tick' "x"`],
  ['A=" kept # inside " # comment', ' kept # inside '],
  ['A="line\nB=2\n"', 'line\nB=2\n'],
  ['A=value # comment', 'value'],
  ['A= # comment', ''],
  ['A=ab#cd', 'ab#cd'],
  ['A=#fff', '#fff'],
  ['A=$HOME${B}', '$HOME${B}'],
  ['A=a=b==', 'a=b=='],
  ['A={"json": "yes"}', '{"json": "yes"}'],
  ['A=first\nA=second', 'second'],
  ['# A=no\nA=yes', 'yes'],
])('reads %j', (source, value) => {
  expect(parseEnv(source)).toEqual({ A: value })
})

test('agrees with dotenv wherever a # follows a space', () => {
  const pieces = fc.constantFrom(
    'a',
    'B',
    '1',
    ' ',
    '=',
    '$',
    ' #',
    '"',
    "'",
    '`',
    '\\',
    '\\n',
    ',',
    'é',
    ':',
  )
  const text = fc.array(pieces, { maxLength: 6 }).map((parts) => parts.join(''))
  const quoted = fc
    .tuple(fc.constantFrom('"', "'", '`'), text, fc.constantFrom('', '\nmore'))
    .map(([quote, inner, more]) => quote + inner.replaceAll(quote, '') + more + 'z' + quote)
  const line = fc
    .tuple(
      fc.constantFrom('', 'export ', '  '),
      fc.constantFrom('A', 'B_2', 'c.d'),
      fc.constantFrom('=', ' = ', '= '),
      fc.oneof(
        text.map((value) => `v${value}`),
        quoted,
        fc.constant(''),
      ),
      fc.constantFrom('', ' ', ' # note'),
    )
    .map((parts) => parts.join(''))
  const file = fc.tuple(
    fc.array(fc.oneof(line, fc.constantFrom('', '# comment'))),
    fc.constantFrom('\n', '\r\n'),
  )

  fc.assert(
    fc.property(file, ([lines, end]) => {
      expect(parseEnv(lines.join(end))).toEqual({ ...dotenv.parse(lines.join(end)) })
    }),
    { seed: 20261220, numRuns: 2000 },
  )
})

test('a legacy code page is refused in a value and harmless in a comment', () => {
  expect(parseEnv(Buffer.from('# caf\xe9\nA=1', 'latin1'))).toEqual({ A: '1' })
  expect(() => parseEnv(Buffer.from('A="1\n2"\nB=caf\xe9', 'latin1'))).toThrow(/line 3.*B is not UTF-8/)
})

test.each([
  ['UTF-16 appended to UTF-8', Buffer.concat([Buffer.from('A=1\n'), utf16('B=2\n')]), /Save it as UTF-8/],
  ['a file over the limit', 'A='.padEnd(1024 * 1024 + 1, 'x'), /larger than 1 MB/],
])('refuses %s', (_, source, message) => {
  expect(() => parseEnv(source)).toThrow(ConfigError)
  expect(() => parseEnv(source)).toThrow(message)
})
