import type { Feed, FeedItem } from './feed.ts'

/** The feed with as many of its newest items as fit, each once, in the feed's own order. */
export function keepNewest(feed: Feed, maxItems: number, maxBytes: number): Feed {
  const time = ({ date }: FeedItem): number => date?.getTime() ?? 0
  const kept = new Map<string, FeedItem>()
  let room = maxBytes - sizeOf({ ...feed, items: [] })
  for (const item of feed.items.toSorted((a, b) => time(b) - time(a))) {
    if (kept.size === maxItems) break
    const size = sizeOf(item)
    if (kept.has(item.id) || size > room) continue
    kept.set(item.id, item)
    room -= size
  }
  return { ...feed, items: feed.items.filter((item) => kept.get(item.id) === item) }
}

/** With room for the cache's own notation of a date. */
function sizeOf(value: object): number {
  return Buffer.byteLength(JSON.stringify(value)) + 64
}
