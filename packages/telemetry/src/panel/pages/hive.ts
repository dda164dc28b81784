import { Hive, listFields } from '@atomicjs/config'
import { appSettings, loggingSettings, type App } from '@atomicjs/core'
import { flatten } from '../flatten.ts'
import type { Visit } from '../visit.ts'

export function show(visit: Visit): void {
  visit.show('hive', { entries: flatten(maskedHive(visit.app).all(), visit.filters.text('q')) })
}

/** The redactor guesses from names, and a declared setting says itself whether it is secret. */
function maskedHive(app: App): Hive {
  const { redactor } = app.log
  const hive = new Hive(redactor.value(app.config.all()) as Record<string, unknown>)
  for (const group of [
    appSettings,
    loggingSettings,
    ...app.plugins.enabled.flatMap(({ settings }) => settings),
  ]) {
    hive.set(group.key, {})
    for (const { path, field } of listFields(group.fields)) {
      const key = [group.key, ...path].join('.')
      const value = app.config.get(key) ?? null
      const secret = field.secret || (typeof value === 'string' && redactor.isSecretKey(path.at(-1) ?? ''))
      const empty = value === null || (Array.isArray(value) && value.length === 0)
      hive.set(key, secret && !empty ? '[REDACTED]' : redactor.value(value))
    }
  }
  return hive
}
