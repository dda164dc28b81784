import type { App } from '@atomicjs/core'
import { COOKIE_PATH } from './cookie.ts'
import { sessionSettings } from './settings.ts'

/** A site under `/shop` keeps its cookies there, unless `SESSION_PATH` or a `__Host-` name asks for the whole host. */
export function cookiePathOf(app: App): string {
  const { path, name } = app.settings(sessionSettings).cookie
  const chosen = path !== '/' || Boolean(app.env.SESSION_PATH) || /^__Host-/i.test(name)
  return chosen || !COOKIE_PATH.test(app.basePath) ? path : app.basePath
}
