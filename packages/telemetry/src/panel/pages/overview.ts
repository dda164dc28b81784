import { readFileSync } from 'node:fs'
import { arch, platform } from 'node:os'
import type { App } from '@atomicjs/core'
import { driverOf } from '@atomicjs/database'
import { webProcesses } from '../../history/processes.ts'
import { RANGE_NAMES, rangeOf, type Range } from '../../history/ranges.ts'
import { byName, overTime } from '../../history/read-series.ts'
import { addTo, type Tally } from '../../history/tally.ts'
import { percentile } from '../../metrics/series.ts'
import type { PanelRequest } from '../panel-request.ts'

const MANIFEST = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')) as {
  version: string
}
const SORTS = { slowest: 'p95', busiest: 'requests', failing: 'serverErrors' } as const
const MAX_ROUTES = 15

export async function show(request: PanelRequest): Promise<void> {
  const { app, filters } = request
  const name = filters.choice('range', RANGE_NAMES) ?? '1h'
  const sort = filters.choice('sort', Object.keys(SORTS) as (keyof typeof SORTS)[]) ?? 'slowest'
  const route = filters.text('route')
  const range = rangeOf(name)
  await request.catchUp()
  const [points, routes, processes] = await Promise.all([
    overTime(app.db, 'request', range, route),
    byName(app.db, 'request', range),
    webProcesses(app),
  ])
  // The pings run after the queries, which would otherwise slow them and inflate their times.
  const health = await app.telemetry.ping()
  const now = Date.now()

  request.show('overview', {
    range: name,
    route: route ?? null,
    sort,
    totals: describe(points.reduce<Tally>(addTo, []), now - range.from),
    points: describePoints(points, range, now),
    routes: routes
      .map(([each, tally]) => ({ route: each, ...describe(tally, now - range.from) }))
      .sort((a, b) => (b[SORTS[sort]] ?? 0) - (a[SORTS[sort]] ?? 0))
      .slice(0, MAX_ROUTES),
    health,
    processes,
    versions: await versions(app, health),
  })
}

function describePoints(points: readonly Tally[], { times, step }: Range, now: number) {
  const all = times.map((at, index) => ({ at: new Date(at), ...describe(points[index] ?? [], step * 1000) }))
  // The last period has only begun, so its rate alone would look like a sudden drop. It is averaged with the
  // one before.
  const [previous, last] = all.slice(-2)
  if (previous && last)
    last.perMinute = ((previous.requests + last.requests) * 60_000) / (now - previous.at.getTime())
  return all
}

function describe(
  [requests = 0, clientErrors = 0, serverErrors = 0, micros = 0, ...buckets]: Tally,
  ms: number,
) {
  const mean = requests > 0 ? micros / requests / 1000 : null
  // A lone request's time is known exactly.
  const at = (share: number): number | null => (requests === 1 ? mean : percentile(buckets, share))
  return {
    requests,
    perMinute: (requests * 60_000) / ms,
    clientErrors,
    serverErrors,
    mean,
    p50: at(0.5),
    p95: at(0.95),
    p99: at(0.99),
  }
}

async function versions(
  app: App,
  health: readonly { name: string; ok: boolean }[],
): Promise<Record<string, string>> {
  const driver = driverOf(app.db)
  const [row] = await app.db.select<{ version: string }[]>(
    app.db.raw(`${driver === 'sqlite' ? 'sqlite_' : ''}version() as version`),
  )
  const full = row?.version ?? ''
  const product = {
    sqlite: 'SQLite',
    postgres: 'PostgreSQL',
    mysql: /maria/i.test(full) ? 'MariaDB' : 'MySQL',
  }[driver]
  const hasRedis = health.some(({ name, ok }) => name === 'redis' && ok)
  const info = hasRedis ? await app.connections.redis.info('server').catch(() => '') : ''
  const redis = /redis_version:(\S+)/.exec(info)?.[1]
  return {
    Atomic: MANIFEST.version,
    Node: process.versions.node,
    [product]: /\d[\d.]*/.exec(full)?.[0] ?? full,
    ...(redis && { Redis: redis }),
    System: `${platform()} ${arch()}`,
  }
}
