import { readCsv } from '@atomicjs/files'
import { serveSkeleton } from '../support/skeleton.ts'

const password = 'a long password'
let site: Awaited<ReturnType<typeof serveSkeleton>>
// Production, because its caches are where one request could meet another's.
beforeAll(async () => void (site = await serveSkeleton({ env: { APP_ENV: 'production' } })))

test('200 interleaved requests in two themes, two languages and two accounts each get only their own', async () => {
  const REQUESTS = 200
  const waiting: (() => void)[] = []
  site.app.router.route(
    'GET /interleaved/@theme/@n',
    async (req, res) => {
      const { theme, n } = req.params
      req.theme.instance(theme).head.meta('request', `${n} ${req.i18n.lang} ${req.auth.user?.name}`)
      req.theme.assets.enqueueScript(`only-${n}`, '/only.js')
      // All have chosen before any renders, and they render in the opposite order.
      await new Promise<void>((resume) => {
        if (waiting.unshift(resume) === REQUESTS) for (const each of waiting) each()
      })
      res.render(theme === 'marketing' ? 'layout/tour' : 'layout/dashboard')
    },
    ['auth'],
  )
  const accounts = await Promise.all(
    ['Adaline', 'Borysko'].map(async (name) => {
      const client = site.visitor()
      await client.submit('/register', { name, email: `${name}@example.com`, password })
      return { name, cookie: [...client.cookies].map((pair) => pair.join('=')).join('; ') }
    }),
  )
  const greetings = {
    default: { en: 'Welcome,', uk: 'Вітаємо,' },
    marketing: { en: 'Continue as', uk: 'Продовжити як' },
  }

  const pages = Array.from({ length: REQUESTS }, async (_, n) => {
    const theme = n & 1 ? 'marketing' : 'default'
    const lang = n & 2 ? 'uk' : 'en'
    const [{ name, cookie }, other] = (n & 4 ? accounts : accounts.toReversed()) as [any, any]
    const [prefix, accepted] = n & 8 ? [`/${lang}`, '*'] : ['', lang]
    const client = site.visitor({ cookie, 'accept-language': accepted })
    const { text, headers } = await client.get(`${prefix}/interleaved/${theme}/${n}`)

    expect(text).toContain(`<meta name="request" content="${n} ${lang} ${name}">`)
    expect(text).toContain(`<html lang="${lang}"`)
    expect(text).toContain(`${greetings[theme][lang]} ${name}`)
    expect(text).not.toContain(other.name)
    expect(text.match(/only-\d+/g)).toEqual([`only-${n}`])
    expect(text.includes('marketing.css')).toBe(theme === 'marketing')
    expect(headers['content-language']).toBe(lang)
    for (const [, nonce] of text.matchAll(/nonce="(.+?)"/g)) {
      expect(headers['content-security-policy']).toContain(nonce)
    }
  })
  await Promise.all(pages)
  expect(waiting).toHaveLength(REQUESTS)
})

test('a form, its errors and the page after it stay in Ukrainian', async () => {
  const client = site.visitor()
  const refused = await client.submit('/uk/register', { name: '', email: 'olha@example.com', password })
  expect((await client.get(refused.headers.location!)).text).toContain('Це поле обов’язкове.')
  const done = await client.submit('/uk/register', { name: 'Ольга', email: 'olha@example.com', password })
  expect((await client.get(done.headers.location!)).text).toContain('Вітаємо, Ольга')
})

test('a prefix does not open a guarded page, and error pages are translated', async () => {
  const client = site.visitor()
  expect((await client.get('/uk/dashboard')).headers.location).toMatch(/\/login$/)
  expect((await client.get('/uk/api/me')).status).toBe(401)
  expect(await client.get('/uk/nowhere')).toMatchObject({
    status: 404,
    text: expect.stringContaining('Сторінку не знайдено'),
  })
})

test('the health check does not depend on the language', async () => {
  const { headers } = await site.visitor({ 'accept-language': 'uk' }).get('/api/health')
  expect([headers.vary, headers['content-language']]).toEqual([undefined, undefined])
})

test('a refusal with a number in it is translated', async () => {
  const { status, text } = await site
    .visitor()
    .post('/uk/login', { form: { email: 'x'.repeat(1024 * 1024) } })
  expect([status, text]).toEqual([
    413,
    expect.stringContaining('Тіло запиту перевищує межу в байтах: 1048576.'),
  ])
})

test('a mailed link opens in the language of its mail, in any browser', async () => {
  const email = 'iryna@example.com'
  await site.visitor().submit('/uk/register', { name: 'Ірина', email, password })
  await site.visitor().submit('/forgot-password', { email })
  await site.app.queue.drain()
  const kept = await site.app.mail.outbox.list()
  const links = await Promise.all(kept.map(async ({ id }) => (await site.app.mail.outbox.read(id))!.links))
  const { pathname, search } = new URL(links.flat().find((link) => link.includes('reset-password?'))!)
  const { text } = await site.visitor({ 'accept-language': 'en' }).get(pathname + search)
  expect(text).toContain('Вибрати новий пароль')
  expect(text).toContain('type="password"')
})

test('a file that cannot be read is refused in Ukrainian', async () => {
  site.app.router.route('GET /import', () => readCsv(Buffer.from('a,b\n1,"x\n2,3')))
  const { status, text } = await site.visitor().get('/uk/import')
  expect([status, text]).toEqual([422, expect.stringContaining('у рядку 2')])
})
