import { AtomicError } from '@atomicjs/errors'
import { toJson } from '../sql/values.ts'
import {
  parseBigInt,
  parseBoolean,
  parseDate,
  parseDay,
  parseInteger,
  parseNumber,
} from '../validation/parse.ts'
import { EXPECTED } from '../validation/rule.ts'

/** Converts between a column's stored value and an attribute. Neither function is given null. */
export interface Cast<T = unknown> {
  read(stored: unknown): unknown
  write(value: T): unknown
}

export interface ResolvedCast extends Cast {
  /** Reads what a form or a caller assigned. Undefined means that it cannot be read, and `message` says why. */
  accept?(value: unknown): unknown
  message?: string
}

const same = (value: unknown): unknown => value

function parsing(accept: (value: unknown) => unknown, message: string): ResolvedCast {
  return { accept, message, read: (stored) => accept(stored) ?? stored, write: same }
}

/** The type that MySQL has for a boolean also holds small numbers, and its 0 and 1 arrive as booleans. */
function numeric(accept: (value: unknown) => unknown, message: string): ResolvedCast {
  const read = (stored: unknown): unknown =>
    accept(typeof stored === 'boolean' ? Number(stored) : stored) ?? stored
  return { accept, message, read, write: same }
}

/** Other tools store true as any number but 0, or as a letter. */
function readBoolean(stored: unknown): unknown {
  if (typeof stored === 'number') return stored !== 0
  if (typeof stored !== 'string') return stored
  return /^[tyfn]$/i.test(stored) ? /[ty]/i.test(stored) : (parseBoolean(stored.toLowerCase()) ?? stored)
}

/** A json column is parsed as it is read. Encoding here lets it hold strings, numbers and booleans too. */
export const JSON_CAST: ResolvedCast = { read: same, write: toJson }

const CASTS = {
  boolean: { ...parsing(parseBoolean, EXPECTED.boolean), read: readBoolean },
  integer: numeric(parseInteger, EXPECTED.integer),
  number: numeric(parseNumber, EXPECTED.number),
  bigint: numeric(parseBigInt, EXPECTED.integer),
  date: parsing(parseDay, EXPECTED.date),
  datetime: parsing(parseDate, EXPECTED.date),
  json: JSON_CAST,
} satisfies Record<string, ResolvedCast>

export type CastName = keyof typeof CASTS

export function resolveCast(cast: string | Cast<never>, place: string): ResolvedCast {
  if (typeof cast !== 'string') return cast
  if (Object.hasOwn(CASTS, cast)) return CASTS[cast as CastName]
  throw new AtomicError(
    `${place} is cast to "${cast}". Use ${Object.keys(CASTS).join(', ')} or { read, write }.`,
  )
}
