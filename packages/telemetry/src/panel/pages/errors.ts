import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { HttpError } from '@atomicjs/errors'
import type { ErrorSample } from '../../history/error-sample.ts'
import { RANGE_NAMES, rangeOf } from '../../history/ranges.ts'
import { countsOf } from '../../history/read-series.ts'
import { ignoreMissing } from '../../logs/log-files.ts'
import { flatten } from '../flatten.ts'
import type { PanelRequest } from '../panel-request.ts'

interface Row {
  id: string
  total: number
  first_at: number
  last_at: number
  summary: string
  detail: string
}

const PAGE = 50
const DUMP_ID = /^[\da-f-]{36}$/

export async function list(request: PanelRequest): Promise<void> {
  const { app, filters } = request
  const name = filters.choice('range', RANGE_NAMES) ?? '24h'
  const text = filters.text('q')?.toLowerCase() ?? ''
  const skip = filters.number('before') ?? 0
  const range = rangeOf(name)
  await request.catchUp()
  // Pruning keeps the table to a thousand rows.
  const rows = await app
    .db('telemetry_errors')
    .where('last_at', '>=', range.from)
    .orderBy([{ column: 'last_at', order: 'desc' }, 'id'])
    .select<Row[]>('id', 'total', 'first_at', 'last_at', 'summary')
  const all = rows
    .map(summaryOf)
    .filter((each) => `${each.name} ${each.message} ${each.origin}`.toLowerCase().includes(text))
  const page = all.slice(skip, skip + PAGE)
  const counts = await countsOf(
    app.db,
    'error',
    range,
    page.map(({ id }) => id),
  )

  request.show('errors', {
    range: name,
    times: range.times.map((at) => new Date(at)),
    causes: page.map((cause) => ({ ...cause, counts: counts.get(cause.id) })),
    next: all.length > skip + PAGE ? skip + PAGE : null,
  })
}

export async function show(request: PanelRequest): Promise<void> {
  const { app, filters, id } = request
  const name = filters.choice('range', RANGE_NAMES) ?? '24h'
  const range = rangeOf(name)
  const row = await app.db('telemetry_errors').where({ id }).first<Row | undefined>()
  if (!row) throw missing()
  const { at, trace, context, dumpId, host, pid } = JSON.parse(row.detail) as ErrorSample['detail']

  request.show('error', {
    range: name,
    times: range.times.map((time) => new Date(time)),
    cause: { ...summaryOf(row), counts: (await countsOf(app.db, 'error', range, [id])).get(id) },
    sample: { at: new Date(at), trace, context, dumpId, host, pid },
  })
}

export function resolve(request: PanelRequest): Promise<void> {
  const { app, id } = request
  return request.act('error_resolved', { error: id }, '/errors', async () => {
    if (!(await app.db('telemetry_errors').where({ id }).delete())) throw missing()
    await app.db('telemetry_series').where({ kind: 'error', name: id }).delete()
    return 'The error is marked as resolved. If it happens again, it will be back.'
  })
}

export async function dump(request: PanelRequest): Promise<void> {
  const { app, filters, id } = request
  const text =
    DUMP_ID.test(id) && (await readFile(join(app.paths.dumps, `${id}.json`), 'utf8').catch(ignoreMissing))
  if (!text)
    throw new HttpError(
      404,
      'That dump is not on this machine. It was written on another, or has been pruned.',
    )
  const { time, hive } = JSON.parse(text) as { time: string; hive: unknown }
  request.show('dump', { id, time, entries: flatten(app.log.redactor.value(hive), filters.text('q')) })
}

function summaryOf({ id, total, first_at, last_at, summary }: Row) {
  const { name, message, code, origin } = JSON.parse(summary) as ErrorSample['summary']
  return { id, name, message, code, origin, total, firstAt: new Date(first_at), lastAt: new Date(last_at) }
}

function missing(): HttpError {
  return new HttpError(404, 'There is no such error. It may have been resolved or pruned.')
}
