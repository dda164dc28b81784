import { existsSync } from 'node:fs'
import { CachePlugin } from '@atomicjs/cache'
import { App, type AppOptions } from '@atomicjs/core'
import { DatabasePlugin } from '@atomicjs/database'
import { defineJob } from '@atomicjs/queue'
import { SchedulerPlugin } from '@atomicjs/scheduler'
import { TestApp, type NewUser } from '@atomicjs/testing'
import createApp from '../../../apps/skeleton/bootstrap.ts'
import { bootApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { describeOn } from '../../../tests/support/servers.ts'

const sites: TestApp[] = []
afterEach(() => Promise.all(sites.splice(0).map((site) => site.stop())))

async function start(options?: AppOptions, create = createApp) {
  const site = await TestApp.start(create, options)
  sites.push(site)
  return site
}
const bare = (options: AppOptions) => new App({ root: makeFolder(), ...options }).boot()

test('each application has its own database, whatever config/ names, and leaves nothing behind', async () => {
  const config = { database: { url: 'postgres://127.0.0.1:1/production' } }
  const [one, two] = [await start({ config }), await start({ config })]
  await one.createUser()
  expect([await one.app.db('users'), await two.app.db('users')].map((rows) => rows.length)).toEqual([1, 0])
  await one.stop()
  expect(existsSync(one.app.paths.storage)).toBe(false)
})

describeOn('postgres', 'on a server', ({ fresh }) => {
  test('it works in tables of its own and drops only those', async () => {
    const env = await fresh()
    const { db } = await bootApp({ env, plugins: [DatabasePlugin] })
    await db.schema.createTable('users', (table) => table.increments())
    const site = await start({ env })
    await site.createUser()
    await site.stop()
    expect(await db('pg_tables').whereRaw('schemaname = current_schema()').pluck('tablename')).toEqual([
      'users',
    ])
  })
})

test('visitors sign in and send their token even when every path is guarded', async () => {
  const site = await start()
  site.app.router.forRoute('/*', ['auth'])
  site.app.router.route('PUT|PATCH|DELETE /api/thing', (req, res) =>
    res.json([req.method, req.auth.user?.name]),
  )
  const ada = await site.actingAs(await site.createUser({ name: 'Ada' }))
  const guest = site.visitor()

  for (const method of ['put', 'patch', 'delete'] as const) {
    expect((await ada[method]('/api/thing')).json).toEqual([method.toUpperCase(), 'Ada'])
  }
  expect((await ada.put('/api/thing', { csrf: false, form: {} })).status).toBe(403)
  expect((await guest.put('/api/thing')).status).toBe(401)
  await expect(site.actingAs({ uuid: 'nobody' })).rejects.toThrow('There is no such user')
})

test('submit fails on a form that lacks its token', async () => {
  const site = await start()
  site.app.router.route('GET|POST /form', (_req, res) => res.send('<form method="post"></form>'))
  expect((await site.visitor().post('/form', { form: {} })).status).toBe(200)
  expect((await site.visitor().submit('/form')).status).not.toBe(200)
})

test('follow stays on the site and does not loop', async () => {
  const site = await start({}, bare)
  site.app.router.route('GET /go/@to', (req, res) => res.redirect(req.params.to))
  site.app.router.route('GET /go/end', (_req, res) => res.send('end'))
  site.app.router.route('GET /loop', (_req, res) => res.redirect('/loop'))
  const visitor = site.visitor()
  const follow = async (path: string) => visitor.follow(await visitor.get(path))
  site.app.router.route('GET /go/start', (_req, res) => res.redirect('end'))

  expect(await follow('/go/start')).toMatchObject({ path: '/go/end', text: 'end' })
  await expect(follow('/loop')).rejects.toThrow('loop')
  await expect(follow(`/go/${encodeURIComponent('http://127.0.0.1:1')}`)).rejects.toThrow('leaves the site')
})

test('faked events reach no listener, and others do', async () => {
  const site = await start({}, bare)
  const heard: string[] = []
  site.app.events.on('*', (_payload, { name }) => heard.push(name), -100)
  const events = site.fakeEvents('order')
  await site.app.events.emit('order.paid', 7)
  await site.app.events.emit('user.left')
  expect({ events, heard }).toEqual({ events: [{ name: 'order.paid', payload: 7 }], heard: ['user.left'] })
})

test('a feature that is not there is named', async () => {
  const site = await start({}, bare)
  expect(() => site.fakeMail()).toThrow('List MailPlugin in config/providers.ts.')
})

test('createUser grants roles, and confirms the address unless told not to', async () => {
  const site = await start()
  site.app.router.route('GET /api/staff', (_req, res) => res.json({}), ['role:admin', 'verified'])
  const statusOf = async (user: NewUser) =>
    (await (await site.actingAs(await site.createUser(user))).get('/api/staff')).status
  expect(await statusOf({ roles: ['admin'] })).toBe(200)
  expect(await statusOf({ roles: ['admin'], verified: false })).toBe(403)
  expect(await statusOf({})).toBe(403)
})

test('faked mail, sent or queued, is listed and not delivered', async () => {
  const site = await start()
  const mail = site.fakeMail()
  await site.app.mail.send({ to: 'a@example.com', subject: 'Now', text: 'Hello' })
  await site.app.mail.queue({ to: 'b@example.com', subject: 'Later', text: 'Hello' })
  await site.runJobs()
  expect(mail.map(({ subject }) => subject)).toEqual(['Now', 'Later'])
  expect(await site.app.mail.outbox.list()).toEqual([])
})

test('jobs run when asked, and faked ones never', async () => {
  const site = await start()
  const ran: unknown[] = []
  site.app.queue.register(defineJob('note', (data) => void ran.push(data)))
  await site.app.queue.push('note', 'real')
  const pushed = site.fakeQueue()
  await site.app.queue.push('note', 'faked', { delay: 60 })
  expect(ran).toEqual([])
  await site.runJobs()
  expect({ ran, pushed }).toMatchObject({
    ran: ['real'],
    pushed: [{ name: 'note', data: 'faked', options: { delay: 60 } }],
  })
})

test('runs the tasks that are due at a time', async () => {
  const site = await start({ plugins: [DatabasePlugin, CachePlugin, SchedulerPlugin] }, bare)
  let runs = 0
  site.app.scheduler
    .call(() => runs++)
    .name('report')
    .daily()
    .at('03:07')
    .timezone('Europe/Kyiv')
  expect(await site.runScheduleAt('2030-01-01T03:07Z')).toEqual([])
  expect(await site.runScheduleAt('2030-01-01T01:07Z')).toMatchObject([
    { name: 'report', state: 'succeeded' },
  ])
  expect(runs).toBe(1)
  await expect(site.runScheduleAt('soon')).rejects.toThrow('"soon" is not a time')
})
