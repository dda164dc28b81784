import { BOUNDS, type Series } from './series.ts'

type Labels = Readonly<Record<string, string | number>>
export type Sample = readonly [labels: Labels, value: number, suffix?: string]

/** One metric in Prometheus's text format. */
export function family(name: string, type: string, help: string, samples: readonly Sample[]): string[] {
  const lines = samples.map(([labels, value, suffix = '']) => `${name}${suffix}${labelText(labels)} ${value}`)
  return [`# HELP ${name} ${help}`, `# TYPE ${name} ${type}`, ...lines]
}

export function requestLines(all: readonly Series[]): string[] {
  const totals = all.flatMap(({ method, route, statuses }) =>
    Object.entries(statuses).map(([status, count]): Sample => [{ method, route, status }, count]),
  )
  return [
    ...family('http_requests_total', 'counter', 'Requests answered.', totals),
    ...family('http_request_duration_seconds', 'histogram', 'Time taken to answer.', all.flatMap(histogram)),
  ]
}

function histogram({ method, route, buckets, ms }: Series): Sample[] {
  let count = 0
  const steps = buckets.map((inBucket, index): Sample => {
    const bound = BOUNDS[index]
    return [{ method, route, le: bound ? bound / 1000 : '+Inf' }, (count += inBucket), '_bucket']
  })
  return [...steps, [{ method, route }, ms / 1000, '_sum'], [{ method, route }, count, '_count']]
}

function labelText(labels: Labels): string {
  const pairs = Object.entries(labels).map(
    ([name, value]) => `${name}="${String(value).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`,
  )
  return pairs.length > 0 ? `{${pairs.join(',')}}` : ''
}
