import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { formatTrace } from '@atomicjs/errors'
import { makeFolder } from '../../../tests/support/folder.ts'

const source = Array.from({ length: 20 }, (_, index) => `line ${index + 1}`).join('\r\n')
const file = join(makeFolder({ 'my app (1)/code.ts': source }), 'my app (1)/code.ts')

test.each([
  ['a bracketed location', `[${file}:10] App->run()`],
  ['a named frame', `    at run (${file}:10:5)`],
  ['an anonymous frame', `    at async ${pathToFileURL(file).href}:10:5`],
])('starts with the text and excerpts %s', (_, trace) => {
  const lines = formatTrace(500, 'Boom', trace).split('\n')
  expect(lines[0]).toBe('Boom')
  expect(lines.filter((line) => line.startsWith('>>>'))).toEqual(['>>>   10 | line 10'])
  expect(lines.filter((line) => line.includes(' | '))).toHaveLength(7)
})

test.each(['[/no/such/file.ts:3]', `[${file}:999]`, '    at listOnTimeout (node:internal/timers:581:17)'])(
  'keeps %s without an excerpt',
  (trace) => {
    expect(formatTrace(500, 'Boom', trace)).toBe(`Boom\n\n${trace.trim()}`)
  },
)

test('falls back when formatting itself fails', () => {
  expect(formatTrace(500, 'Boom', null)).toBe('Error 500: the trace could not be formatted.')
})
