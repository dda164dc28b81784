import type { SettingsOf } from '@atomicjs/config'
import type { appSettings } from '../app-settings.ts'
import type { Handler } from '../routing/middleware.ts'
import { PathPattern, spellingsOf } from '../routing/path-pattern.ts'
import { pathOf } from './request-path.ts'

/** Global middleware, so that a preflight, which carries no credentials, is answered ahead of any guard. */
export async function corsMiddleware(settings: SettingsOf<typeof appSettings>['cors']): Promise<Handler> {
  const { origins, paths, credentials, maxAge, exposedHeaders } = settings
  const { default: cors } = await import('cors')
  const allow = cors({ origin: origins.includes('*') ? '*' : origins, credentials, maxAge, exposedHeaders })
  const patterns = paths.map((path) => new PathPattern(path))

  return (req, res, next) => {
    const spellings = spellingsOf(pathOf(req.url))
    if (patterns.some((pattern) => pattern.matchesEvery(spellings))) allow(req, res, next)
    else next()
  }
}
