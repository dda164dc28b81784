import { RANGE_NAMES, rangeOf } from '../../history/ranges.ts'
import { byName, countsOf, overTime } from '../../history/read-series.ts'
import type { PanelRequest } from '../panel-request.ts'

const MAX_NAMES = 200
const PAGE = 25

export async function list(request: PanelRequest): Promise<void> {
  const { app, filters } = request
  const rangeName = filters.choice('range', RANGE_NAMES) ?? '24h'
  const name = filters.text('name')
  const before = filters.number('before')
  const range = rangeOf(rangeName)
  await request.catchUp()

  const recent = app
    .db('telemetry_events')
    .where('at', '>=', range.from)
    .orderBy('id', 'desc')
    .limit(PAGE + 1)
  if (name) void recent.where({ name })
  if (before !== undefined) void recent.where('id', '<', before)
  const [all, points, rows] = await Promise.all([
    byName(app.db, 'event', range),
    overTime(app.db, 'event', range, name),
    recent.select<{ id: number; name: string; at: number; detail: string }[]>(),
  ])
  const totals = all.slice(0, MAX_NAMES)
  const counts = await countsOf(
    app.db,
    'event',
    range,
    totals.map(([each]) => each),
  )

  request.show('events', {
    range: rangeName,
    name: name ?? null,
    times: range.times.map((at) => new Date(at)),
    counts: points.map(([total]) => total),
    events: totals.map(([each, [total]]) => ({ name: each, total, counts: counts.get(each) })),
    samples: rows.slice(0, PAGE).map((row) => {
      const { data, requestId } = JSON.parse(row.detail) as { data: unknown; requestId: string | null }
      return { name: row.name, at: new Date(row.at), data, requestId }
    }),
    next: rows.length > PAGE ? rows[PAGE - 1]?.id : null,
  })
}
