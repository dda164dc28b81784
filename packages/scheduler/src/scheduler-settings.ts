import { defineSettings, setting, type SettingsInput } from '@atomicjs/config'
import { z } from '@atomicjs/core'
import { MAX_CATCH_UP, MAX_TIMEOUT } from './plan.ts'
import { Zone } from './timing/zone.ts'

/** The settings of `config/scheduler.ts`. */
export const schedulerSettings = defineSettings({
  file: 'scheduler',
  key: 'SCHEDULER',
  fields: {
    timezone: setting.custom(z.string().refine(isZone), {
      env: 'SCHEDULER_TIMEZONE',
      default: 'UTC',
      allowed: 'a time zone such as UTC or Europe/Kyiv',
      about: 'The time zone of tasks that name none.',
    }),
    timeout: setting.number({
      env: 'SCHEDULER_TIMEOUT',
      default: 300,
      min: 0.001,
      max: MAX_TIMEOUT,
      about: 'Seconds a run may take, unless its task says otherwise.',
    }),
    catchUp: setting.number({
      env: 'SCHEDULER_CATCH_UP',
      default: 86_400,
      min: 60,
      max: MAX_CATCH_UP,
      about: 'How many seconds late a run may still start, after no scheduler was running.',
    }),
  },
})

export type SchedulerConfig = SettingsInput<typeof schedulerSettings>

function isZone(name: string): boolean {
  try {
    return new Zone(name).name === name
  } catch {
    return false
  }
}
