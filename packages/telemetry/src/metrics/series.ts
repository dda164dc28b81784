/** The upper ends of the latency buckets, in milliseconds. Stored rows depend on them, so they never change. */
export const BOUNDS: readonly number[] = [1, 2.5, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000]

/** The requests with one method and route pattern. */
export interface Series {
  method: string
  route: string
  statuses: Record<number, number>
  /** One count for each bound, and a last one for the rest. */
  buckets: number[]
  ms: number
}

export function emptySeries(method: string, route: string): Series {
  return { method, route, statuses: {}, buckets: [...BOUNDS.map(() => 0), 0], ms: 0 }
}

/** Adds up the series of several processes. */
export function mergeSeries(all: readonly Series[]): Series[] {
  const merged = new Map<string, Series>()
  for (const { method, route, statuses, buckets, ms } of all) {
    const key = `${method} ${route}`
    const sum = merged.get(key) ?? emptySeries(method, route)
    merged.set(key, sum)
    for (const [status, count] of Object.entries(statuses))
      sum.statuses[Number(status)] = (sum.statuses[Number(status)] ?? 0) + count
    sum.buckets = sum.buckets.map((count, index) => count + (buckets[index] ?? 0))
    sum.ms += ms
  }
  return [...merged.values()]
}

/** An estimate in milliseconds, as Prometheus makes it: linear within a bucket, and never past the last bound. */
export function percentile(buckets: readonly number[], share: number): number | null {
  let rank = share * buckets.reduce((sum, count) => sum + count, 0)
  for (const [index, count] of buckets.entries()) {
    if (count > 0 && rank <= count) {
      const low = BOUNDS[index - 1] ?? 0
      return low + ((BOUNDS[index] ?? low) - low) * (rank / count)
    }
    rank -= count
  }
  return null
}
