import type { HttpClient } from '@atomicjs/core'
import { FeedError, type Feed } from './feed.ts'
import { MAX_FEED_BYTES, parseFeed } from './parse-feed.ts'

const HEADERS = {
  Accept: 'application/atom+xml, application/rss+xml, application/rdf+xml, application/xml;q=0.9, */*;q=0.5',
  'User-Agent': 'Atomic RssReader',
}

export interface Download {
  feed: Feed
  etag: string | null
  lastModified: string | null
}

export interface ReadOptions {
  /** Overrules whatever the feed and its server say. */
  encoding?: string
  signal?: AbortSignal
}

/** Fetches and parses a feed. If the site says that `known` is still current, that very object comes back. */
export async function download(
  http: HttpClient,
  url: string,
  { encoding, signal }: ReadOptions,
  known?: Download,
): Promise<Download> {
  const headers = {
    ...HEADERS,
    ...(known?.etag && { 'If-None-Match': known.etag }),
    ...(known?.lastModified && { 'If-Modified-Since': known.lastModified }),
  }
  const response = await http.get(url, { headers, signal, maxBytes: MAX_FEED_BYTES })
  if (response.status === 304 && known) return known
  try {
    const contentType = response.headers.get('content-type')
    return {
      feed: parseFeed(response.bytes, { url: response.url, contentType, encoding }),
      etag: response.headers.get('etag'),
      lastModified: response.headers.get('last-modified'),
    }
  } catch (error) {
    throw error instanceof FeedError ? new FeedError(`${new URL(url).origin}: ${error.message}`) : error
  }
}
