import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { findModule } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'
import type { App } from '../app.ts'
import type { Router } from '../routing/router.ts'

/** The default export of a file under `routes/`. */
export type RouteFile<Registry = Router> = (registry: Registry, app: App) => unknown

/** For the default export of `routes/web.ts`, `routes/api.ts` and the like. */
export function defineRoutes(file: RouteFile): RouteFile {
  return file
}

/** Loads each type of route file, from the application and then from its plugins. */
export async function loadRouteFiles(app: App): Promise<void> {
  const ofPlugins = app.plugins.enabled.flatMap((plugin) => app.plugins.rootOf(plugin) ?? [])
  for (const root of new Set([app.paths.code, ...ofPlugins])) {
    for (const [type, registry] of app.routeTypes) {
      const file = findModule(join(root, 'routes', type))
      if (!file) continue
      const { default: declare } = (await import(pathToFileURL(file).href)) as {
        default?: RouteFile<unknown>
      }
      if (typeof declare !== 'function') {
        const name = relative(app.paths.code, file)
        throw new AtomicError(
          `${name} exports no function; write "export default defineRoutes((router) => { … })".`,
        )
      }
      await declare(registry(), app)
    }
  }
}
