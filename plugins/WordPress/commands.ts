import { defineCommand } from '@atomicjs/core'
import { wordPressSettings } from './settings.ts'
import type { Rendered } from './types.ts'

const list = defineCommand({
  name: 'wordpress/list',
  about: 'Lists one page of posts, or of another collection, from the WordPress site.',
  args: { collection: { about: 'posts (the default), categories, tags, media, …', optional: true } },
  options: {
    page: { type: 'number', default: 1, about: 'The page, of 20 entries.' },
    search: { type: 'string', about: 'Only entries with this text.' },
    json: { type: 'boolean', about: 'Prints JSON.' },
  },
  async run({ app, args, options: { page, search, json }, terminal }) {
    const found = await app.wordpress
      .collection(args.collection ?? 'posts')
      .list({ page, search, per_page: 20 })
    if (json) return terminal.json(found)
    const rows = found.items.map(({ id, slug, name, title }) => ({
      id,
      slug,
      title: name ?? (title as Rendered | undefined)?.rendered,
    }))
    terminal.table(rows, 'Nothing found.')
    if (found.totalPages > 1) terminal.line(`Page ${page} of ${found.totalPages}; ${found.total} in all.`)
  },
})

const sync = defineCommand({
  name: 'wordpress/sync',
  about: 'Copies collections of the WordPress site to the cache.',
  args: { collections: { about: 'Those in WORDPRESS_SYNC by default.', optional: true, variadic: true } },
  async run({ app, args: { collections }, terminal }) {
    for (const name of collections.length > 0 ? collections : app.settings(wordPressSettings).sync)
      terminal.line(`${name}: ${await app.wordpress.sync(name)} cached.`)
  },
})

export const wordPressCommands = [list, sync]
