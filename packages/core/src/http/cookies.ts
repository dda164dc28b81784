import type { IncomingMessage } from 'node:http'
import { parse } from 'cookie'

/** Each value may cost its reader a trip to a store. */
const MAX_VALUES = 5

/**
 * The values that a request has for a cookie, in the browser's order. There are several when cookies of one
 * name were set for different domains or paths. Past five, the last are kept: browsers list the oldest first.
 */
export function cookieValues({ headers: { cookie } }: IncomingMessage, name: string): string[] {
  if (!cookie?.includes(name)) return []
  // Given the whole header, `parse` would keep only the first value of each name.
  const values = cookie.split(';').flatMap((pair) => (pair.includes(name) ? (parse(pair)[name] ?? []) : []))
  return values.length > 1 ? [...new Set(values)].slice(-MAX_VALUES) : values
}
