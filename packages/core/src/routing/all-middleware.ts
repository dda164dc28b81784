import type { App } from '../app.ts'
import { mountedMiddleware } from '../http/express-internals.ts'

/** Every function that was given to `router.use` or `app.express.use`, those inside routers included. */
export function allMiddleware(app: App): { name: string; length: number }[] {
  return [...app.router.compiled().global, ...mountedMiddleware(app.express)]
}
