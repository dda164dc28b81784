import { AtomicError } from '@atomicjs/errors'
import { WEEKDAYS } from './expression.ts'

interface FrequencyParts {
  base: string | undefined
  /** Whether `base` came from `cron()`. */
  custom: boolean
  time: string | undefined
  days: readonly (string | number)[]
}

/** The cron expression that a task's fluent calls add up to. */
export function combine({ base, custom, time, days }: FrequencyParts): string {
  if (base === undefined && time === undefined) {
    throw new AtomicError('It has no frequency. Add one, such as .hourly() or .daily().')
  }
  if (custom) {
    if (time === undefined && days.length === 0) return (base as string).trim()
    throw new AtomicError('cron() cannot be combined with at() or days. Write them into the expression.')
  }
  const fields = (base ?? '0 0 * * *').split(' ')
  if (time !== undefined) {
    if (fields[1] !== '0') {
      throw new AtomicError('at() is for tasks that run once a day or less. Use hourlyAt(), or between().')
    }
    const minutes = minuteOfDay(time)
    fields.splice(0, 2, String(minutes % 60), String(Math.floor(minutes / 60)))
  }
  if (days.length > 0) {
    if (fields[2] !== '*') {
      throw new AtomicError('Days of the week would add to its day of the month, not narrow it. Use when().')
    }
    fields[4] = days
      .map((day) => (WEEKDAYS.includes(day as string) ? WEEKDAYS.indexOf(day as string) : day))
      .join(',')
  }
  return fields.join(' ')
}

export function minuteOfDay(time: string): number {
  const [, hour, minute] = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(time) ?? []
  if (hour) return Number(hour) * 60 + Number(minute)
  throw new AtomicError(`${JSON.stringify(time)} is not a time of day. Write one from 00:00 to 23:59.`)
}
