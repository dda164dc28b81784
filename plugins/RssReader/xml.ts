import { decodeEntities } from './entities.ts'
import { FeedError } from './feed.ts'
import { Base } from './links.ts'
import { markupParser } from './markup-parser.ts'

/** A feed may bind these to any prefix, so names are rewritten to the usual one. */
const PREFIXES: [RegExp, string][] = [
  [/w3\.org\/2005\/atom|purl\.org\/atom\/ns/i, 'atom'],
  [/purl\.org\/rss\/1\.0\/modules\/content/i, 'content'],
  [/purl\.org\/rss\/1\.0\/?$/i, ''],
  [/purl\.org\/dc\/(elements|terms)/i, 'dc'],
  [/search\.yahoo\.com\/mrss/i, 'media'],
  [/22-rdf-syntax-ns/i, 'rdf'],
]

export const FEED_ROOT = /^(rss|(rdf:)?rdf|(atom:)?feed)$/

export interface XmlElement {
  /** In lower case, with the usual prefix of its namespace. */
  name: string
  attributes: Record<string, string>
  children: XmlElement[]
  /** Its own text, without that of its children. */
  text: string
  /** Its content as written. */
  source: string
  base: Base
}

type Prefixes = Record<string, string | undefined>
type Open = { element: XmlElement; from: number; prefixes: Prefixes }

/** The top-level elements. Entities are never expanded from a DTD, and nothing is fetched. */
export function parseXml(xml: string, url: string | undefined): XmlElement[] {
  const top: Open = {
    element: newElement('', {}, new Base(url)),
    from: 0,
    prefixes: Object.create(null) as Prefixes,
  }
  const open: Open[] = []
  let inCdata = false
  let ended = false

  const parser = markupParser(
    {
      onopentag(tag, attributes) {
        const parent = open.at(-1) ?? top
        for (const [name, value] of Object.entries(attributes)) attributes[name] = decodeEntities(value)
        const prefixes = inScope(parent.prefixes, attributes)
        const element = newElement(usualName(tag, prefixes), attributes, parent.element.base)
        parent.element.children.push(element)
        open.push({ element, from: parser.endIndex + 1, prefixes })
      },
      oncdatastart: () => (inCdata = true),
      oncdataend: () => (inCdata = false),
      ontext(text) {
        const current = open.at(-1)
        if (current) current.element.text += inCdata ? text : decodeEntities(text)
      },
      onclosetag() {
        const closed = open.pop()
        if (!closed) return
        closed.element.source = xml.slice(closed.from, parser.startIndex)
        if (ended && FEED_ROOT.test(closed.element.name))
          throw new FeedError('The feed breaks off before its end. Fetch it again.')
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true, decodeEntities: false },
  )
  parser.write(xml)
  ended = true
  parser.end()
  return top.element.children
}

function newElement(name: string, attributes: Record<string, string>, inherited: Base): XmlElement {
  const own = attributes['xml:base']?.trim()
  const base = own ? inherited.within(own) : inherited
  return { name, attributes, children: [], text: '', source: '', base }
}

function inScope(outer: Prefixes, attributes: Record<string, string>): Prefixes {
  const declared = Object.entries(attributes).filter(([name]) => /^xmlns(:|$)/.test(name))
  if (declared.length === 0) return outer
  const prefixes = Object.create(outer) as Prefixes
  for (const [name, uri] of declared)
    prefixes[name.slice(6)] = PREFIXES.find(([known]) => known.test(uri))?.[1]
  return prefixes
}

function usualName(tag: string, prefixes: Prefixes): string {
  const colon = tag.indexOf(':')
  const written = tag.slice(0, Math.max(colon, 0))
  const prefix = prefixes[written] ?? written
  return (prefix && `${prefix}:`) + tag.slice(colon + 1)
}
