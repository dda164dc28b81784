import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { z, type App } from '@atomicjs/core'
import { I18n, I18nPlugin } from '@atomicjs/i18n'
import { TestClient } from '@atomicjs/testing'
import express, { type Express } from 'express'
import fc from 'fast-check'
import { bootApp } from '../../../tests/support/app.ts'
import { serveI18n } from './support.ts'

function routes({ router }: App) {
  router.beforeRoute((req, _res, next) => {
    Object.assign(req, { session: new Map([['locale', req.headers['x-session']]]) })
    next()
  })
  router.route('GET /', (req, res) => res.send(`${req.i18n.lang} ${req.i18n.source}`))
  router.route('GET /plain', (req, res) => res.json({ url: req.url, original: req.originalUrl }))
  router.route('GET /link', (req, res) => res.send(req.i18n.url('/a')))
}

async function listening<T>(app: Express, work: (client: TestClient) => Promise<T>) {
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return work(new TestClient(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)).finally(() =>
    server.close(),
  )
}

test('prefix, query, cookie, session, header, default: in that order, with the Vary that each needs', async () => {
  const { url } = await serveI18n(routes)
  const header = { 'accept-language': 'ar' }
  const session = { ...header, cookie: 'sid=1', 'x-session': 'pt-BR' }
  const cookie = { ...session, cookie: 'xlang=en; lang=uk' }
  const cases: [string, Record<string, string>, string, string?][] = [
    ['/en?lang=ar', cookie, 'en prefix'],
    ['/?lang=ar', cookie, 'ar query'],
    ['/?lang=xx', cookie, 'uk cookie', 'Cookie'],
    ['/', { ...session, cookie: 'lang=../../x' }, 'pt-BR session', 'Cookie'],
    ['/', header, 'ar header', 'Cookie, Accept-Language'],
    ['/', {}, 'en default', 'Cookie, Accept-Language'],
  ]
  for (const [path, headers, expected, vary] of cases) {
    const response = await new TestClient(url).get(path, { headers })
    expect([response.text, response.headers.vary]).toEqual([expected, vary])
    expect(response.headers['content-language']).toBe(expected.split(' ')[0])
  }
})

test('Accept-Language goes by q-values, regions and refusals', async () => {
  const { client } = await serveI18n(routes)
  const cases = {
    'en;q=0.5, uk;q=0.9': 'uk',
    'de, uk-UA;q=0.8, en;q=0.8': 'uk',
    'PT-pt': 'pt-BR',
    'uk;q=0, de': 'en',
    'uk-UA, uk;q=0, ar;q=0.1': 'ar',
    'en;q=0, *': 'uk',
    'uk;q=2, uk;q=x, ar ; Q=0.001': 'ar',
    [`${'de,'.repeat(400)}uk`]: 'en',
    ',;,;q=': 'en',
  }
  for (const [header, lang] of Object.entries(cases)) {
    const { text } = await client.get('/', { headers: { 'accept-language': header } })
    expect([header, text.split(' ')[0]]).toEqual([header, lang])
  }
})

test('any header gives a language on offer, or none', () => {
  const { languages } = new I18n({ languages: ['en', 'uk'] })
  const unit = fc.constantFrom('en', 'uk', '-', '_', ',', ';', 'q=', '0', '1', '.', '*', ' ', '__proto__')
  fc.assert(
    fc.property(fc.string({ unit }), (header) =>
      ['en', 'uk', undefined].includes(languages.negotiate(header)?.tag),
    ),
    { seed: 1 },
  )
})

test('a response that used no language says nothing of it, and nor does a site with one', async () => {
  const { headers } = await (await serveI18n(routes)).client.get('/plain?lang=uk')
  expect([headers.vary, headers['content-language'], headers['set-cookie']]).toEqual([
    undefined,
    undefined,
    undefined,
  ])
  const single = await (await serveI18n(routes, { env: { I18N_LANGUAGES: 'uk' } })).client.get('/')
  expect([single.text, single.headers.vary]).toEqual(['uk default', undefined])
})

test('a choice by address is remembered, once, and only for a page', async () => {
  const { client } = await serveI18n(routes)
  await client.get('/uk/plain', { headers: { 'sec-fetch-dest': 'image' } })
  expect(client.cookies.size).toBe(0)
  expect((await client.get('/uk/plain')).headers['set-cookie']![0]).toMatch(
    /^lang=uk; Max-Age=31536000;.*SameSite=Lax/,
  )
  expect((await client.get('/uk')).headers['set-cookie']).toBeUndefined()
  expect((await client.get('/')).text).toBe('uk cookie')
  await client.get('/?lang=en')
  expect((await client.get('/')).text).toBe('en cookie')

  const forgetful = await serveI18n(routes, { env: { I18N_COOKIE_LIFETIME: '0' } })
  expect((await forgetful.client.get('/uk')).headers['set-cookie']).toBeUndefined()
})

test('links keep the default language only for someone who asked for it by address', async () => {
  const { client } = await serveI18n(routes)
  const links = [await client.get('/link'), await client.get('/en/link'), await client.get('/UK/link')]
  expect(links.map(({ text }) => text)).toEqual(['/a', '/en/a', '/uk/a'])
})

test('set() changes this request, and with remember the next', async () => {
  const { client } = await serveI18n(
    (app) => {
      routes(app)
      app.router.route('GET /set/@lang', (req, res) => {
        const { t } = req
        const before = t('Hi')
        req.i18n.set(req.params.lang, { remember: 'keep' in req.query })
        res.send(`${before} ${t('Hi')}`)
      })
    },
    { files: { 'locales/uk.json': { Hi: 'Привіт' } } },
  )
  expect([(await client.get('/set/uk')).text, (await client.get('/')).text]).toEqual([
    'Hi Привіт',
    'en default',
  ])
  await client.get('/set/uk?keep')
  expect((await client.get('/')).text).toBe('uk cookie')
  expect((await client.get('/set/xx')).status).toBe(422)
})

test('validation messages come in the language of the request', async () => {
  const { client } = await serveI18n(({ router }) =>
    router.route('GET /api/a', () => {}, { query: z.object({ name: z.string() }) }),
  )
  for (const path of ['/api/a?lang=uk', '/uk/api/a']) {
    expect((await client.get(path)).json.error.fields).toEqual({ name: ['Це поле обов’язкове.'] })
  }
})

describe('prefixes', () => {
  test('are taken off once, and only as a whole segment', async () => {
    const { client } = await serveI18n(routes)
    expect((await client.get('/pt-br/plain?a=1')).json).toEqual({
      url: '/plain?a=1',
      original: '/pt-br/plain?a=1',
    })
    for (const path of ['/uk/uk/plain', '/ukplain', '/de/plain', '/uk/api/none']) {
      expect((await client.get(path)).status).toBe(404)
    }
    expect((await client.get('/uk/api/none')).json.error.code).toBe(404)
  })

  test('cannot get round a guard of any kind', async () => {
    const deny = (_req, res) => res.sendStatus(403)
    const { client } = await serveI18n(({ router, express: inner }) => {
      router.forRoute('/admin/*', [deny])
      router.use((req, res, next) => (req.path === '/global/x' ? deny(req, res) : next()))
      inner.use('/mounted', deny)
      for (const name of ['admin', 'global', 'mounted'])
        router.route(`GET /${name}/x`, (_req, res) => res.send('secret'))
    })
    for (const name of ['admin', 'global', 'mounted'])
      expect((await client.get(`/uk/${name}/x`)).status).toBe(403)
    const prefixes = [
      '/UK',
      '/uk/',
      '/uk/en',
      '/%75k',
      '//uk',
      '/uk/.',
      '/uk/..',
      '/uk%2f',
      '/uk\\',
      '/pt-BR',
    ]
    for (const prefix of prefixes) {
      for (const path of ['/admin/x', '/ADMIN/x/', '/%61dmin/x']) {
        expect([403, 404]).toContain((await client.get(prefix + path)).status)
      }
    }
  })

  test('cannot get round the guard of an Express app that this one is mounted in', async () => {
    const inner = await bootApp({ plugins: [I18nPlugin], env: { I18N_LANGUAGES: 'en,uk' } })
    const outer = express()
      .use('/admin', (_req, res) => res.sendStatus(403))
      .use(inner.express)
      .get('/admin/x', (_req, res) => res.send('secret'))
    expect((await listening(outer, (client) => client.get('/uk/admin/x'))).status).toBe(404)
  })

  test('can be turned off', async () => {
    const { client } = await serveI18n(routes, { env: { I18N_PREFIX: 'false' } })
    expect([(await client.get('/uk/link')).status, (await client.get('/link?lang=uk')).text]).toEqual([
      404,
      '/a?lang=uk',
    ])
  })

  test('a route that one would hide stops the boot', async () => {
    const files = { 'routes/web.js': `export default (router) => router.route('GET /uk/offices', () => {})` }
    await expect(serveI18n(undefined, { files })).rejects.toThrow(
      'The route GET /uk/offices starts with a language',
    )
  })
})

test.each([
  [{ I18N_LANGUAGES: 'en,english' }, 'I18N_LANGUAGES holds "english"'],
  [{ I18N_DEFAULT: 'de' }, 'I18N_DEFAULT is "de". It must be one of'],
  [{ I18N_TIME_ZONE: 'Mars/Base' }, 'I18N_TIME_ZONE is "Mars/Base"'],
])('%j stops the boot', async (env, message) => {
  await expect(serveI18n(undefined, { env })).rejects.toThrow(message)
})

test('works in a plain Express app, with a session of properties', async () => {
  const app = express()
    .use(new I18n({ languages: ['en', 'uk'] }).middleware)
    .get('/a', (req, res) => {
      Object.assign(req, { session: { locale: 'uk' } })
      res.send(req.t('Not Found'))
    })
  const texts = await listening(app, async (client) => [
    (await client.get('/a')).text,
    (await client.get('/a', { headers: { cookie: 'sid=1' } })).text,
    (await client.get('/uk/a')).text,
  ])
  expect(texts).toEqual(['Not Found', 'Не знайдено', 'Не знайдено'])
})

test('a signed link works whether the language was put in before or after signing', async () => {
  const { app, client } = await serveI18n(({ router }) =>
    router.route('GET /invoices/@id', (req, res) => res.send(req.i18n.lang), ['signed']),
  )
  const sign = (path) => app.crypto.signUrl(path, { expiresIn: 60 })
  for (const link of [sign('/uk/invoices/7'), `/uk${sign('/invoices/7')}`]) {
    expect((await client.get(link)).text).toBe('uk')
    expect((await client.get(link.replace('/7', '/8'))).status).toBe(403)
  }
})
