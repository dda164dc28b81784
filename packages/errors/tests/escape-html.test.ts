import { escapeHtml } from '@atomicjs/errors'
import fc from 'fast-check'

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

test('replaces the five special characters and nothing else', () => {
  const characters = fc.array(fc.constantFrom(...Object.keys(ENTITIES), 'a', ' ', 'ї', '🙂', ';'))
  fc.assert(
    fc.property(
      characters,
      (each) => escapeHtml(each.join('')) === each.map((c) => ENTITIES[c] ?? c).join(''),
    ),
    { seed: 20261220 },
  )
  expect(escapeHtml('plain')).toBe('plain')
})
