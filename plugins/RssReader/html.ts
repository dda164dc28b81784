import { escapeHtml } from '@atomicjs/errors'
import type { Base } from './links.ts'
import { markupParser } from './markup-parser.ts'

const BLOCK = /^(p|div|br|hr|li|tr|td|th|h\d|blockquote|pre|figcaption|dt|dd)$/
const HIDDEN = /^(script|style)$/
const ADDRESS = /^(href|src|poster|cite|srcset)$/

/** What a reader would see, on one line. */
export function textOf(html: string): string {
  if (!/[<&]/.test(html)) return oneLine(html)
  let text = ''
  let hidden = false
  const edge = (name: string, opening: boolean): void => {
    if (HIDDEN.test(name)) hidden = opening
    if (BLOCK.test(name)) text += ' '
  }
  markupParser({
    onopentag: (name) => edge(name, true),
    onclosetag: (name) => edge(name, false),
    ontext: (piece) => (text += hidden ? '' : piece),
  }).end(html)
  return oneLine(text)
}

export function oneLine(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').trim()
}

/** Makes the addresses of links and images absolute. Tags that have none to change stay as written. */
export function resolveAddresses(html: string, base: Base): string {
  if (!/(href|src|poster|cite|srcset)\s*=/i.test(html)) return html
  let result = ''
  let copied = 0
  const parser = markupParser({
    onopentag(tag, attributes) {
      const before = Object.entries(attributes)
      const after = before.map(([name, value]) => [name, resolveAttribute(name, value, base)] as const)
      if (after.every(([, value], index) => value === before[index]?.[1])) return
      const written = after.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('')
      const start = html.indexOf('<', Math.max(copied, parser.startIndex))
      result += `${html.slice(copied, start)}<${tag}${written}>`
      copied = parser.endIndex + 1
    },
  })
  parser.end(html)
  return result + html.slice(copied)
}

function resolveAttribute(name: string, value: string, base: Base): string {
  // A bare fragment is a footnote, which points into the content itself.
  if (!ADDRESS.test(name) || !value.trim() || value.startsWith('#')) return value
  if (name !== 'srcset') return base.resolve(value)
  return value.replace(
    /([^\s,]\S*)([^,]*)/g,
    (_, address: string, size: string) => base.resolve(address) + size,
  )
}
