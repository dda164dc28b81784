import { join } from 'node:path'
import type { App } from '@atomicjs/core'
import { DatabasePlugin } from '@atomicjs/database'
import { TelemetryPlugin } from '@atomicjs/telemetry'
import { bootApp, logLines } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { describeEachDatabase, describeOn, startProxy } from '../../../tests/support/servers.ts'
import { Batch } from '../src/history/batch.ts'
import { webProcesses } from '../src/history/processes.ts'
import { pruneHistory } from '../src/history/prune.ts'
import { RANGE_NAMES, rangeOf } from '../src/history/ranges.ts'
import { byName, countsOf, overTime } from '../src/history/read-series.ts'
import { storeBatch } from '../src/history/store-batch.ts'
import { serveInstance, until } from './boot.ts'

const DAY = 86_400_000
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0)
const totals = async (app: App, kind: any, range: any = '1h') =>
  Object.fromEntries((await byName(app.db, kind, rangeOf(range))).map(([name, [total]]) => [name, total]))

describeEachDatabase('history', ({ driver, fresh }) => {
  const shared = async () => ({
    ...(await fresh()),
    ...(driver === 'sqlite' && { DB_DATABASE: join(makeFolder(), 'shared.sqlite') }),
    DB_PREFIX: 'site_',
  })

  test('adds up the requests, errors and events of all instances', async () => {
    const env = await shared()
    const instances = [await serveInstance(env), await serveInstance(env)]
    for (const round of [1, 2]) {
      for (const [index, { app, client }] of instances.entries()) {
        for (const path of [`/posts/${round}`, `/broken/${round}${index}`, '/nowhere', '/health/live'])
          await client.get(path)
        app.telemetry.track('order.paid', { round })
      }
      await Promise.all(instances.map(({ app }) => app.telemetry.flush()))
    }

    const { app } = instances[0]!
    for (const name of RANGE_NAMES) {
      expect(await totals(app, 'request', name)).toEqual({
        'GET /posts/:id': 4,
        'GET /broken/:id': 4,
        'GET (no route)': 4,
      })
      const points = await overTime(app.db, 'request', rangeOf(name))
      expect([0, 1, 2].map((column) => sum(points.map((point) => point[column]!)))).toEqual([12, 4, 4])
      expect(sum(points.flatMap((point) => point.slice(4)))).toBe(12)
      expect(sum((await countsOf(app.db, 'event', rangeOf(name), ['order.paid'])).get('order.paid')!)).toBe(4)
    }
    expect(await app.db('telemetry_errors').pluck('total')).toEqual([4])
    expect((await webProcesses(app)).map(({ requests }) => requests)).toEqual([6, 6])
    await instances[1]!.app.shutdown()
    expect(await webProcesses(app)).toHaveLength(1)
    expect(logLines(app, 'telemetry')).toEqual([])
  })

  test('counts a batch once however often it is sent, and prunes by age and by number', async () => {
    const { app } = await serveInstance(await shared())
    const batch = new Batch()
    const sample = () => ({ summary: {}, detail: {} }) as any
    for (const age of [0, 3 * DAY, 31 * DAY]) {
      batch.addEvent('visit', () => '{}', Date.now() - age)
      batch.addError(`aged-${age / DAY}`, sample, Date.now() - age)
    }
    for (const _ of [1, 2]) await storeBatch(app.db, { id: 'one', batch: 1, detail: null }, batch)
    expect(await totals(app, 'event', '30d')).toEqual({ visit: 2 })

    await pruneHistory(app.db, 30)
    const spans = await app.db('telemetry_series').where({ kind: 'event' }).orderBy('span').pluck('span')
    expect(spans).toEqual([60, 1800, 10_800, 10_800])
    expect(await app.db('telemetry_errors').orderBy('id').pluck('id')).toEqual(['aged-0', 'aged-3'])
    expect(await app.db('telemetry_events')).toHaveLength(2)

    const row = (n: number) => ({
      id: `e${n}`,
      total: 1,
      first_at: 0,
      last_at: Date.now() - DAY - n * 60_000,
      summary: '',
      detail: '',
    })
    await app.db.batchInsert(
      'telemetry_errors',
      Array.from({ length: 1100 }, (_, n) => row(n)),
      400,
    )
    await pruneHistory(app.db, 30)
    const left = await app.db('telemetry_errors').pluck('id')
    expect([left.length, left.includes('aged-0'), left.includes('aged-3')]).toEqual([1000, true, false])
    expect(await totals(app, 'error', '30d')).toEqual({ 'aged-0': 1 })
  })

  test('keeps what was flushed inside a transaction that rolls back', async () => {
    const { app } = await serveInstance(await shared())
    let flushed = Promise.resolve()
    const failing = app.transaction(async () => {
      app.telemetry.track('attempt')
      flushed = app.telemetry.flush()
      await app.db('telemetry_events').count()
      throw new Error('no')
    })
    await expect(failing).rejects.toThrow('no')
    await flushed
    expect(await totals(app, 'event')).toEqual({ attempt: 1 })
  })
})

describeOn('mysql', 'an outage', ({ fresh }) => {
  test('loses nothing, holds up no request, and is logged once', async () => {
    const proxy = await startProxy(await fresh())
    const { app, client } = await serveInstance({ ...proxy.env, DB_TIMEOUT: '0.5' })
    await proxy.stop()
    for (let round = 0; round < 4; round++) {
      expect((await client.get('/posts/1')).status).toBe(200)
      await app.telemetry.flush()
    }
    await proxy.start()
    const lines = () => logLines(app, 'telemetry').filter(({ message }) => message.startsWith('Storing'))
    await until(async () => (await app.telemetry.flush(), lines().length > 1))
    expect(lines().map(({ level }) => level)).toEqual(['warn', 'info'])
    expect(await totals(app, 'request')).toEqual({ 'GET /posts/:id': 4 })
  })
})

test('keeps of an error only the context that fits', async () => {
  const { app } = await serveInstance()
  app.errors.report(new Error('Import failed'), { rows: Array(100).fill('x'.repeat(2000)), file: 'a.csv' })
  await app.telemetry.flush()
  const [detail] = await app.db('telemetry_errors').pluck('detail')
  expect(JSON.parse(detail).context).toEqual({ rows: '[Too long to keep]', file: 'a.csv' })
})

test('stores in the background', async () => {
  const { app, client } = await serveInstance({ TELEMETRY_FLUSH_INTERVAL: '0.1' })
  for (const count of [1, 2]) {
    await client.get('/posts/1')
    await until(async () => (await totals(app, 'request'))['GET /posts/:id'] === count)
  }
  expect(await webProcesses(app)).toMatchObject([{ pid: process.pid, requests: 2 }])
})

test('stores what a command tracked when it ends', async () => {
  const { app } = await serveInstance()
  const command = await bootApp({
    mode: 'cli',
    env: { STORAGE_PATH: app.paths.storage },
    plugins: [DatabasePlugin, TelemetryPlugin],
  })
  command.telemetry.track('import.done')
  await command.shutdown()
  expect(await totals(app, 'event')).toEqual({ 'import.done': 1 })
  expect(await webProcesses(app)).toEqual([])
})

test('stores nothing with TELEMETRY_RECORD off', async () => {
  const { app, client } = await serveInstance({ TELEMETRY_RECORD: 'false' })
  await client.get('/broken/1')
  app.telemetry.track('ignored')
  await app.telemetry.flush()
  expect(await app.db('telemetry_series')).toEqual([])
})

test('bounds the names, samples and data of events, and masks secrets', async () => {
  const { app } = await serveInstance()
  for (const name of ['', 'a'.repeat(101), 'new\nline', undefined])
    expect(() => app.telemetry.track(name as string)).toThrow('cannot name an event')
  const circular: any = { password: 'hunter22', big: 1n }
  circular.self = circular
  app.telemetry.track('odd', circular)
  app.telemetry.track('large', 'x'.repeat(5000))
  for (let n = 0; n < 500; n++) app.telemetry.track('busy', n)
  for (let n = 0; n < 300; n++) app.telemetry.track(`user.${n}`)
  await app.telemetry.flush()

  const counted = await totals(app, 'event')
  expect([Object.keys(counted).length, counted.busy, counted['(other)']]).toEqual([201, 500, 103])
  const data = async (name: string) =>
    (await app.db('telemetry_events').where({ name })).map((row) => JSON.parse(row.detail).data)
  expect(await data('odd')).toEqual([{ password: '[REDACTED]', big: '1', self: '[Circular]' }])
  expect(await data('large')).toEqual(['[5002 characters, of which 4096 can be kept]'])
  expect(await data('busy')).toHaveLength(20)
})

test('groups errors by type, shape of message and place, and leaves out refusals', async () => {
  const { app, client } = await serveInstance()
  function charge(message: string, Type = Error) {
    app.errors.report(new Type(message), { token: 'abcdef' })
  }
  function refund(message: string) {
    app.errors.report(new Error(message))
  }
  charge('No order 17 for a@example.com ("red")')
  charge('No order 9f3c2a1e-77 for someone.else@example.org ("blue")')
  charge('No order 17 for a@example.com ("red")', TypeError)
  charge('The gateway is closed, password=hunter22')
  refund('No order 17 for a@example.com ("red")')
  app.errors.report('a bare string')
  await client.get('/nowhere')
  await app.telemetry.flush()

  const rows = await app.db('telemetry_errors').orderBy('total')
  expect(rows.map(({ total }) => total)).toEqual([1, 1, 1, 1, 2])
  expect(
    JSON.stringify(rows.map(({ summary, detail }) => [summary, JSON.parse(detail).context])),
  ).not.toMatch(/hunter22|abcdef/)
})

test("an error inside a package that npm installed is placed at the application's own frame", async () => {
  const { app } = await serveInstance()
  for (const file of ['orders', 'users']) {
    const error = new Error('Query failed')
    error.stack = [
      'Error: Query failed',
      `    at query (${app.paths.root}/node_modules/knex/lib/runner.js:12:3)`,
      `    at list (${app.paths.root}/routes/${file}.ts:7:1)`,
    ].join('\n')
    app.errors.report(error)
  }
  await app.telemetry.flush()
  const summaries = await app.db('telemetry_errors').pluck('summary')
  expect(new Set(summaries.map((summary) => JSON.parse(summary).origin))).toEqual(
    new Set(['routes/orders.ts:7', 'routes/users.ts:7']),
  )
})
