import { join, resolve } from 'node:path'
import { ConfigLoader, type LoadedConfig } from '@atomicjs/config'
import { appFolderOf } from '@atomicjs/config/internal'
import { AtomicError } from '@atomicjs/errors'
import type { App, AppOptions } from '../app.ts'
import { appSettings } from '../app-settings.ts'
import { withAppFolder } from './app-folder-defaults.ts'

export function createLoader({ paths }: App, { env, envFile, config }: AppOptions): ConfigLoader {
  return new ConfigLoader({
    root: paths.root,
    folder: join(paths.code, 'config'),
    env,
    envFile,
    overrides: config,
  })
}

/** Plugins are listed first, so that their settings are validated in the same pass as the application's. */
export async function loadConfig(app: App, loader: ConfigLoader, options: AppOptions): Promise<LoadedConfig> {
  const { plugins = [] } = (await loader.file('providers')) ?? {}
  if (!Array.isArray(plugins)) throw new AtomicError('config/providers.ts must export { plugins: [ … ] }.')
  app.plugins.load([...(plugins as unknown[]), ...(options.plugins ?? [])])

  const folder = appFolderOf(app.paths.root)
  const loaded = await loader.load(app.settingsGroups.map((group) => withAppFolder(group, folder)))
  for (const [key, value] of Object.entries(loaded.hive.all())) app.config.set(key, value)

  const settings = app.settings(appSettings)
  // Libraries such as tRPC and Apollo hide their stack traces only if NODE_ENV says production.
  if (settings.env === 'production' && !options.env) process.env.NODE_ENV ||= 'production'
  app.paths.storage = resolve(app.paths.root, settings.storagePath)
  app.paths.public = resolve(app.paths.root, settings.publicPath)
  app.config
    .set('APP_NAME', settings.name)
    .set('APP_ENV', settings.env)
    .set('APP_KEY', settings.key)
    .set('APP_UUID', settings.uuid)
    .set('APP_ENCRYPTION_KEY', settings.encryptionKey)
    .set('DOMAIN', settings.domain)
    .set('DEBUG_MODE', settings.debug)
    .set('DEBUG', settings.debug ? settings.debugLevel : 0)
    .set('LOGS', app.paths.logs)
    .set('DUMPS', app.paths.dumps)
  return loaded
}
