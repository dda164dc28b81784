import type { Request } from 'express'
import type { App } from '../app.ts'

/** The path and query of the page that a request came from, if that is a page of this site. */
export function referringPath(app: App, { headers: { referer = '', host } }: Request): string | undefined {
  if (!URL.canParse(referer)) return undefined
  const url = new URL(referer)
  if (url.host !== host && url.host !== new URL(app.url).host) return undefined
  const seen = url.pathname + url.search
  const own = app.base.fromBrowser(seen)
  // A page outside the base path belongs to another site on the same host.
  return app.basePath && own === seen ? undefined : own
}
