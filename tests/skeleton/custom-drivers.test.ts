import { readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import { text as textOf } from 'node:stream/consumers'
import { MemoryStore as MemoryCache } from '@atomicjs/cache'
import { Plugin } from '@atomicjs/core'
import { ConnectionError } from '@atomicjs/database'
import { MemoryStore as MemorySessions } from '@atomicjs/session'
import { TestApp } from '@atomicjs/testing'
import createApp from '../../apps/skeleton/bootstrap.ts'
import { multipart, PNG } from '../../packages/files/tests/site.ts'
import { sqlJobStore } from '../../packages/queue/tests/sql-job-store.ts'

function memoryUploads() {
  const files = new Map()
  return {
    put: async (key, { path }) => void files.set(key, readFileSync(path)),
    stat: async (key) => files.has(key) && { size: files.get(key).length },
    read: async (key) => Readable.from(files.get(key)),
    delete: async (key) => files.delete(key),
  }
}

const KINDS = {
  session: { variable: 'SESSION_DRIVER', method: 'ofUser', make: () => new MemorySessions() },
  cache: { variable: 'CACHE_DRIVER', method: 'swap', make: () => new MemoryCache() },
  queue: { variable: 'QUEUE_DRIVER', method: 'due', make: sqlJobStore },
  mail: { variable: 'MAIL_DRIVER', method: 'deliver', make: () => ({ deliver: async () => {} }) },
  upload: { variable: 'UPLOAD_DRIVER', method: 'stat', make: memoryUploads },
}

const sites: TestApp[] = []
afterEach(() => Promise.all(sites.splice(0).map((site) => site.stop())))

/** The skeleton, with each of these factories listed and chosen under the name `own`. */
async function start(factories, { env = {}, plugins = [] } = {}) {
  const chosen = Object.keys(factories).map((kind) => [KINDS[kind].variable, 'own'])
  const config = Object.entries(factories).map(([kind, own]) =>
    kind === 'upload' ? ['files', { uploads: { drivers: { own } } }] : [kind, { drivers: { own } }],
  )
  const options = {
    env: { ...Object.fromEntries(chosen), ...env },
    config: Object.fromEntries(config),
    plugins,
  }
  sites.push(await TestApp.start(createApp, options))
  return sites.at(-1)
}

test('a site runs on five drivers of its own, each made once, shown by name and closed once', async () => {
  const calls = []
  let down = false
  const watched = Object.entries(KINDS).map(([kind, { make }]) => [
    kind,
    async (app) => {
      calls.push(`make ${kind} after ${app.config.get('LATE')}`)
      const driver = await make(app, 'a-secret-in-the-source')
      const close = driver.close?.bind(driver)
      return Object.assign(driver, {
        ping: () => down && Promise.reject(new Error(`No ${kind} server.`)),
        close: () => (calls.push(`close ${kind}`), close?.()),
      })
    },
  ])
  class Late extends Plugin {
    name = 'Late'
    boot = (app) => app.config.set('LATE', 'plugins')
  }
  const site = await start(Object.fromEntries(watched), { env: { MUTEX_DRIVER: 'own' }, plugins: [Late] })
  const { app } = site
  const admin = await site.actingAs(await site.createUser({ roles: ['admin'] }))

  const id = await app.mail.queue({ to: 'a@example.com', subject: 'Hi', text: 'Hi' })
  await site.runJobs()
  expect(await app.queue.find(id)).toMatchObject({ state: 'completed', attempt: 1, result: { accepted: 1 } })
  expect(await app.locks.withLock('a', () => app.cache.remember('key', 60, () => 1))).toBe(1)
  expect(await app.cache.store('own').get('key')).toBe(1)
  expect((await admin.get('/telemetry/queue')).text).toContain(id)
  const hive = (await admin.get('/telemetry/hive?q=driver')).text
  expect([hive.includes('QUEUE.drivers.own'), hive.includes('a-secret')]).toEqual([true, false])
  down = true
  expect((await admin.get('/telemetry')).text).toContain('No queue server.')
  const failed = (await app.telemetry.ping()).filter(({ ok }) => !ok).map(({ name }) => name)
  expect(failed.sort()).toEqual(
    Object.keys(KINDS)
      .map((kind) => `${kind}:own`)
      .sort(),
  )

  await site.stop()
  const expected = Object.keys(KINDS).flatMap((kind) => [`make ${kind} after plugins`, `close ${kind}`])
  expect(calls.toSorted((a, b) => a.localeCompare(b))).toEqual(expected.sort())
})

test.each(Object.keys(KINDS))(
  'a %s driver that lacks a method stops the boot, and is closed',
  async (kind) => {
    const { method, make } = KINDS[kind]
    let closed = 0
    const factory = async (app) => {
      const driver = await make(app)
      const close = driver.close?.bind(driver)
      return Object.assign(driver, { [method]: undefined, close: () => (closed++, close?.()) })
    }
    await expect(start({ [kind]: factory })).rejects.toThrow(
      new RegExp(`The ${kind} driver "own" in config/\\w+.ts lacks ${method}\\(\\)`),
    )
    expect(closed).toBe(1)
  },
)

test.each([
  [{ driver: () => ({}) }, `is a function. It must be a name. Write { driver: 'mine', drivers: {`],
  [{ driver: 'mien', drivers: { mine: () => ({}) } }, 'is "mien". It must be one of log, smtp, mine, or'],
  [{ driver: 'constructor' }, 'It must be one of log, smtp, or'],
  [{ drivers: { smtp: () => ({}) } }, 'at smtp: a built-in driver has this name'],
  [{ drivers: { 'a.b': () => ({}) } }, 'a name is a letter and'],
  [{ drivers: { mine: {} } }, 'at mine: this is not a function'],
  [{ drivers: { mine: MemoryCache } }, 'at mine: this is a class'],
  [{ driver: 'mine', drivers: { mine: () => {} } }, 'returns no object. Return a MailTransport.'],
  [
    { driver: 'mine', drivers: { mine: () => Promise.reject(new Error('No key.')) } },
    'could not be made: No key.',
  ],
])('a mistake in the config is named (%#)', async (mail, message) => {
  await expect(TestApp.start(createApp, { env: { MAIL_DRIVER: '' }, config: { mail } })).rejects.toThrow(
    message,
  )
})

test('a factory that is not chosen never runs, and rate limits take only a name that exists', async () => {
  const cache = () => Promise.reject(new Error('It ran.'))
  const { app } = await start({ cache }, { env: { CACHE_DRIVER: 'memory' } })
  await expect(app.cache.store('own').get('key')).rejects.toThrow('It ran.')
  await expect(start({}, { env: { RATE_LIMITER_DRIVER: 'own' } })).rejects.toThrow(
    'RATE_LIMITER_DRIVER is "own"',
  )
})

test('mail that reached nobody fails, though the driver did not throw', async () => {
  const rejected = [{ address: 'a@example.com', permanent: false, response: 'Later' }]
  const { app } = await start({ mail: () => ({ deliver: async () => ({ accepted: [], rejected }) }) })
  await expect(app.mail.send({ to: 'a@example.com', subject: 'Hi', text: 'Hi' })).rejects.toMatchObject({
    permanent: false,
    rejected,
  })
})

test('an upload goes to its driver, and a store that is away gives a 503 that nobody may cache', async () => {
  const store = memoryUploads()
  const site = await start({ upload: () => store })
  const { router, uploads } = site.app
  const keep = async (req, res) => res.json(await req.uploads.get('file').store({ visibility: 'public' }))
  router.route('POST /files', keep, [uploads.accept({ file: { types: 'any' } })])
  const client = site.visitor()
  const send = (content) => client.post('/files', multipart([['file', content, 'a']]))
  const [image, note] = [(await send(PNG)).json, (await send('A note')).json]
  const { body, headers } = await client.get(uploads.url(image))
  expect([body, headers['content-type']]).toEqual([PNG, 'image/png'])
  expect(await textOf(await uploads.read(note))).toBe('A note')
  expect(() => uploads.path(note)).toThrow('Use uploads.read(key)')
  expect([await uploads.delete(note), await uploads.read(note)]).toEqual([true, undefined])

  const away = new ConnectionError('The bucket is away.')
  store.put = () => Promise.reject(away)
  store.read = async () =>
    new Readable({
      read() {
        this.destroy(away)
      },
    })
  expect((await send(PNG)).status).toBe(503)
  const failed = await client.get(uploads.url(image))
  expect([failed.status, failed.headers['cache-control']]).toEqual([503, 'no-store'])
})

test('a factory that uses its own service is told so, once', async () => {
  await expect(start({ cache: (app) => app.cache.get('token') })).rejects.toThrow(
    /^The cache driver "own" in config\/cache\.ts could not be made: it uses the cache itself, [^:]*$/,
  )
})
