import { createHash } from 'node:crypto'
import { HttpClientError, type App, type HttpClient } from '@atomicjs/core'
import { download, type Download, type ReadOptions } from './download.ts'
import type { Feed, FeedItem } from './feed.ts'
import { keepNewest } from './newest.ts'

const KEEP_FOR = 30 * 86_400
const FAILURE_PAUSE = 60
const MAX_PAUSE = 86_400
const LOCK = { wait: 60 }

export interface ReaderOptions {
  maxAge: number
  maxItems: number
  maxBytes: number
  timeout: number
}

export interface SyncResult {
  url: string
  feed: Feed
  /** The items that the cached copy did not have. */
  added: FeedItem[]
  /** There was no cached copy, so every item counts as added. */
  first: boolean
}

type Entry = Download & { freshUntil: number }

/** Feeds from the web, kept in the cache and refreshed by conditional requests. */
export class Reader {
  readonly #app: App
  readonly #http: HttpClient
  readonly #options: ReaderOptions

  constructor(app: App, options: ReaderOptions) {
    this.#app = app
    this.#http = app.http.with({ timeout: options.timeout, maxRetryWait: 5 })
    this.#options = options
  }

  /** The whole feed, straight from its site. */
  async fetch(url: string, options: ReadOptions = {}): Promise<Feed> {
    return (await download(this.#http, url, options)).feed
  }

  /** The cached feed, refreshed if it is old. While its site fails, or another caller refreshes, the old copy serves. */
  async get(url: string, options: ReadOptions = {}): Promise<Feed> {
    const { cache, locks, log } = this.#app
    const key = keyOf(url)
    const cached = await cache.get<Entry>(key)
    if (cached && isFresh(cached)) return cached.feed

    const refresh = (): Promise<SyncResult> => this.#refresh(url, options, { force: false })
    if (!cached) return (await this.#announce(await locks.withLock(key, refresh, LOCK))).feed
    const attempt = await locks.tryWithLock(key, refresh).catch((error: unknown) => {
      log.warn('Serving an old copy of a feed', { site: new URL(url).origin, error })
    })
    return attempt?.acquired ? (await this.#announce(attempt.value)).feed : cached.feed
  }

  /** Asks the site now, and updates the cache. If that fails, it throws and the old copy stays. */
  async sync(url: string, options: ReadOptions = {}): Promise<SyncResult> {
    const refresh = (): Promise<SyncResult> => this.#refresh(url, options, { force: true })
    return this.#announce(await this.#app.locks.withLock(keyOf(url), refresh, LOCK))
  }

  async #refresh(url: string, options: ReadOptions, { force }: { force: boolean }): Promise<SyncResult> {
    const { maxAge, maxItems, maxBytes } = this.#options
    const cached = await this.#app.cache.get<Entry>(keyOf(url))
    if (cached && !force && isFresh(cached)) return { url, feed: cached.feed, added: [], first: false }

    const latest = await download(this.#http, url, options, cached).catch(async (error: unknown) => {
      const asked = error instanceof HttpClientError ? error.response?.retryAfter : undefined
      const pause = Math.min(Math.max(asked ?? 0, FAILURE_PAUSE), MAX_PAUSE)
      if (cached) await this.#store(url, cached, Math.max(pause, (cached.freshUntil - Date.now()) / 1000))
      throw error
    })
    const feed = keepNewest(latest.feed, maxItems, maxBytes)
    await this.#store(url, { ...latest, feed }, maxAge)
    const known = new Set(cached?.feed.items.map(({ id }) => id))
    return { url, feed, added: feed.items.filter(({ id }) => !known.has(id)), first: !cached }
  }

  async #store(url: string, latest: Download, freshFor: number): Promise<void> {
    const entry: Entry = { ...latest, freshUntil: Date.now() + freshFor * 1000 }
    await this.#app.cache.set(keyOf(url), entry, KEEP_FOR)
  }

  async #announce(result: SyncResult): Promise<SyncResult> {
    if (result.added.length > 0) await this.#app.events.emit('rss.updated', result)
    return result
  }
}

function keyOf(url: string): string {
  return `rss:v1:${createHash('sha256').update(url).digest('hex')}`
}

function isFresh({ freshUntil }: Entry): boolean {
  return Date.now() < freshUntil
}
