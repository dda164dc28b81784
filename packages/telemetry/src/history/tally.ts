import { BOUNDS, type Series } from '../metrics/series.ts'

export type Kind = 'request' | 'event' | 'error'

/** The numbers of a row of `telemetry_series`, in the order of {@link COLUMNS}. Events and errors have only the first. */
export type Tally = number[]

export const COLUMNS: readonly string[] = [
  'total',
  'client_errors',
  'server_errors',
  'micros',
  ...[...BOUNDS, Infinity].map((_, index) => `b${index}`),
]

/** Everything is counted at three resolutions, in seconds, so that no chart has to add up many rows. */
export const SPANS = { minute: 60, halfHour: 1800, threeHours: 10_800 } as const

export function startOf(time: number, span: number): number {
  return time - (time % (span * 1000))
}

export function addTo(sum: Tally, more: readonly number[]): Tally {
  for (const [index, value] of more.entries()) sum[index] = (sum[index] ?? 0) + value
  return sum
}

export function tallyOf({ statuses, buckets, ms }: Series): Tally {
  let [total, client, server] = [0, 0, 0]
  for (const [status, count] of Object.entries(statuses)) {
    total += count
    if (Number(status) >= 500) server += count
    else if (Number(status) >= 400) client += count
  }
  return [total, client, server, Math.round(ms * 1000), ...buckets]
}
