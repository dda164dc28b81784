import type { Policy } from './policy.ts'

/** Attempts that count until a time, in milliseconds since 1970. All of a key's state is a list of these. */
export type Charge = [until: number, cost: number, id?: string]

/** Adds an allowed attempt to the charges that still count. `id` is unique to it. */
type Strategy = (charges: Charge[], attempt: { until: number; cost: number; id: string }) => Charge[]

const recordEach: Strategy = (charges, { until, cost, id }) => [...charges, [until, cost, id]]

/** Each strategy must put the new attempt's charge last in the list. */
export const STRATEGIES: Record<Policy['strategy'], Strategy> = {
  // The window starts with its first attempt, and all of them end with it.
  fixed: ([open], { until, cost, id }) => [open ? [open[0], open[1] + cost, open[2]] : [until, cost, id]],
  // Every allowed attempt starts the pause again.
  cooldown: ([open], { until, cost, id }) => [[until, (open?.[1] ?? 0) + cost, open?.[2] ?? id]],
  sliding: recordEach,
  concurrency: recordEach,
}

export function totalOf(charges: readonly Charge[]): number {
  return charges.reduce((sum, [, cost]) => sum + cost, 0)
}

/** When enough of the charges will have ended for `cost` to fit. */
export function freeAt(charges: readonly Charge[], cost: number, limit: number): number {
  let excess = totalOf(charges) + cost - limit
  return charges.toSorted(([a], [b]) => a - b).find(([, each]) => (excess -= each) <= 0)?.[0] ?? 0
}

/** Takes `cost` off one charge, if that still counts. */
export function refund(charges: readonly Charge[], id: string | undefined, cost: number): Charge[] {
  return charges
    .map((charge): Charge => (charge[2] === id ? [charge[0], charge[1] - cost, id] : charge))
    .filter(([, left]) => left > 0)
}
