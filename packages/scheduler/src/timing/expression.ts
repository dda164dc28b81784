import { AtomicError } from '@atomicjs/errors'

interface Field {
  name: string
  min: number
  max: number
  names?: string[]
}

export const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ')
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const MONTH_LENGTHS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

const FIELDS: Field[] = [
  { name: 'minute', min: 0, max: 59 },
  { name: 'hour', min: 0, max: 23 },
  { name: 'day of the month', min: 1, max: 31 },
  { name: 'month', min: 1, max: 12, names: MONTHS },
  { name: 'day of the week', min: 0, max: 7, names: WEEKDAYS.map((day) => day.slice(0, 3)) },
]

const NICKNAMES = new Map([
  ['@hourly', '0 * * * *'],
  ['@daily', '0 0 * * *'],
  ['@midnight', '0 0 * * *'],
  ['@weekly', '0 0 * * 0'],
  ['@monthly', '0 0 1 * *'],
  ['@yearly', '0 0 1 1 *'],
  ['@annually', '0 0 1 1 *'],
])

const ITEM = /^(?:(\*)|(\w+)(?:-(\w+))?)(?:\/(\d+))?$/
const MAX_LENGTH = 500

/**
 * Checks a cron expression, and spells each field out as `*` or a plain list. cron-parser is given only
 * this form: it is slow to load for a check at boot, and refuses valid lists that overlap, such as `0,7`.
 */
export function expand(expression: string): string[] {
  const refuse = (why: string): never => {
    throw new AtomicError(`${JSON.stringify(expression.slice(0, 80))} is not a cron expression: ${why}.`)
  }
  if (expression.length > MAX_LENGTH) refuse(`it is over ${MAX_LENGTH} characters long`)
  const text = expression.trim().toLowerCase()
  const parts = (NICKNAMES.get(text) ?? text).split(/\s+/)
  if (parts.length !== 5)
    refuse('it needs five fields: minute, hour, day of the month, month and day of the week')
  const fields = FIELDS.map((field, index) => expandField(parts[index] as string, field, refuse))
  if (neverComes(fields)) refuse('none of its months has such a day')
  return fields
}

function expandField(text: string, field: Field, refuse: (why: string) => never): string {
  if (text === '*') return text
  const values = text.split(',').flatMap((item): (number | string)[] => {
    if (item === 'l' && field === FIELDS[2]) return ['L']
    const allowed = `${field.min} to ${field.max}, with ranges from low to high and steps of 1 to ${field.max + 1}`
    return (
      valuesOf(item, field) ?? refuse(`the ${field.name} is ${JSON.stringify(item)}, and must be ${allowed}`)
    )
  })
  return [...new Set(values)].join(',')
}

function valuesOf(item: string, field: Field): number[] | undefined {
  const [matched, star, first = '', last, step] = ITEM.exec(item) ?? []
  const isWeekday = field === FIELDS[4]
  const from = star ? field.min : numberOf(first, field)
  const end = last ? numberOf(last, field) : star || step ? field.max : from
  const to = isWeekday && end === 0 && from > 0 ? 7 : end
  const stride = Number(step ?? 1)
  const valid = from >= field.min && from <= to && to <= field.max && stride >= 1 && stride <= field.max + 1
  if (!matched || !valid) return undefined
  const values = Array.from(
    { length: Math.floor((to - from) / stride) + 1 },
    (_, index) => from + index * stride,
  )
  return isWeekday ? values.map((day) => day % 7) : values
}

function numberOf(word: string, { names = [], min }: Field): number {
  if (names.includes(word)) return names.indexOf(word) + min
  return /^\d+$/.test(word) ? Number(word) : NaN
}

function neverComes([, , days = '', months = '', weekdays]: string[]): boolean {
  if (days === '*' || months === '*' || weekdays !== '*' || days.includes('L')) return false
  const longest = Math.max(...months.split(',').map((month) => MONTH_LENGTHS[Number(month) - 1] as number))
  return days.split(',').every((day) => Number(day) > longest)
}
