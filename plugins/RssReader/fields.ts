import { createHash } from 'node:crypto'
import { escapeHtml } from '@atomicjs/errors'
import { parseDate } from './dates.ts'
import { decodeEntities } from './entities.ts'
import type { FeedItem } from './feed.ts'
import { oneLine, resolveAddresses, textOf } from './html.ts'
import { safeLink } from './links.ts'
import type { XmlElement } from './xml.ts'

type Maybe = XmlElement | undefined

export function childrenOf(parent: Maybe, ...names: string[]): XmlElement[] {
  return names.flatMap((name) => parent?.children.filter((child) => child.name === name) ?? [])
}

/** The first of these that is not empty, in the order of the names. */
export function childOf(parent: Maybe, ...names: string[]): Maybe {
  return childrenOf(parent, ...names).find(({ text, children }) => children.length > 0 || text.trim())
}

export function plain(element: Maybe): string {
  return oneLine(element?.text ?? '')
}

/** RSS does not say whether a title is HTML. A closing tag shows that it is, while `a < b` or `<video>` is text. */
export function titleOf(element: Maybe): string {
  if (!element) return ''
  const written = markupOf(element)
  if (/^(atom|media):/.test(element.name) && !isHtml(element)) return plain(element)
  return isHtml(element) || /<\/[a-z]+>/i.test(written) ? textOf(written) : oneLine(decodeEntities(written))
}

export function htmlOf(element: Maybe): string {
  if (!element) return ''
  if (/^(atom|media):/.test(element.name) && !isHtml(element)) return escapeHtml(element.text.trim())
  return resolveAddresses(markupOf(element), element.base)
}

export function dateOf(parent: XmlElement, ...names: string[]): Date | null {
  const dates = childrenOf(parent, ...names).map(({ text }) => parseDate(text.trim()))
  return dates.find(Boolean) ?? null
}

/** Media RSS, which both formats borrow, may wrap its fields in a group. */
export function mediaOf(item: XmlElement, name: string): XmlElement[] {
  return [item, ...childrenOf(item, 'media:group')].flatMap((parent) => childrenOf(parent, name))
}

export function enclosuresOf(elements: XmlElement[]): FeedItem['enclosures'] {
  const found = new Map<string, FeedItem['enclosures'][number]>()
  for (const { attributes, base } of elements) {
    const url = safeLink(attributes.url ?? attributes.href, base)
    const length = Number(attributes.length ?? attributes.filesize) || null
    if (url && !found.has(url)) found.set(url, { url, type: attributes.type ?? '', length })
  }
  return [...found.values()]
}

export function withId(item: FeedItem): FeedItem {
  const hash = (): string =>
    createHash('sha256')
      .update(JSON.stringify([item.title, item.date, item.content]))
      .digest('hex')
      .slice(0, 32)
  return { ...item, id: item.id || item.link || hash() }
}

function isHtml({ attributes, children }: XmlElement): boolean {
  return children.length > 0 || /html/i.test(attributes.type ?? '')
}

/** Markup comes escaped, or as elements: XHTML in Atom, and by mistake in RSS. */
function markupOf({ children, text, source, attributes }: XmlElement): string {
  const xhtml = /xhtml/i.test(attributes.type ?? '')
  if (children.length === 0)
    return xhtml && attributes.mode !== 'escaped' ? escapeHtml(text.trim()) : text.trim()
  const [only] = children
  const wrapped = xhtml && only && children.length === 1 && only.name.endsWith('div') && !text.trim()
  const markup = (wrapped ? only.source : source).replace(/<(\/?)\w+:(?=\w)/g, '<$1')
  return markup
    .replace(/<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_, data: string) => (xhtml ? escapeHtml(data) : data))
    .trim()
}
