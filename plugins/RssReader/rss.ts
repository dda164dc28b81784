import { linkOf as atomLinkOf } from './atom.ts'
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

/** RSS 2.0 and 0.9x keep their items in the channel, and RSS 1.0 beside it. */
export function readRss(root: XmlElement): Feed {
  const channel = childOf(root, 'channel')
  return {
    format: root.name === 'rss' ? 'rss2' : 'rss1',
    title: titleOf(childOf(channel, 'title', 'dc:title')),
    link: linkOf(channel),
    description: textOf(htmlOf(childOf(channel, 'description'))),
    items: [...childrenOf(channel, 'item'), ...childrenOf(root, 'item')].map(readItem),
  }
}

function readItem(item: XmlElement): FeedItem {
  const guid = childOf(item, 'guid')
  const id = plain(guid) || (item.attributes['rdf:about'] ?? '')
  const isPermalink = guid?.attributes.ispermalink?.toLowerCase() !== 'false' && /^https?:\/\//i.test(id)
  const summary = htmlOf(
    childOf(item, 'description', 'dc:description') ?? mediaOf(item, 'media:description')[0],
  )
  const content = htmlOf(childOf(item, 'content:encoded', 'atom:content')) || summary
  return withId({
    id,
    title: titleOf(childOf(item, 'title', 'dc:title')),
    link: linkOf(item) || atomLinkOf(item) || (isPermalink ? safeLink(id) : ''),
    date: dateOf(item, 'pubdate', 'dc:date', 'atom:published', 'atom:updated'),
    content,
    summary: textOf(summary || content),
    author: plain(childOf(item, 'dc:creator', 'author', 'itunes:author')),
    categories: childrenOf(item, 'category', 'dc:subject').map(plain).filter(Boolean),
    enclosures: enclosuresOf([...childrenOf(item, 'enclosure'), ...mediaOf(item, 'media:content')]),
  })
}

function linkOf(parent: XmlElement | undefined): string {
  const link = childOf(parent, 'link')
  return safeLink(link?.text, link?.base)
}
