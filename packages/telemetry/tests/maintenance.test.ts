import { SchedulerPlugin } from '@atomicjs/scheduler'
import { DatabasePlugin } from '@atomicjs/database'
import { TelemetryPlugin } from '@atomicjs/telemetry'
import { logLines, serveApp } from '../../../tests/support/app.ts'
import { describeOn, startProxy } from '../../../tests/support/servers.ts'
import { serveInstance, until } from './boot.ts'

const statusOf = async ({ client }: any, path = '/posts/1') => (await client.get(path)).status
const start = (env: any) => serveApp(() => {}, { env, plugins: [DatabasePlugin, TelemetryPlugin] })

for (const driver of ['mysql', 'postgres'] as const) {
  describeOn(driver, 'maintenance', ({ fresh }) => {
    test('reaches every machine, and a new one from its first request', async () => {
      const env = await fresh()
      const [first, second] = [await serveInstance(env), await serveInstance(env)]
      await first.app.maintenance.down()
      await first.app.maintenance.down({ retry: 120, message: 'Back at noon' })
      await until(() => second.app.maintenance.current?.retry === 120)

      const answer = await second.client.get('/api/anything')
      expect([answer.status, answer.headers['retry-after'], answer.json.error.text]).toEqual([
        503,
        '120',
        'Back at noon',
      ])
      expect(await statusOf(await start({ ...env, MAINTENANCE_POLL: '60' }))).toBe(503)
      expect(logLines(second.app)).toEqual([])

      expect([await first.app.maintenance.up(), await first.app.maintenance.up()]).toEqual([true, false])
      await until(async () => (await statusOf(second)) === 200)
    })
  })
}

describeOn('postgres', 'a dead database', ({ fresh }) => {
  test('leaves the site as it was, up or down, also across a restart', async () => {
    const proxy = await startProxy(await fresh())
    const env = { ...proxy.env, DB_TIMEOUT: '0.5' }
    const site = await serveInstance(env)
    proxy.freeze()
    await until(() => logLines(site.app, 'telemetry').length > 0)
    expect([await statusOf(site), await site.app.maintenance.isDown()]).toEqual([200, false])
    expect(logLines(site.app, 'telemetry')).toHaveLength(1)

    proxy.thaw()
    await until(() => site.app.maintenance.down().catch(() => false))
    await proxy.stop()
    expect([await site.app.maintenance.isDown(), await statusOf(site)]).toEqual([true, 503])
    const ready = await site.client.get('/health/ready')
    expect([ready.status, ready.json]).toEqual([200, { status: 'maintenance', checks: { database: 'down' } }])
    expect(await statusOf(await start({ ...env, STORAGE_PATH: site.app.paths.storage }))).toBe(503)
    expect(await statusOf(await start(env), '/nowhere')).toBe(404)
  })
})

test('keeps probes and excepted paths open, and lets in the holder of the latest pass', async () => {
  const site = await serveInstance({ MAINTENANCE_EXCEPT: '/posts/7,/hooks/*' })
  const stale = new URL(await site.app.maintenance.down()).pathname
  const pass = new URL(await site.app.maintenance.down()).pathname
  const paths = [
    '/health/live',
    '/metrics',
    '/posts/7',
    '/posts/77',
    '/hooks',
    '/hooks/pay',
    '/hooksy',
    stale,
  ]
  expect(await Promise.all(paths.map((path) => statusOf(site, path)))).toEqual([
    200, 401, 200, 503, 404, 404, 503, 503,
  ])

  expect((await site.client.get(pass)).headers['set-cookie']?.[0]).toMatch(/HttpOnly/)
  expect(await statusOf(site)).toBe(200)
  expect(JSON.stringify(await site.app.db('maintenance'))).not.toContain(pass.slice(-32))
  await site.app.maintenance.down()
  expect(await statusOf(site)).toBe(503)
})

test('refuses bad options and stays up', async () => {
  const site = await serveInstance()
  for (const retry of [0, 1.5, NaN, 1e9])
    await expect(site.app.maintenance.down({ retry })).rejects.toThrow('whole number of seconds')
  await expect(site.app.maintenance.down({ message: 'x'.repeat(501) })).rejects.toThrow('Shorten it to 500')
  expect(await statusOf(site)).toBe(200)
  await expect(serveInstance({ MAINTENANCE_EXCEPT: 'hooks*' })).rejects.toThrow('Write /a/path')
})

test('makes scheduled tasks wait and then catch up, unless they say otherwise', async () => {
  const { app } = await serveInstance({}, [SchedulerPlugin])
  app.scheduler
    .call(() => {})
    .name('report')
    .hourly()
  app.scheduler
    .call(() => {})
    .name('backup')
    .hourly()
    .evenInMaintenance()
  const tick = async (time: string) =>
    (await app.scheduler.tick(new Date(`2030-01-01T${time}Z`))).map(({ name }) => name)

  await tick('09:59')
  await app.maintenance.down()
  expect(await tick('10:00')).toEqual(['backup'])
  await app.maintenance.up()
  expect(await tick('10:20')).toEqual(['report'])
})
