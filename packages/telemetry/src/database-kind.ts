import type { App } from '@atomicjs/core'
import { databaseSettings } from '@atomicjs/database'

/** Told from the settings, so that nothing is loaded. */
export function usesSqlite(app: App): boolean {
  const { url, driver } = app.settings(databaseSettings)
  return url ? url.startsWith('sqlite:') : driver === 'sqlite'
}
