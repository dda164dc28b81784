import { defineJob } from '@atomicjs/queue'
import type { TestClient } from '@atomicjs/testing'
import { KEYS } from '../support/app.ts'
import { describeOn } from '../support/servers.ts'
import { JSON_ONLY, openSite, send, type Site } from './site.ts'

const MARKUP = '<img src=x onerror=alert(1)>'
const SECRET = 'hunter22'

async function openPanel(env = {}) {
  const site = await openSite(env)
  const { client, email } = await site.member({ roles: ['admin'] })
  /** A page's JSON form, once both forms have proved free of raw markup and secrets. */
  const read = async (path: string) => {
    const [page, data] = [
      await client.get(`/telemetry${path}`),
      await client.get(`/telemetry${path}`, JSON_ONLY),
    ]
    expect([path, page.status, data.status]).toEqual([path, 200, 200])
    expect(page.text).not.toContain(MARKUP)
    for (const secret of [SECRET, KEYS.APP_KEY, KEYS.APP_ENCRYPTION_KEY])
      expect(page.text + data.text).not.toContain(secret)
    return data.json
  }
  const act = (path: string, form = {}) => send(client, `/telemetry${path}`, form, JSON_ONLY)
  return { site, client, email, read, act }
}

for (const driver of ['sqlite', 'mysql', 'postgres', 'redis'] as const) {
  describeOn(driver, 'the panel', ({ fresh }) => {
    test('shows every page, and retries, cancels and deletes jobs', async () => {
      const { site, read, act } = await openPanel({
        ...(await fresh()),
        QUEUE_DRIVER: driver === 'redis' ? 'redis' : 'database',
      })
      const { queue } = site.app
      const charge = defineJob(
        'charge',
        (_data: object) => Promise.reject(new Error(`${MARKUP} password=${SECRET}`)),
        { attempts: 1 },
      )
      const id = await queue.register(charge).push(charge, { note: MARKUP, apiKey: SECRET })
      await queue.drain()
      await queue.pushMany(
        charge,
        Array.from({ length: 60 }, () => ({})),
        { queue: 'bulk' },
      )
      site.app.telemetry.track('seen')

      const overview = await read('')
      expect(overview.health.every(({ ok }: any) => ok)).toBe(true)
      expect(
        overview.versions[
          { sqlite: 'SQLite', mysql: 'MariaDB', postgres: 'PostgreSQL', redis: 'Redis' }[driver]
        ] ?? overview.versions.MySQL,
      ).toMatch(/^\d+\.\d+/)
      for (const path of [
        '/schedule',
        '/logs',
        '/events?before=999999999999999',
        '/audit?before=999999999999999&user=x&event=y',
        '/mail',
        '/hive',
      ])
        await read(path)
      const [cause] = (await read('/errors')).causes
      expect((await read(`/errors/${cause.id}`)).sample.context).toEqual({ job: 'charge', jobId: id })

      const first = await read('/queue?queue=bulk')
      const second = await read(`/queue?queue=bulk&before=${first.next}`)
      expect([
        first.totals.pending,
        first.totals.failed,
        first.jobs.length,
        second.jobs.length,
        second.next,
      ]).toEqual([60, 0, 50, 10, null])
      expect((await read('/queue?state=failed&name=charge')).jobs).toMatchObject([
        { id, error: expect.stringContaining(MARKUP) },
      ])
      const { job } = await read(`/queue/${id}`)
      expect(job.timeline.map(({ type }: any) => type)).toEqual(['pushed', 'started', 'error', 'failed'])
      expect(job.data).toEqual({ note: MARKUP, apiKey: '[REDACTED]' })

      const outcomes = []
      for (const action of ['cancel', 'retry', 'cancel', 'delete', 'delete'])
        outcomes.push([(await act(`/queue/${id}/${action}`)).status, (await queue.find(id))?.state])
      expect(outcomes).toEqual([
        [409, 'failed'],
        [200, 'pending'],
        [200, 'cancelled'],
        [200, undefined],
        [404, undefined],
      ])
      const trail = (await read('/audit?event=telemetry')).entries.map(({ event }: any) => event)
      expect(trail).toEqual(['telemetry.job_deleted', 'telemetry.job_cancelled', 'telemetry.job_retried'])
    })
  })
}

describe('pages', () => {
  let site: Site, client: TestClient, email: string
  let read: (path: string) => Promise<any>, act: (path: string, form?: object) => Promise<any>
  beforeAll(async () => {
    ;({ site, client, email, read, act } = await openPanel({
      DEBUG_MODE: 'true',
      DB_PASSWORD: SECRET,
      CONFIG_NOTE: MARKUP,
    }))
    site.app.router.route('GET /orders/@id', (req) => {
      throw new TypeError(`Order ${req.params.id}: ${MARKUP} ${req.app ? site.app.env.DB_PASSWORD : ''}`)
    })
  })

  test('chart requests, and lead from an error to its trace, dump and log line', async () => {
    for (const id of [1, 2, 3]) await site.visitor().get(`/orders/${id}`)
    const overview = await read(`?range=24h&sort=failing&route=${encodeURIComponent('GET /orders/:id')}`)
    expect(overview).toMatchObject({ totals: { requests: 3, serverErrors: 3 }, points: { length: 48 } })
    // Three requests in between one and two half hours.
    expect(overview.points.at(-1).perMinute).toBeGreaterThanOrEqual(3 / 60)
    expect(overview.points.at(-1).perMinute).toBeLessThanOrEqual(3 / 30)
    expect(overview.routes[0].route).toBe('GET /orders/:id')
    expect(JSON.stringify(overview.routes)).not.toContain('/telemetry')

    expect((await read('/errors?q=nothing')).causes).toEqual([])
    const { causes } = await read('/errors?q=typeerror')
    expect(causes).toMatchObject([
      { total: 3, origin: expect.stringMatching(/^tests\/skeleton\/telemetry.test.ts:\d+$/) },
    ])
    const { sample } = await read(`/errors/${causes[0].id}`)
    expect(sample.trace).toMatch(/>>> +\d+ \| +throw new TypeError/)
    expect((await read(`/dumps/${sample.dumpId}?q=error.code`)).entries).toEqual([
      { key: 'ERROR.code', value: 500 },
    ])
    expect((await read(`/logs?level=error&q=${sample.context.requestId}`)).entries).toHaveLength(1)

    await act(`/errors/${causes[0].id}/resolve`)
    expect((await read('/errors')).causes).toEqual([])
    await site.visitor().get('/orders/4')
    expect((await read('/errors')).causes).toMatchObject([{ id: causes[0].id, total: 1 }])
  })

  test('run a task now, and tell how it went', async () => {
    const { scheduler } = site.app
    let finish = () => {}
    scheduler
      .call(() => Promise.reject(new Error(`${MARKUP} token=${SECRET}`)))
      .name('a/b feed')
      .daily()
    scheduler
      .call(() => new Promise<void>((resolve) => (finish = resolve)))
      .name('slow')
      .daily()
      .withoutOverlapping()
    const run = async (name: string) => (await act('/schedule/run', { name })).json.message
    expect(await run('a/b feed')).toMatch(/failed: <img.*REDACTED/)
    expect(await run('slow')).toContain('is running')
    expect(await run('slow')).toContain('may not overlap')
    expect(await run('unknown')).toContain('No scheduled task')
    expect(await run('prune-cache')).toContain('succeeded')
    const last = Object.fromEntries(
      (await read('/schedule')).tasks.map((task: any) => [task.name, task.lastRun?.state]),
    )
    finish()
    expect(last).toMatchObject({
      'a/b feed': 'failed',
      slow: 'running',
      'prune-cache': 'succeeded',
      'prune-jobs': undefined,
    })
  })

  test('show events, logs, the hive and the audit trail', async () => {
    for (const total of [1, 2])
      site.app.telemetry.track('order.paid', { total, note: MARKUP, password: SECRET })
    site.app.telemetry.track('other')
    const { events, samples } = await read('/events?name=order.paid&range=7d')
    expect(events).toMatchObject([
      { name: 'order.paid', total: 2 },
      { name: 'other', total: 1 },
    ])
    expect(samples.map(({ data }: any) => data.total)).toEqual([2, 1])

    site.app.log.channel('billing').warn(MARKUP, { note: MARKUP })
    expect((await read('/logs?channel=billing')).entries).toMatchObject([{ level: 'warn', message: MARKUP }])
    expect((await read('/logs?channel=billing&day=2001-01-01')).entries).toEqual([])
    expect(
      (await read(`/logs?channel=../database.sqlite&q=${encodeURIComponent(`">${MARKUP}`)}`)).entries,
    ).toEqual([])
    expect((await read('/hive')).entries).toEqual(
      expect.arrayContaining([
        { key: 'DB_CONFIG.password', value: '[REDACTED]' },
        { key: 'APP.debug', value: true },
      ]),
    )
    const { entries, emails } = await read(`/audit?user=${email}&event=login`)
    expect(entries.map(({ event, userUuid }: any) => [event, emails[userUuid]])).toEqual([['login', email]])
  })

  test('refuse bad filters and unknown ids, and never redirect out of the panel', async () => {
    for (const path of [
      '?range=1y',
      '/queue?state=x',
      '/queue?before=x',
      '/logs?before=-1',
      '/logs?q=a&q=b',
      `/hive?q=${'x'.repeat(201)}`,
    ])
      expect([path, (await client.get(`/telemetry${path}`)).status]).toEqual([path, 400])
    for (const path of [
      '/queue/x',
      '/errors/x',
      '/dumps/..%2F..%2Fmaintenance',
      '/mail/x',
      '/mail/x/body',
      '/x',
    ])
      expect([path, (await client.get(`/telemetry${path}?format=json`)).json.error.code]).toEqual([path, 404])
    for (const [back, location] of [
      ['//example.com', '/telemetry/queue'],
      ['/telemetry/queue?state=failed', '/telemetry/queue?state=failed'],
    ])
      expect((await send(client, '/telemetry/queue/x/retry', { back: back! })).headers.location).toBe(
        location,
      )
    expect((await client.get('/telemetry/queue')).text).toContain('There is no job')
  })

  test('give way to a themed notice during maintenance', async () => {
    await site.app.maintenance.down({ message: MARKUP })
    const answers = [await client.get('/telemetry'), await site.visitor().post('/login')]
    await site.app.maintenance.up()
    for (const { status, text } of answers)
      expect([status, text]).toEqual([503, expect.stringMatching(/back soon[^]*&lt;img src/)])
  })
})

test.each([
  ['test', true],
  ['production', false],
])('in %s, whether kept mail has working links is %s', async (APP_ENV, shown) => {
  const { site, client, email, read } = await openPanel({ APP_ENV })
  await send(site.visitor(), '/forgot-password', { email })
  const { token } = await site.linkTo(email)
  const { messages } = await read('/mail?q=reset')
  expect(messages).toHaveLength(1)
  const path = `/mail/${messages[0].id}`
  const body = await client.get(`/telemetry${path}/body`)
  expect(body.headers['content-security-policy']).toMatch(
    /^sandbox allow-popups allow-popups-to-escape-sandbox; default-src 'none'/,
  )
  expect([JSON.stringify(await read(path)).includes(token), body.text.includes(token)]).toEqual([
    shown,
    shown,
  ])
  expect((await read('/audit?event=telemetry.mail_read')).entries).toHaveLength(3)

  const { jobs } = await read('/queue')
  for (const each of [
    '/logs',
    '/logs?channel=mail',
    '/logs?channel=auth',
    ...jobs.map(({ id }: any) => `/queue/${id}`),
  ])
    expect(JSON.stringify(await read(each))).not.toContain(token)
})

test('in production, masks the secrets in kept mail of any length, and audits a reading in a frame', async () => {
  const { site, client, read } = await openPanel({ APP_ENV: 'production' })
  const text = `${'word '.repeat(5000)}${KEYS.APP_KEY} smtp://me:${SECRET}@example.com password=${SECRET}`
  const subject = `Open https://example.com/reset/${SECRET}`
  await site.app.mail.send({ to: 'a@example.com', subject, text, html: `<p>${text}</p><p>The end</p>` })
  const path = `/mail/${(await read('/mail?q=open')).messages[0].id}`
  const body = await client.get(`/telemetry${path}/body`, { headers: { 'sec-fetch-dest': 'iframe' } })
  expect((await read('/audit?event=telemetry.mail_read')).entries).toHaveLength(1)
  const end = 'word [REDACTED] smtp://me:[REDACTED]@example.com password=[REDACTED]'
  expect(body.text).toContain(`${end}</p><p>The end</p>`)
  expect((await read(path)).message.text).toContain(end)
})
