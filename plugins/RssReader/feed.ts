import { AtomicError } from '@atomicjs/errors'

export interface Feed {
  format: 'rss1' | 'rss2' | 'atom'
  title: string
  link: string
  description: string
  items: FeedItem[]
}

/** Text that the feed leaves out is empty. Everything but `content` is plain text. */
export interface FeedItem {
  /** The feed's own id for it, or else its link, or else a hash. */
  id: string
  title: string
  link: string
  /** When it was published, or else updated. Null if missing or unreadable. */
  date: Date | null
  /** The publisher's HTML, with relative addresses resolved. It is not sanitized. */
  content: string
  summary: string
  author: string
  categories: string[]
  enclosures: { url: string; type: string; length: number | null }[]
}

/** The bytes are not a feed that can be read. */
export class FeedError extends AtomicError {}
