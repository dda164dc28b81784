import { AtomicError } from '@atomicjs/errors'
import type Pg from 'pg'
import { exactNumber, utcInstant } from '../values.ts'

type Parser = (text: string) => unknown

// The ids of array types, for which pg has no names.
const ARRAYS = { text: 1009, numeric: 1231, date: 1182, timestamp: 1115, timestamptz: 1185 }

/** Reads numbers without losing digits, and dates and times whatever the time zone of the process. */
export function postgresTypes(pg: typeof Pg): Pg.CustomTypesConfig {
  const { INT8, NUMERIC, DATE, TIMESTAMP, TIMESTAMPTZ, BIT } = pg.types.builtins
  const standard = pg.types.getTypeParser as (id: number) => Parser
  const instant = inIsoStyle(standard(TIMESTAMPTZ))
  const [day, localTime] = [inIsoStyle(String), inIsoStyle(utcInstant)]
  const arrayOf = (parse: Parser): Parser => {
    const each = (item: unknown): unknown =>
      Array.isArray(item) ? item.map(each) : item === null ? null : parse(item as string)
    return (text) => each(standard(ARRAYS.text)(text))
  }

  const parsers: [number, Parser][] = [
    [INT8, exactNumber],
    [NUMERIC, exactNumber],
    [DATE, day],
    [TIMESTAMP, localTime],
    [TIMESTAMPTZ, instant],
    [BIT, (bits) => (bits.length === 1 ? bits === '1' : bits)],
    [ARRAYS.numeric, arrayOf(exactNumber)],
    [ARRAYS.date, arrayOf(day)],
    [ARRAYS.timestamp, arrayOf(localTime)],
    [ARRAYS.timestamptz, arrayOf(instant)],
  ]
  const types = new pg.TypeOverrides()
  for (const [id, parse] of parsers) types.setTypeParser(id, parse)
  return types
}

/** In any other style pg reads an instant as null, which would make an expiry look like none. */
function inIsoStyle(parse: Parser): Parser {
  return (text) => {
    if (/^(\d{4,}-\d\d-\d\d|-?infinity)/.test(text)) return parse(text)
    throw new AtomicError(
      'PostgreSQL sent a date in a style other than ISO. Do not change DateStyle on a connection.',
    )
  }
}
