import { once } from 'node:events'
import { request } from 'node:http'
import express from 'express'
import { QueuePlugin, defineJob } from '@atomicjs/queue'
import { RequestMetrics } from '@atomicjs/telemetry'
import { describeOn, startProxy } from '../../../tests/support/servers.ts'
import { percentile } from '../src/metrics/series.ts'
import { serveInstance, TOKEN, until, valueOf } from './boot.ts'

const AUTHORIZED = { headers: { authorization: `Bearer ${TOKEN}` } }

describeOn('redis', 'readiness', ({ fresh }) => {
  test('follows a real server through a freeze, while liveness and metrics answer', async () => {
    const proxy = await startProxy(await fresh())
    const { client } = await serveInstance({ ...proxy.env, HEALTH_TIMEOUT: '0.5' }, [], (app) =>
      app.connections.monitor('redis'),
    )
    const ready = async () => (await client.get('/health/ready')).status === 200
    await until(ready)

    proxy.freeze()
    const frozen = await client.get('/health/ready')
    expect([frozen.status, frozen.json]).toEqual([
      503,
      { status: 'unavailable', checks: { database: 'up', redis: 'down' } },
    ])
    expect((await client.get('/health/live')).json).toEqual({ status: 'alive' })
    expect(
      valueOf((await client.get('/metrics', AUTHORIZED)).text, 'atomic_dependency_up{name="redis"}'),
    ).toBe(0)
    proxy.thaw()
    await until(ready)
  })
})

test('is not ready while it drains', async () => {
  const { app, client } = await serveInstance()
  app.health.set('shuts down meanwhile', async () => void app.shutdown())
  const answer = await client.get('/health/ready')
  expect([answer.status, answer.json.status]).toEqual([503, 'draining'])
})

test('has no metrics without a token, and refuses a wrong one', async () => {
  const closed = await serveInstance({ METRICS_TOKEN: undefined })
  expect((await closed.client.get('/metrics', AUTHORIZED)).status).toBe(404)
  const { client } = await serveInstance()
  for (const authorization of ['', 'Bearer ', `Bearer ${TOKEN}x`, `Basic ${TOKEN}`, TOKEN])
    expect((await client.get('/metrics', { headers: { authorization } })).status).toBe(401)
  await expect(serveInstance({ METRICS_TOKEN: 'short' })).rejects.toThrow('16 to 512 characters')
})

test('labels requests by pattern, and reports the queue', async () => {
  let arrived = false
  const { app, client, url } = await serveInstance({}, [QueuePlugin], ({ router }) => {
    router.route('GET /poll', (_req, res) => res.end(), { telemetry: false })
    router.route('GET /never', () => (arrived = true))
  })
  const job = defineJob('idle', () => {})
  await app.queue.register(job).push(job)
  for (const path of ['/posts/1', '/posts/2', '/broken/1', '/a', '/b', '/poll', '/health/ready'])
    await client.get(path)
  const leaving = request(`${url}/never`)
    .on('error', () => {})
    .end()
  await until(() => arrived)
  leaving.destroy()
  await until(async () => (await client.get('/metrics', AUTHORIZED)).text.includes('/never'))

  const { text, headers } = await client.get('/metrics', AUTHORIZED)
  expect(headers['content-type']).toBe('text/plain; version=0.0.4; charset=utf-8')
  expect(text.split('\n').filter((line) => line.startsWith('http_requests_total'))).toEqual([
    'http_requests_total{method="GET",route="/posts/:id",status="200"} 2',
    'http_requests_total{method="GET",route="/broken/:id",status="500"} 1',
    'http_requests_total{method="GET",route="(no route)",status="404"} 2',
    'http_requests_total{method="GET",route="/never",status="499"} 1',
  ])
  expect(valueOf(text, 'atomic_queue_jobs{queue="default",state="pending"}')).toBe(1)
})

test('writes cumulative buckets, escapes labels and bounds their number', () => {
  const metrics = new RequestMetrics()
  for (const ms of [0.2, 1, 7, 60_000]) metrics.record('GET', '/"a\\', 200, ms)
  const labels = 'method="GET",route="/\\"a\\\\"'
  const bucket = (le: string) =>
    valueOf(metrics.text(), `http_request_duration_seconds_bucket{${labels},le="${le}"}`)
  expect(['0.001', '0.005', '0.01', '10', '+Inf'].map(bucket)).toEqual([2, 2, 3, 3, 4])
  expect(valueOf(metrics.text(), `http_request_duration_seconds_sum{${labels}}`)).toBeCloseTo(60.0082)

  for (let n = 0; n < 1500; n++) metrics.record('GET', `/${n}`, 200, 1)
  expect(metrics.counts()).toHaveLength(1001)
  expect(metrics.counts().at(-1)).toMatchObject({ route: '(other)', statuses: { 200: 501 } })
})

test('estimates percentiles within a bucket', () => {
  const buckets = [0, 0, 0, 50, 0, 0, 40, 0, 0, 0, 0, 0, 0, 10]
  expect([0.25, 0.5, 0.7, 0.99].map((share) => percentile(buckets, share))).toEqual([7.5, 10, 75, 10_000])
  expect(percentile([0, 0], 0.5)).toBeNull()
})

test('works in a plain Express application', async () => {
  const metrics = new RequestMetrics()
  const server = express()
    .use(metrics.middleware)
    .get('/users/:id', (_req, res) => res.end())
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  await fetch(`http://127.0.0.1:${(server.address() as any).port}/users/7`, {
    headers: { connection: 'close' },
  })
  await once(server.close(), 'close')
  expect(metrics.text()).toContain('http_requests_total{method="GET",route="/users/:id",status="200"} 1')
})
