import type { Entry } from '../store.ts'
import type { Policy } from './policy.ts'
import { freeAt, totalOf, type Charge } from './strategies.ts'

export interface RateLimitStatus {
  allowed: boolean
  limit: number
  remaining: number
  /** Whole seconds until a refused attempt could pass. 0 when allowed. */
  retryAfter: number
  /** Whole seconds until nothing is counted any more. */
  resetAfter: number
}

export interface RateLimitResult extends RateLimitStatus {
  /** Gives this attempt back, or frees its place. Does nothing a second time, or after a refusal. */
  release: () => Promise<void>
}

/** The first character of stored charges. Those in a format that only a later release knows count as none. */
const FORMAT = '1'

export function chargesOf(entry: Entry | undefined, now: number): Charge[] {
  if (!entry?.value.startsWith(FORMAT)) return []
  return (JSON.parse(entry.value.slice(1)) as Charge[]).filter(([until]) => until > now)
}

export function entryOf(charges: Charge[]): Entry | undefined {
  return charges.length > 0
    ? { value: FORMAT + JSON.stringify(charges), expiresAt: endOf(charges) }
    : undefined
}

function endOf(charges: Charge[]): number {
  return charges.reduce((end, [until]) => Math.max(end, until), 0)
}

export function statusOf(
  { limit, strategy }: Policy,
  charges: Charge[],
  cost: number,
  now: number,
): RateLimitStatus {
  const secondsTo = (time: number): number => Math.max(0, Math.ceil((time - now) / 1000))
  const left = limit - totalOf(charges)
  const allowed = cost <= left
  // A running request can end at any moment, so a concurrency limit asks for a retry in a second.
  const retryAfter = allowed ? 0 : strategy === 'concurrency' ? 1 : secondsTo(freeAt(charges, cost, limit))
  return { allowed, limit, remaining: Math.max(0, left), retryAfter, resetAfter: secondsTo(endOf(charges)) }
}
