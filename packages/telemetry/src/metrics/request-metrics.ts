import type { IncomingMessage, ServerResponse } from 'node:http'
import { performance } from 'node:perf_hooks'
import { requestLines } from './exposition.ts'
import { BOUNDS, emptySeries, type Series } from './series.ts'

type Routed = IncomingMessage & { route?: { path?: unknown; options?: { telemetry?: boolean } } }

const NO_ROUTE = '(no route)'
const OTHER = '(other)'
const MAX_ROUTES = 1000
/** What nginx calls a request whose client left before the answer. */
const CLIENT_LEFT = 499

/** Counts and times the requests of one process, by route pattern. */
export class RequestMetrics {
  readonly #routes = new Map<string, Series[]>()

  /** Express middleware, to go before everything that it should time. */
  readonly middleware = (req: IncomingMessage, res: ServerResponse, next: () => void): void => {
    const began = performance.now()
    res.on('close', () => {
      const { route, method = 'GET' } = req as Routed
      if (route?.options?.telemetry === false) return
      const path = route ? String(route.path) : NO_ROUTE
      this.record(method, path, res.headersSent ? res.statusCode : CLIENT_LEFT, performance.now() - began)
    })
    next()
  }

  /** Counts one request that took `ms` milliseconds. */
  record(method: string, route: string, status: number, ms: number): void {
    const series = this.#seriesOf(method, route)
    let bucket = 0
    while (ms > (BOUNDS[bucket] ?? Infinity)) bucket++
    series.buckets[bucket] = (series.buckets[bucket] as number) + 1
    series.statuses[status] = (series.statuses[status] ?? 0) + 1
    series.ms += ms
  }

  /** @internal The totals since the process began. */
  counts(): Series[] {
    return [...this.#routes.values()].flat()
  }

  /** The totals since the process began, in Prometheus's text format. */
  text(): string {
    return `${requestLines(this.counts()).join('\n')}\n`
  }

  #seriesOf(method: string, route: string): Series {
    let methods = this.#routes.get(route)
    if (!methods) {
      if (this.#routes.size >= MAX_ROUTES && route !== OTHER) return this.#seriesOf(method, OTHER)
      this.#routes.set(route, (methods = []))
    }
    for (const series of methods) if (series.method === method) return series
    const series = emptySeries(method, route)
    methods.push(series)
    return series
  }
}
