import { AtomicError } from '@atomicjs/errors'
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

const CASTS = {
  boolean: parsing(parseBoolean, EXPECTED.boolean),
  integer: parsing(parseInteger, EXPECTED.integer),
  number: parsing(parseNumber, EXPECTED.number),
  bigint: parsing(parseBigInt, EXPECTED.integer),
  date: parsing(parseDay, EXPECTED.date),
  datetime: parsing(parseDate, EXPECTED.date),
  // A json column is parsed as it is read. Encoding here lets it hold strings, numbers and booleans too.
  json: { read: same, write: (value) => JSON.stringify(value) },
} satisfies Record<string, ResolvedCast>

export type CastName = keyof typeof CASTS

export function resolveCast(cast: string | Cast<never>, place: string): ResolvedCast {
  if (typeof cast !== 'string') return cast
  if (Object.hasOwn(CASTS, cast)) return CASTS[cast as CastName]
  throw new AtomicError(
    `${place} is cast to "${cast}". Use ${Object.keys(CASTS).join(', ')} or { read, write }.`,
  )
}
