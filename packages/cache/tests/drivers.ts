import { setTimeout as sleep } from 'node:timers/promises'
import {
  CachePlugin,
  DatabaseStore,
  FileStore,
  MemcachedStore,
  MemoryStore,
  RedisStore,
} from '@atomicjs/cache'
import { DatabasePlugin, databaseSettings } from '@atomicjs/database'
import { bootApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { describeEachRedis, describeOn } from '../../../tests/support/servers.ts'

export type Env = Record<string, string>
export const plugins = [DatabasePlugin, CachePlugin]
export const SQL = ['sqlite', 'mysql', 'postgres'] as const
export const SHARED = ['file', ...SQL, 'redis', 'memcached'] as const
export const ALL = ['memory', ...SHARED] as const

/** A migrated application. Two that are given the same variables share their stores. */
export async function boot(env: Env = {}, config = {}) {
  const app = await bootApp({ env, plugins, config })
  if (env.DB_PORT) await app.migrator.migrate()
  return app
}

/** One suite on several drivers. `fresh` gives the variables of an empty store. */
export function describeDrivers(
  names: readonly (typeof ALL)[number][],
  title: string,
  suite: (fresh: () => Promise<Env>, name: string) => void,
) {
  for (const name of names) {
    const driver = SQL.includes(name as never) ? 'database' : name
    const chosen = () => ({ CACHE_DRIVER: driver, MUTEX_DRIVER: driver, STORAGE_PATH: makeFolder() })
    const onServer = ({ fresh }) => suite(async () => ({ ...(await fresh()), ...chosen() }), name)
    if (name === 'memory' || name === 'file')
      describe(`${title} on ${name}`, () => suite(async () => chosen(), name))
    else if (name === 'redis') describeEachRedis(title, onServer)
    else describeOn(name, title, onServer)
  }
}

const onServer = (app) => new DatabaseStore(app.settings(databaseSettings))
const STORES = {
  memory: () => new MemoryStore(),
  file: (app) => new FileStore(`${app.paths.storage}/entries`),
  sqlite: (app) => new DatabaseStore({ driver: 'sqlite', database: `${app.paths.storage}/entries.sqlite` }),
  mysql: onServer,
  postgres: onServer,
  redis: (app) => new RedisStore(app.connections),
  memcached: (app) => new MemcachedStore(app.connections),
}

/** One of the exported suites on every built-in store. */
export function describeStores(suite) {
  describeDrivers(ALL, 'the store', (fresh, name) =>
    suite(STORES[name], { env: async () => ({ ...(await fresh()), DB_PREFIX: 'site_' }) }),
  )
}

export async function until(condition: () => unknown) {
  const deadline = performance.now() + 30_000
  while (!(await condition())) {
    if (performance.now() > deadline) throw new Error(`Still false: ${condition.toString()}`)
    await sleep(10)
  }
}

export function times<T>(count: number, make: (index: number) => T) {
  return Promise.all(Array.from({ length: count }, (_, index) => make(index)))
}

export function gate() {
  let open!: () => void
  const opened = new Promise<void>((resolve) => (open = resolve))
  return { open, opened }
}
