import { CachePlugin } from '@atomicjs/cache'
import { DatabasePlugin } from '@atomicjs/database'
import { SchedulerPlugin } from '@atomicjs/scheduler'
import { bootApp, logLines } from '../../../tests/support/app.ts'
import { failureOf, runCommand, standIn } from '../../../tests/support/stand-in.ts'
import { RssReader } from '../RssReader.ts'

const item = (day: number, text = '') =>
  `<item><title>${day}</title><link>${day}</link><pubDate>${day} Jun 2025</pubDate><description>${text}</description></item>`
const titles = (items) => items.map(({ title }) => title).join()

async function start(env = {}) {
  const items = [item(1)]
  const site = await standIn(({ url, headers }) => {
    if (url.pathname === '/old') return [301, '', { location: '/news/feed' }]
    if (url.pathname !== '/news/feed') return [404]
    const validators = { etag: `W/"${items.length}"`, 'last-modified': 'Tue, 10 Jun 2025 00:00:00 GMT' }
    if (headers['if-none-match'] === validators.etag) return [304]
    return [200, `<rss><channel><title>News</title>${items.join('')}</channel></rss>`, validators]
  })
  const url = `${site.url}/news/feed?k=private`
  const app = await bootApp({
    plugins: [DatabasePlugin, CachePlugin, SchedulerPlugin, RssReader],
    env: { RSS_FEEDS: `${site.url}/gone,${url}`, ...env },
  })
  const announced: string[] = []
  app.events.on('rss.updated', ({ added, first }) => void announced.push(`${titles(added)} ${first}`))
  return { app, rss: app.rss, site, items, url, announced }
}

test('resolves links against the address that a redirect ends at', async () => {
  const { rss, site } = await start()
  expect((await rss.fetch(`${site.url}/old`)).items[0].link).toBe(`${site.url}/news/1`)
})

test('syncs by conditional requests, and announces only what is new', async () => {
  const { rss, site, items, url, announced } = await start()
  const first = await rss.sync(url)
  expect(await rss.sync(url)).toEqual({ url, feed: first.feed, added: [], first: false })
  expect(site.calls[1].headers).toMatchObject({
    'if-none-match': 'W/"1"',
    'if-modified-since': 'Tue, 10 Jun 2025 00:00:00 GMT',
  })
  items.unshift(item(2), item(2))
  await Promise.all([rss.sync(url), rss.sync(url)])
  expect(announced).toEqual(['1 true', '2 false'])
})

test('concurrent readers share one request, and later ones make none until the copy is old', async () => {
  const { rss, site, url } = await start()
  await Promise.all([rss.get(url), rss.get(url), rss.get(url)])
  expect((await rss.get(url)).items[0].date).toEqual(new Date('2025-06-01'))
  expect(site.calls).toHaveLength(1)

  const aged = await start({ RSS_MAX_AGE: '0' })
  await aged.rss.get(aged.url)
  aged.items.unshift(item(2))
  expect(titles((await aged.rss.get(aged.url)).items)).toBe('2,1')
})

test.each([
  ['limits us', [429, '', { 'Retry-After': 600 }]],
  ['sends a page', [200, '<html>Down for now</html>']],
  ['sends half a feed', [200, '<rss><channel><item>']],
])('serves the old copy while the site %s, and leaves the site alone', async (_, answer: any) => {
  const { app, rss, site, url } = await start({ RSS_MAX_AGE: '0', RSS_FEEDS: undefined })
  await rss.sync(url)
  site.next.push(answer, answer)
  expect([titles((await rss.get(url)).items), titles((await rss.get(url)).items)]).toEqual(['1', '1'])
  expect(site.calls).toHaveLength(2)
  const { message } = await failureOf(rss.sync(url))
  expect(message).toContain(site.url)
  expect(JSON.stringify(logLines(app))).toContain('old copy')
  expect(message + JSON.stringify(logLines(app))).not.toContain('private')
})

test('caches the newest items that fit, whatever their order', async () => {
  const { rss, items, url } = await start({ RSS_MAX_ITEMS: '3' })
  items.push(item(2), item(3), item(4))
  expect(titles((await rss.sync(url)).feed.items)).toBe('2,3,4')
  items.splice(0, 4, ...[5, 6, 7].map((day) => item(day, 'ї'.repeat(100_000))))
  expect(titles((await rss.sync(url)).feed.items)).toBe('6,7')
  expect(titles((await rss.fetch(url)).items)).toBe('5,6,7')
})

test('the command and the schedule get past a feed that fails, and report it', async () => {
  const { app, items, url, announced } = await start()
  await app.migrator.migrate()
  await expect(runCommand(app, 'rss/sync', { urls: [] })).rejects.toThrow(
    /1 of 2 feeds failed.\nFeed 1: .* 404/,
  )
  items.unshift(item(2))
  expect((await app.scheduler.run('rss-sync')).state).toBe('failed')
  expect(announced).toEqual(['1 true', '2 false'])
  expect(await runCommand(app, 'rss/read', { source: url })).toMatchObject([
    'News',
    { title: '2' },
    { title: '1' },
  ])
  await expect(start({ RSS_FEEDS: 'news.invalid/feed' })).rejects.toThrow('Entry 1 of RSS_FEEDS')
})
