import { Hive, listFields } from '@atomicjs/config'
import type { App } from '../app.ts'
import { MASK } from './redactor.ts'

/** Masks declared settings by their own `secret` flag, and everything else by the redactor's guess from its name. */
export function redactedConfig({ config, log: { redactor }, settingsGroups }: App): Hive {
  const hive = new Hive(redactor.value(config.all()) as Record<string, unknown>)
  for (const group of settingsGroups) {
    hive.set(group.key, {})
    for (const { path, field } of listFields(group.fields)) {
      const key = [group.key, ...path].join('.')
      const value = config.get(key) ?? null
      const secret = field.secret || (typeof value === 'string' && redactor.isSecretKey(path.at(-1) ?? ''))
      const empty = value === null || (Array.isArray(value) && value.length === 0)
      hive.set(key, secret && !empty ? MASK : redactor.value(value))
    }
  }
  return hive
}
