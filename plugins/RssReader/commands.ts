import { readFile } from 'node:fs/promises'
import { defineCommand } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { parseFeed } from './parse-feed.ts'
import { rssSettings } from './settings.ts'
import { syncAll } from './sync-all.ts'

const read = defineCommand({
  name: 'rss/read',
  about: 'Lists the items of a feed, without caching it.',
  args: { source: { about: 'An address or a file.' } },
  options: {
    encoding: { type: 'string', about: 'Overrules the encoding that the feed declares.' },
    json: { type: 'boolean', about: 'Prints the whole feed as JSON.' },
  },
  async run({ app, args: { source }, options: { encoding, json }, terminal }) {
    const feed = /^https?:\/\//i.test(source)
      ? await app.rss.fetch(source, { encoding })
      : parseFeed(await bytesOf(source), { encoding })
    if (json) return terminal.json(feed)
    terminal.line(feed.title)
    const rows = feed.items.map(({ date, title, link }) => ({ date: date?.toISOString(), title, link }))
    terminal.table(rows, 'No items.')
  },
})

const sync = defineCommand({
  name: 'rss/sync',
  about: 'Brings the cached copies of feeds up to date.',
  args: { urls: { about: 'Those in RSS_FEEDS by default.', optional: true, variadic: true } },
  async run({ app, args, terminal }) {
    const urls = args.urls.length > 0 ? args.urls : app.settings(rssSettings).feeds
    if (urls.length === 0) throw new AtomicError('There is no feed to sync. Name one, or set RSS_FEEDS.')
    await syncAll(app, urls, {
      onSynced: ({ url, feed, added }) =>
        terminal.line(
          `${feed.title || new URL(url).host}: ${added.length} new, ${feed.items.length} cached.`,
        ),
    })
  },
})

function bytesOf(file: string): Promise<Buffer> {
  return readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    throw new AtomicError(
      `${file} cannot be read (${code}). Name a file, or an address starting with https://.`,
    )
  })
}

export const rssCommands = [read, sync]
