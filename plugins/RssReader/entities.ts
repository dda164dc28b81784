import { markupParser } from './markup-parser.ts'

const XML: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" }
const ENTITY = /&(#\d{1,8}|#x[\da-f]{1,8}|[a-z][a-z\d]{1,31});/gi

/** Feeds use HTML's entities though XML has only five. A bare `&`, as in `?a=1&copy=2`, stays. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text
  let decoded = ''
  let parser: ReturnType<typeof markupParser> | undefined
  return text.replace(ENTITY, (entity) => {
    if (XML[entity]) return XML[entity]
    parser ??= markupParser({ onattribute: (_name, value) => (decoded = value) })
    // The entity is decoded as an attribute's value, where "&notes;" is left alone. In text, it would be read
    // as "&not" and "es;".
    parser.write(`<br a="${entity}">`)
    return decoded
  })
}
