import type { Feed, FeedItem } from './feed.ts'
import {
  childOf,
  childrenOf,
  dateOf,
  enclosuresOf,
  htmlOf,
  mediaOf,
  plain,
  titleOf,
  withId,
} from './fields.ts'
import { textOf } from './html.ts'
import { safeLink } from './links.ts'
import type { XmlElement } from './xml.ts'

export function readAtom(feed: XmlElement): Feed {
  if (feed.name === 'feed') assumeNamespace(feed)
  const author = authorOf(feed)
  return {
    format: 'atom',
    title: titleOf(childOf(feed, 'atom:title')),
    link: linkOf(feed),
    description: titleOf(childOf(feed, 'atom:subtitle', 'atom:tagline')),
    items: childrenOf(feed, 'atom:entry').map((entry) => readEntry(entry, author)),
  }
}

/** The page that an entry stands for, HTML first. */
export function linkOf(parent: XmlElement): string {
  const links = linksOf(parent, 'alternate')
  const link = links.find(({ attributes }) => /html/i.test(attributes.type ?? 'html')) ?? links[0]
  return safeLink(link?.attributes.href, link?.base)
}

function readEntry(entry: XmlElement, feedAuthor: string): FeedItem {
  const summary = htmlOf(childOf(entry, 'atom:summary') ?? mediaOf(entry, 'media:description')[0])
  const content = htmlOf(childOf(entry, 'atom:content')) || summary
  const categories = childrenOf(entry, 'atom:category').map(
    ({ attributes }) => attributes.label || attributes.term,
  )
  return withId({
    id: plain(childOf(entry, 'atom:id')),
    title: titleOf(childOf(entry, 'atom:title')),
    link: linkOf(entry),
    date: dateOf(entry, 'atom:published', 'atom:issued', 'atom:updated', 'atom:modified', 'dc:date'),
    content,
    summary: textOf(summary || content),
    author: authorOf(entry) || feedAuthor,
    categories: categories.flatMap((name) => name || []),
    enclosures: enclosuresOf([...linksOf(entry, 'enclosure'), ...mediaOf(entry, 'media:content')]),
  })
}

function linksOf(parent: XmlElement, relation: string): XmlElement[] {
  return childrenOf(parent, 'atom:link').filter(
    ({ attributes }) => (attributes.rel ?? 'alternate') === relation,
  )
}

function authorOf(parent: XmlElement): string {
  return plain(childOf(childOf(parent, 'atom:author'), 'atom:name'))
}

/** For a feed that forgot its xmlns. */
function assumeNamespace(element: XmlElement): void {
  if (!element.name.includes(':')) element.name = `atom:${element.name}`
  element.children.forEach(assumeNamespace)
}
