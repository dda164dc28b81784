import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Plugin, type App } from '@atomicjs/core'
import { ThemePlugin } from '@atomicjs/theme'
import { makeFolder } from '../../../tests/support/folder.ts'
import { asFiles, serveI18n } from './support.ts'

function serve(source: string, files = {}, env = {}, plugins: Plugin[] = []) {
  const setUp = ({ router }: App) => {
    router.route('GET /about', () => {}, { name: 'about' })
    router.route('GET|POST /*', (req, res) => {
      req.t('early')
      if (req.query.theme) req.theme.instance(req.query.theme as string)
      res.status(Number(req.query.status ?? 200)).render('p', { name: '<b>' })
    })
  }
  return serveI18n(setUp, {
    files: { 'themes/default/theme.json': {}, 'themes/default/p.atom.eta': source, ...files },
    env: { DOMAIN: 'https://example.com', I18N_LANGUAGES: 'en,uk,ar', ...env },
    plugins: [ThemePlugin, ...plugins],
  })
}

const plugin = (name: string, catalogue: object, enabled = true) =>
  new (class extends Plugin {
    name = name
    override enabled = enabled
    override root = makeFolder(asFiles({ 'locales/uk.json': catalogue }))
  })()

test('templates get the language, its direction, escaped text and localized links', async () => {
  const source = `<%= lang %> <%= dir %> <%= t('Hi {name}', { name }) %> <%= url('/a') %> <%= route('about') %> <%= i18n.number(1.5) %>`
  const { client } = await serve(source, { 'locales/uk.json': { 'Hi {name}': 'Привіт, {name}' } })
  expect((await client.get('/uk/p')).text).toBe('uk ltr Привіт, &lt;b&gt; /uk/a /uk/about 1,5')
  expect((await client.get('/ar/p')).text).toMatch(/^ar rtl Hi /)
})

test.each(['development', 'production'])(
  'in %s: application, theme, parent, plugins, framework',
  async (APP_ENV) => {
    const keys = ['a', 'b', 'c', 'd', 'Not Found', 'Forbidden', 'e']
    const says = (who: string, count: number) =>
      Object.fromEntries(keys.slice(0, count).map((key) => [key, who]))
    const files = {
      'locales/uk.json': says('app', 1),
      'themes/child/theme.json': { parent: 'default' },
      'themes/child/locales/uk.json': says('child', 2),
      'themes/default/locales/uk.json': says('parent', 3),
    }
    const plugins = [
      plugin('First', says('first', 5)),
      plugin('Last', says('last', 4)),
      plugin('Off', says('off', 7), false),
    ]
    const { client } = await serve(
      `<%= ${JSON.stringify(keys)}.map((key) => t(key)) %>`,
      files,
      { APP_ENV },
      plugins,
    )
    expect((await client.get('/uk/p?theme=child')).text).toBe(
      'app,child,parent,last,first,Доступ заборонено,e',
    )
    expect((await client.get('/uk/p')).text).toMatch(/^app,parent,parent,/)
  },
)

test.each([
  ['development', 'new'],
  ['production', 'old'],
])('in %s an edited catalogue reads as %s', async (APP_ENV, expected) => {
  const { app, client } = await serve(`<%= t('a') %>`, { 'locales/uk.json': { a: 'old' } }, { APP_ENV })
  await client.get('/uk/p')
  writeFileSync(join(app.paths.root, 'locales/uk.json'), '{"a":"new"}')
  expect((await client.get('/uk/p')).text).toBe(expected)
})

test('a render with no request speaks the language it is given, with absolute links', async () => {
  const files = { 'themes/default/locales/uk.json': { Hi: 'Привіт' } }
  const { app } = await serve(`<%= lang %> <%= t('Hi') %> <%= route('about') %>`, files)
  expect(app.themes.render('p', {}, { lang: 'uk' })).toBe('uk Привіт https://example.com/uk/about')
  expect(app.themes.render('p', {}, { lang: 'gone' })).toBe('en Hi https://example.com/about')
  expect(app.i18n.in('uk').t('Hi')).toBe('Привіт')
})

describe('hreflang', () => {
  const links = (html: string) =>
    [...html.matchAll(/hreflang="(.+?)" href="(.+?)"/g)].map((match) => `${match[1]} ${match[2]}`)

  test('names the same addresses from every version of a page', async () => {
    const { client } = await serve('<%~ head.render() %>')
    for (const path of ['/p', '/uk/p?utm=1', '/p?lang=ar']) {
      expect(links((await client.get(path, { headers: { host: 'other.test' } })).text)).toEqual([
        'en https://example.com/en/p',
        'uk https://example.com/uk/p',
        'ar https://example.com/ar/p',
        'x-default https://example.com/p',
      ])
    }
  })

  test('follows a canonical address, and is left off errors and answers to forms', async () => {
    const { client } = await serve(`<%~ head.canonical(url('/list?page=2')).render() %>`)
    expect(links((await client.get('/uk/p')).text)[0]).toBe('en https://example.com/en/list?page=2')
    expect(links((await client.get('/p?status=404')).text + (await client.post('/p')).text)).toEqual([])
  })
})

test('the switcher links to this page in each language, and never to another host', async () => {
  const source = `<%~ include('i18n/switcher') %>`
  const { text } = await (await serve(source)).client.get('/uk/p?q=%22&lang=ar')
  expect(text).toContain('<a href="/en/p?q=%22" lang="en" hreflang="en" dir="ltr">English</a>')
  expect(text).toContain(
    '<a href="/uk/p?q=%22" lang="uk" hreflang="uk" dir="ltr" aria-current="true">Українська</a>',
  )
  const inQuery = await serve(source, {}, { I18N_PREFIX: 'false' })
  expect((await inQuery.client.get('//other.test/a')).text).toContain('href="/other.test/a?lang=uk"')
  expect((await (await serve(source, {}, { I18N_LANGUAGES: 'en' })).client.get('/p')).text).toBe('')
})
