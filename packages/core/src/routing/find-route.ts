import type { App } from '../app.ts'
import { pathOf } from '../http/request-path.ts'
import type { Route } from './route.ts'

/** The route for a request that has not entered the application yet. */
export function findRoute(app: App, method: string, url: string): Route | undefined {
  return app.router.compiled().table.find(method, pathOf(app.base.fromRequest(url)))?.store.route
}
