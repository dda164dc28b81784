import { HttpError } from '@atomicjs/errors'
import qs from 'qs'

const MAX_FIELDS = 1000
const MAX_DEPTH = 32

/**
 * Turns URL-encoded fields into nested values. Numbers in brackets make a list only if they run 0, 1, 2 with
 * no gap. Any others are kept as keys, since `qty[7]` and `qty[52]` name products and not positions.
 */
export function parseForm(text: string, charset: 'utf-8' | 'iso-8859-1' = 'utf-8'): Record<string, unknown> {
  if (text.split('&', MAX_FIELDS + 1).length > MAX_FIELDS) {
    throw new HttpError(413, 'The form has more than {max} fields.', { params: { max: MAX_FIELDS } })
  }
  try {
    const fields = qs.parse(text, {
      allowPrototypes: true,
      arrayLimit: MAX_FIELDS,
      charset,
      depth: MAX_DEPTH,
      parameterLimit: MAX_FIELDS,
      strictDepth: true,
      // qs would close the gaps between numbers. One with a leading zero is an ordinary key to it.
      decoder: (value, decode, from, part) => {
        const decoded = decode(value, decode, from)
        return part === 'key' ? decoded.replace(/(?<=.)\[(?=\d+\])/gs, '[0') : decoded
      },
    })
    return Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [name, withNumbersRestored(value)]),
    )
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw new HttpError(400, 'A field of the form is nested more than {max} deep.', {
      params: { max: MAX_DEPTH },
    })
  }
}

function withNumbersRestored(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(withNumbersRestored)

  const restored = new Map<string, unknown>()
  const unnumbered: unknown[] = []
  for (const [key, inner] of Object.entries(value)) {
    // A number with no added zero is one that qs gave to a `name[]` beside named keys.
    if (/^(0|[1-9]\d*)$/.test(key)) unnumbered.push(withNumbersRestored(inner))
    else restored.set(key.replace(/^0(?=\d+$)/, ''), withNumbersRestored(inner))
  }
  for (let index = 0; unnumbered.length > 0; index++) {
    if (!restored.has(String(index))) restored.set(String(index), unnumbered.shift())
  }
  const object = Object.fromEntries(restored)
  return Object.keys(object).every((key, index) => key === String(index)) && restored.size > 0
    ? Object.values(object)
    : object
}
