import fc from 'fast-check'
import { splitHtml, splitText } from '../split.ts'
import { escapeHtml } from '../Telegram.ts'
import { shown } from './bot-api.ts'

const FAMILY = '👨‍👩‍👧'
const texts = fc
  .array(fc.constantFrom('a', 'word', 'ї', ' ', '\n', '\n\n', '<', '&', '&lt;', '😀', FAMILY), {
    maxLength: 40,
  })
  .map((pieces) => pieces.join(''))
const ink = (text: string) => text.replace(/\s/g, '')

test('prefers a paragraph to a line, a line to a word, and keeps characters whole', () => {
  expect(splitText('aaaaaaa\n\nb\nc ddddd', 14)).toEqual(['aaaaaaa\n\n', 'b\nc ddddd'])
  expect(splitText('aaaaaaaa\nb ddddd', 14)).toEqual(['aaaaaaaa\n', 'b ddddd'])
  expect(splitText(`abc${FAMILY}`, 10)).toEqual(['abc', FAMILY])
  expect(splitText(`a${'\u0301'.repeat(12)}`, 10).map((part) => part.length)).toEqual([10, 3])
})

test('opens tags again after a cut, and counts only what is shown', () => {
  expect(splitHtml('<a href="/x?a&amp;b"><b>one two</b></a> &lt;&#128512;', 5)).toEqual([
    '<a href="/x?a&amp;b"><b>one </b></a>',
    '<a href="/x?a&amp;b"><b>two</b></a> ',
    '&lt;&#128512;',
  ])
})

test('loses nothing, and makes only parts that Telegram takes', () => {
  const property = fc.property(texts, texts, texts, fc.integer({ min: 10, max: 60 }), (a, b, c, limit) => {
    const markup = `${escapeHtml(a)}<b><a href="/x">${escapeHtml(b)}</a>${escapeHtml(c)}</b>`
    for (const parts of [splitText(a + b + c, limit), splitHtml(markup, limit).map(shown)] as any[]) {
      expect(parts.filter((part) => !part?.trim() || part.length > limit || !part.isWellFormed())).toEqual([])
      expect(ink(parts.join(''))).toBe(ink(a + b + c))
    }
  })
  fc.assert(property, { seed: 6, numRuns: 300 })
})
