import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { App, type AppOptions, type DriverFactory } from '@atomicjs/core'
import { feature } from '../features.ts'
import { dropServerTables, testEnvironment } from '../test-environment.ts'
import type { DriverSuiteOptions } from './options.ts'
import { runner } from './runner.ts'

/** The name under which a suite lists the factory it was given. */
export const TESTED = 'tested'

/** Boots a small application with these plugins and settings, on a new SQLite file unless `env` says otherwise. */
export type Boot = (options: Pick<AppOptions, 'plugins' | 'config' | 'env'>) => Promise<App>

/** The applications of one test share their variables and storage, as the processes of one site do. */
export function suiteApps(options: DriverSuiteOptions): Boot {
  const apps: App[] = []
  let site: { root: string; env: AppOptions['env'] } | undefined

  runner().afterEach(async () => {
    const [first, ...others] = apps.splice(0)
    const root = site?.root
    site = undefined
    await Promise.all(others.map((app) => app.shutdown()))
    try {
      if (first) await dropServerTables(first)
    } finally {
      await first?.shutdown()
      if (root) await rm(root, { recursive: true, force: true })
    }
  })

  return async ({ plugins = [], config, env }) => {
    if (!site) {
      const given = await options.env?.()
      const root = await mkdtemp(join(tmpdir(), 'atomic-test-'))
      site = { root, env: testEnvironment(join(root, 'storage'), given) }
    }
    const { DatabasePlugin } = await import('@atomicjs/database')
    const app = new App({
      root: site.root,
      envFile: false,
      env: { ...site.env, ...env },
      config,
      plugins: [DatabasePlugin, ...plugins, ...(options.plugins ?? [])],
    })
    apps.push(app)
    await app.boot()
    await feature(app, 'migrator').migrate()
    return app
  }
}

/** Boots with a factory that `start` puts in the config, and also gives the driver that it made. */
export async function bootWithDriver<Contract>(
  factory: DriverFactory<object>,
  start: (factory: DriverFactory<object>) => Promise<App>,
): Promise<{ app: App; driver: Contract }> {
  let driver: object | undefined
  const app = await start(async (app) => (driver = await factory(app)))
  return { app, driver: driver as Contract }
}
