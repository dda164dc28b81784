// Each of these reads a value as code or a form would give it, and returns undefined for anything else.
import { types } from 'node:util'

const SWITCHES = new Map<unknown, boolean>([
  ...[true, 1, 'true', '1', 'on', 'yes'].map((word) => [word, true] as const),
  ...[false, 0, 'false', '0', 'off', 'no'].map((word) => [word, false] as const),
])
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d:\d\d)?)?$/

export function parseBoolean(value: unknown): boolean | undefined {
  return SWITCHES.get(value)
}

export function parseNumber(value: unknown): number | undefined {
  const numeric =
    typeof value === 'bigint' ||
    (typeof value === 'string' && /^-?(\d{1,40}|\d{0,40}\.\d{1,40})$/.test(value))
  const number = numeric ? Number(value) : value
  return Number.isFinite(number) ? (number as number) : undefined
}

export function parseInteger(value: unknown): number | undefined {
  const number = parseNumber(value)
  return Number.isSafeInteger(number) ? number : undefined
}

/** Within the 64 bits of a bigint column. */
export function parseBigInt(value: unknown): bigint | undefined {
  const whole =
    typeof value === 'bigint' ||
    Number.isSafeInteger(value) ||
    (typeof value === 'string' && /^-?\d{1,19}$/.test(value))
  const integer = whole ? BigInt(value as string) : undefined
  return integer !== undefined && BigInt.asIntN(64, integer) === integer ? integer : undefined
}

/** A Date, or ISO 8601 text, which is UTC unless it names an offset. Years run from 1000 to 9999, as in MySQL. */
export function parseDate(value: unknown): Date | undefined {
  const date = typeof value === 'string' ? fromText(value) : value
  return types.isDate(date) && date.getUTCFullYear() >= 1000 && date.getUTCFullYear() <= 9999
    ? date
    : undefined
}

/** The day as `2026-03-29`: the one that the text names, or a Date's in UTC. */
export function parseDay(value: unknown): string | undefined {
  const date = parseDate(value)
  return date && (typeof value === 'string' ? value : date.toISOString()).slice(0, 10)
}

function fromText(text: string): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? []
  // JavaScript would take 30 February for 2 March.
  return day && new Date(day).toJSON()?.startsWith(day) ? new Date(`${day}T${time}${zone}`) : undefined
}
