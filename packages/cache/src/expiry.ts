import { inspect } from 'node:util'
import { AtomicError } from '@atomicjs/errors'
import { NEVER } from './store.ts'

const CENTURY = 100 * 365 * 86_400
/** A longer delay overflows Node's timers. */
export const LONGEST_TIMER = 2 ** 31 - 1

/** When something stored now expires. No TTL means never, and one of 0 or less is in the past. */
export function expiryOf(ttl: number | undefined, now = Date.now()): number {
  if (ttl === undefined) return NEVER
  if (typeof ttl !== 'number' || Number.isNaN(ttl)) {
    throw new AtomicError(`A TTL must be a number of seconds, not ${inspect(ttl, { depth: -1 })}.`)
  }
  if (ttl <= 0) return 0
  return ttl > CENTURY ? NEVER : now + Math.ceil(ttl * 1000)
}

/** For what has to expire some day, such as a lock. `subject` starts the message. */
export function requireTtl(subject: string, ttl: number): number {
  if (typeof ttl === 'number' && ttl > 0 && ttl <= CENTURY) return ttl
  throw new AtomicError(
    `${subject} needs a TTL of more than 0 seconds and at most a century, not ${inspect(ttl)}.`,
  )
}
