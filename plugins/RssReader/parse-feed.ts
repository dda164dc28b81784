import { readAtom } from './atom.ts'
import { decodeFeed, type EncodingHints } from './decode.ts'
import { FeedError, type Feed } from './feed.ts'
import { readRss } from './rss.ts'
import { FEED_ROOT, parseXml, type XmlElement } from './xml.ts'

export const MAX_FEED_BYTES = 10 * 1024 * 1024

export interface ParseOptions extends EncodingHints {
  /** Where the feed came from. Relative links are resolved against it. */
  url?: string
}

/** Reads RSS 0.9x, 1.0 and 2.0 or Atom, in the encoding that the bytes declare or show. */
export function parseFeed(bytes: Uint8Array | string, { url, ...hints }: ParseOptions = {}): Feed {
  if (bytes.length > MAX_FEED_BYTES)
    throw new FeedError(`The feed is larger than the limit of ${MAX_FEED_BYTES} bytes.`)
  const text = typeof bytes === 'string' ? bytes : decodeFeed(Buffer.from(bytes), hints)
  // XML forbids these characters, and databases refuse the first.
  // oxlint-disable-next-line no-control-regex
  const xml = text.replace(/[\0-\x08\x0b\x0c\x0e-\x1f]/g, '').replace(/\r\n?/g, '\n')

  const elements = parseXml(xml, url && withoutSecrets(url))
  const root = findRoot(elements)
  if (root) return root.name.endsWith('feed') ? readAtom(root) : readRss(root)
  throw new FeedError(`This is not an RSS or Atom feed: ${describe(xml, elements[0]?.name)}.`)
}

/** A server's warnings, such as an unclosed `<br>`, can come before the feed and seem to contain it. */
function findRoot(elements: XmlElement[]): XmlElement | undefined {
  for (const element of elements) {
    const root = FEED_ROOT.test(element.name) ? element : element.name === 'br' && findRoot(element.children)
    if (root) return root
  }
  return undefined
}

/** A link such as `#top` would otherwise carry the token of a private feed into a page. */
function withoutSecrets(url: string): string {
  if (!URL.canParse(url))
    throw new FeedError("The feed's url must be a full address, such as https://example.com/feed.")
  return Object.assign(new URL(url), { username: '', password: '', search: '' }).href
}

function describe(xml: string, root: string | undefined): string {
  if (!xml.trim()) return 'it is empty'
  if (/^\s*[{[]/.test(xml)) return 'it is JSON'
  if (root === 'html') return 'it is a web page. Use the address in its <link rel="alternate">'
  return root ? `it starts with <${root.slice(0, 40)}>` : 'it is not XML'
}
