import { inspect } from 'node:util'
import { CachePlugin } from '@atomicjs/cache'
import { DatabasePlugin } from '@atomicjs/database'
import { SchedulerPlugin } from '@atomicjs/scheduler'
import { bootApp } from '../../../tests/support/app.ts'
import { failureOf, hangUp, runCommand } from '../../../tests/support/stand-in.ts'
import { WordPress } from '../WordPress.ts'
import { post, startSite } from './site.ts'

async function start(posts = 0, env = {}) {
  const site = await startSite(posts)
  const app = await bootApp({
    plugins: [DatabasePlugin, CachePlugin, SchedulerPlugin, WordPress],
    env: { ...site.env, ...env },
  })
  return { site, app, wp: app.wordpress }
}

const ids = (entries) => entries.map(({ id }) => id)

describe('reading', () => {
  test('gives a page with its totals, and an empty one past the end', async () => {
    const { wp } = await start(25)
    const page = await wp.posts.list({ page: 3 })
    expect({ ...page, items: ids(page.items) }).toEqual({
      items: [5, 4, 3, 2, 1],
      page: 3,
      total: 25,
      totalPages: 3,
    })
    expect(await wp.posts.list({ page: 4 })).toEqual({ items: [], page: 4, total: 25, totalPages: 3 })
    expect((await wp.categories.list({ page: 4 })).items).toEqual([])
  })

  test.each([
    [0, 1],
    [100, 1],
    [101, 2],
    [250, 3],
  ])('walks %i posts in %i calls', async (count, calls) => {
    const { wp, site } = await start(count)
    expect(await wp.posts.all()).toEqual(site.data.posts)
    expect(site.calls).toHaveLength(calls)
  })

  test('yields no post twice when a new one shifts the pages, and ends when pages vanish', async () => {
    const { wp, site } = await start(6)
    const seen: number[] = []
    for await (const { id } of wp.posts.each({ per_page: 2 })) {
      seen.push(id)
      if (id === 6) site.data.posts.unshift(post(7))
      if (id === 4) site.data.posts.length = 3
    }
    expect(seen).toEqual([6, 5, 4])
  })

  test('walks on without the headers that count pages', async () => {
    const { wp, site } = await start()
    site.next.push([200, [post(1)]], [200, [post(2)]], [200, []])
    expect(ids(await wp.posts.all({ _fields: ['slug'] }))).toEqual([1, 2])
    expect(site.calls[0].query._fields).toBe('id,slug')
  })

  test("finds by id or slug, and keeps a visitor's text out of the path", async () => {
    const { wp, site } = await start(3)
    expect([(await wp.posts.find('2'))?.id, (await wp.posts.findBySlug('post-1'))?.id]).toEqual([2, 1])
    expect([await wp.posts.find(9), await wp.tags.find(9)]).toEqual([undefined, undefined])
    site.calls.length = 0
    expect(await wp.posts.find('../users/me')).toBeUndefined()
    for (const slug of ['', 'x,post-1']) expect(await wp.posts.findBySlug(slug)).toBeUndefined()
    await expect(wp.posts.delete('1/../2')).rejects.toThrow('whole number')
    expect(() => wp.collection('../settings')).toThrow('cannot name')
    expect(site.calls).toEqual([])
    await expect(wp.collection('books').find(1)).rejects.toMatchObject({ code: 'rest_no_route' })
  })

  test('sends lists and dates as WordPress reads them', async () => {
    const { wp, site } = await start()
    await wp.posts.list({ categories: [1, 2], after: new Date(0), search: 'a&b=ї' })
    expect(site.calls[0].query).toEqual({
      categories: '1,2',
      after: '1970-01-01T00:00:00.000Z',
      search: 'a&b=ї',
    })
  })

  test('reaches a site with plain permalinks, and names the setting until it is set', async () => {
    const { wp, site } = await start(1)
    site.state.pretty = false
    await expect(wp.posts.list()).rejects.toThrow('WORDPRESS_PRETTY_PERMALINKS=false')
    const plain = await start(1, { WORDPRESS_PRETTY_PERMALINKS: 'false' })
    plain.site.state.pretty = false
    expect(ids(await plain.wp.posts.all())).toEqual([1])
  })
})

describe('writing', () => {
  test('creates, updates, trashes and deletes a post', async () => {
    const { wp } = await start()
    const { id } = await wp.posts.create({ title: 'Привіт' })
    expect([await wp.posts.all(), ids(await wp.posts.all({ status: 'draft' }))]).toEqual([[], [id]])
    await wp.posts.update(id, { status: 'publish' })
    expect(ids(await wp.posts.all())).toEqual([id])
    await wp.posts.delete(id)
    expect((await wp.posts.find(id))?.status).toBe('trash')
    await wp.posts.delete(id, { force: true })
    expect(await wp.posts.find(id)).toBeUndefined()
  })

  test('ensures a term whether or not it exists', async () => {
    const { wp, site } = await start()
    expect((await wp.categories.ensure('News')).id).toBe(1)
    expect(await wp.tags.ensure('Node')).toEqual(await wp.tags.ensure('Node'))
    expect(site.data.tags).toHaveLength(1)
  })

  test('uploads bytes intact, also after a 429', async () => {
    const { wp, site } = await start()
    site.next.push([429, '', { 'Retry-After': 0 }])
    const options = { filename: 'кіт.png', type: 'image/png', alt_text: 'A cat' }
    expect(await wp.media.upload(Buffer.from('00ff0d0a', 'hex'), options)).toMatchObject({
      source_url: '/uploads/кіт.png',
      mime_type: 'image/png',
      alt_text: 'A cat',
      hex: '00ff0d0a',
    })
  })
})

describe('failures', () => {
  test('a read is repeated, and a write that may have happened is not', async () => {
    const { wp, site } = await start(1)
    site.next.push([503, '', { 'Retry-After': 0 }], [429, '', { 'Retry-After': 0 }])
    expect(await wp.posts.all()).toHaveLength(1)
    site.next.push([503], hangUp)
    await expect(wp.posts.create({})).rejects.toMatchObject({ responseStatus: 503 })
    await expect(wp.posts.create({})).rejects.toThrow('could not be reached')
    expect(site.calls).toHaveLength(5)
  })

  test("carry WordPress's code, and neither its status as ours nor the password", async () => {
    const { wp } = await start(0, { WORDPRESS_APP_PASSWORD: 'not the right one' })
    const error = await failureOf(wp.posts.list())
    expect([error.code, error.responseStatus, error.status]).toEqual(['incorrect_password', 401, undefined])
    expect(error.message).toContain('Check WORDPRESS_USERNAME')
    expect(inspect(error, { depth: 9 })).not.toContain('not the right one')
  })

  test('settings that are missing or unsafe are named', async () => {
    await expect(start(0, { WORDPRESS_URL: undefined })).rejects.toThrow('Set WORDPRESS_URL')
    await expect(start(0, { WORDPRESS_USERNAME: undefined })).rejects.toThrow('Set both')
    await expect(start(0, { WORDPRESS_URL: 'http://blog.invalid' })).rejects.toThrow('https://')
  })
})

describe('the cache', () => {
  test('holds a site larger than one value, fetched once by concurrent readers', async () => {
    const { wp, site } = await start(150)
    for (const each of site.data.posts) each.content.rendered = 'ї'.repeat(5000)
    const copies = await Promise.all([wp.cached('posts'), wp.cached('posts')])
    expect([...copies, await wp.cached('posts')].map(ids)).toEqual(Array(3).fill(ids(site.data.posts)))
    expect(site.calls).toHaveLength(2)
  })

  test('keeps the old copy through a failed sync, and drops deleted posts at the next', async () => {
    const { wp, site } = await start(150)
    await wp.sync('posts')
    site.data.posts.length = 2
    site.next.push([200, [post(999)], { 'X-WP-TotalPages': 2 }], [403])
    await expect(wp.sync('posts')).rejects.toThrow('403')
    expect(await wp.cached('posts')).toHaveLength(150)
    expect(await wp.sync('posts')).toBe(2)
    expect(ids(await wp.cached('posts'))).toEqual([150, 149])
  })

  test('is filled by the command and the schedule', async () => {
    const { app, wp, site } = await start(2, {
      WORDPRESS_SYNC: 'posts,tags',
      WORDPRESS_SYNC_CRON: '0 * * * *',
    })
    await app.migrator.migrate()
    expect(await runCommand(app, 'wordpress/sync', { collections: [] })).toEqual([
      'posts: 2 cached.',
      'tags: 0 cached.',
    ])
    site.data.posts.pop()
    await app.scheduler.runDue(new Date('2030-01-01T03:00Z'))
    expect(ids(await wp.cached('posts'))).toEqual([2])
    expect(await runCommand(app, 'wordpress/list', {}, { page: 1 })).toEqual([
      { id: 2, slug: 'post-2', title: 'Post 2' },
    ])
  })
})
