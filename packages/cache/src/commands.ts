import { defineCommand, type App, type Command } from '@atomicjs/core'
import { QueryError } from '@atomicjs/database'
import { cacheSettings, type CacheDriver } from './settings.ts'

const store = { type: 'string', about: 'Only the cache on this driver.' } as const

export const cacheCommands: readonly Command[] = [
  defineCommand({
    name: 'cache/clear',
    about: 'Deletes every cached value and transient.',
    options: {
      store,
      force: { type: 'boolean', about: 'Does not ask, as it would on a terminal in production.' },
    },
    async run({ app, options, terminal }) {
      if (isPrivate(app, options.store)) return terminal.warn(PRIVATE)
      // An empty cache can overload a live site, so a person is asked first. A deploy script is not, as no
      // data is lost.
      if (app.production && terminal.interactive)
        await terminal.confirm('Empty the cache of a production site?', options.force)
      terminal.line(await clear(app, options.store))
    },
  }),
  defineCommand({
    name: 'cache/invalidate',
    about: 'Deletes the cached values and transients with these keys.',
    args: { keys: { about: 'With none, all of them.', variadic: true, optional: true } },
    options: { store },
    async run({ app, args, options, terminal }) {
      if (isPrivate(app, options.store)) return terminal.warn(PRIVATE)
      if (args.keys.length === 0) return terminal.line(await clear(app, options.store))
      const caches = options.store ? [app.cache.store(options.store)] : [app.cache, app.transients]
      for (const key of args.keys) {
        const found = await Promise.all(caches.map((cache) => cache.delete(key)))
        terminal.line(found.includes(true) ? `Deleted ${key}.` : `${key} was not cached.`)
      }
    },
  }),
  defineCommand({
    name: 'cache/prune',
    about: 'Frees the space of expired values, locks, limits and nonces.',
    options: { store },
    async run({ app, options, terminal }) {
      const removed = await (options.store ? app.cache.store(options.store) : app.cache).prune()
      terminal.line(`Removed ${removed} expired ${removed === 1 ? 'entry' : 'entries'}.`)
    },
  }),
]

const PRIVATE =
  'The memory driver keeps a cache inside each process, out of reach of commands. Restart them to empty it.'

function isPrivate(app: App, driver: CacheDriver | undefined): boolean {
  return (driver ?? app.settings(cacheSettings).driver) === 'memory'
}

async function clear(app: App, only: CacheDriver | undefined): Promise<string> {
  const { driver } = app.settings(cacheSettings)
  await app.cache.store(only ?? driver).clear()
  if ((only ?? driver) === driver) await app.transients.clear()
  // Code may call cascade() whatever the driver is, so that cache is cleared too. If its table is missing, it
  // was never used.
  if (!only && driver !== 'cascade' && app.plugins.has('DatabasePlugin')) {
    await app.cache
      .cascade()
      .clear()
      .catch((error: unknown) => {
        if (!(error instanceof QueryError && error.kind === 'missing_table')) throw error
      })
  }
  return `Cleared the ${only ?? driver} cache.`
}
