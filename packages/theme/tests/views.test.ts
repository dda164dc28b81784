import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { HttpError } from '@atomicjs/errors'
import { Plugin } from '@atomicjs/core'
import { logLines } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'
import { page, serveThemes } from './support.ts'

const T = 'themes/default'

test('renders a page in its layout, with partials and blocks', async () => {
  const { text, headers } = await page(
    `<% layout('layout/base', { title: 'T' }) %><% block('aside', () => { %>A<% }) %><%~ include('partials/row', { n: 1 }) %>`,
    {
      [`${T}/layout/base.atom.eta`]: '<%= title %>|<%~ body %>|<%~ block("aside") %>|<%= who %>',
      [`${T}/partials/row.atom.eta`]: '<%= who %><%= n %>',
    },
    { who: 'Ann' },
  )
  expect(text).toBe('T|Ann1|A|Ann')
  expect(headers['content-type']).toBe('text/html; charset=utf-8')
})

test('escapes by default, and prints null and undefined as nothing', async () => {
  const data = { html: '<b a="\'">&', none: null, zero: 0 }
  const { text } = await page(
    '<%= html %>|<%~ html %>|<%= none %><%~ none %><%= it.absent %>|<%= zero %>',
    {},
    data,
  )
  expect(text).toBe('&lt;b a=&quot;&#39;&quot;&gt;&amp;|<b a="\'">&||0')
})

test('data wins over res.locals, which wins over globals', async () => {
  const { client } = await serveThemes({ [`${T}/p.atom.eta`]: '<%= a %> <%= lang %> <%= dir %>' }, (app) =>
    app.router.route('GET /', (_req, res) => {
      Object.assign(res.locals, { a: 'local', lang: 'local' })
      res.render('p', { a: 'data' })
    }),
  )
  expect((await client.get('/')).text).toBe('data local ltr')
})

test("Express's app.locals come after res.locals and before globals, in partials too", async () => {
  const files = {
    [`${T}/p.atom.eta`]: `<%= a %> <%= b %> <%= lang %> <%~ include('q') %>`,
    [`${T}/q.atom.eta`]: '<%= it.c %> <%= typeof it.settings %>',
  }
  const { client } = await serveThemes(files, (app) => {
    Object.assign(app.express.locals, { a: 'app', b: 'app', c: 'app', lang: 'app' })
    app.router.route('GET /', (_req, res) => {
      res.locals.b = 'res'
      res.render('p', { a: 'data' })
    })
  })
  expect((await client.get('/')).text).toBe('data res app app undefined')
})

test('templates see the request, the app and the helpers', async () => {
  const { text } = await page(
    `<%= req.path %> <%= app.mode %> <%= hive.get('APP_NAME') %> <%= theme.getThemeName() %> <%= t('Hi {n}', { n: 1 }) %> <%= tn('{count} cat', '{count} cats', 2) %> <%= route('page', { q: 1 }) %> <%= url('/a') %>`,
  )
  expect(text).toBe('/ http Atomic default Hi 1 2 cats /?q=1 /a')
})

test('data named layout or include does not break those functions, nor does code that starts with a bracket', async () => {
  const files = { [`${T}/x.atom.eta`]: 'x' }
  const source = `<% [1, 2].forEach((n) => { %><%= n %><% }) %><%~ include('x') %><%= it.include %>`
  expect((await page(source, files, { include: 'mine' })).text).toBe('12xmine')
})

test('an assignment to an undeclared name fails, and leaves nothing for the next request', async () => {
  expect((await page('<% leaked = req.id %>')).text).toContain('leaked is not defined')
  expect('leaked' in globalThis).toBe(false)
})

test('view_globals are computed once for each render, and only if named', async () => {
  const calls: string[] = []
  const { client } = await serveThemes({ [`${T}/p.atom.eta`]: '<%= who %><%= who %>' }, (app) => {
    app.hooks.addFilter('view_globals', (globals) => ({
      ...globals,
      who: (req) => (calls.push('who'), req.query.n),
      unused: () => calls.push('unused'),
    }))
    app.router.route('GET /', (_req, res) => res.render('p'))
  })
  expect([(await client.get('/?n=a')).text, (await client.get('/?n=b')).text]).toEqual(['aa', 'bb'])
  expect(calls).toEqual(['who', 'who'])
})

describe.each([['development'], ['production']])('a template error in %s names file and line', (APP_ENV) => {
  test.each([
    [
      'a\nb\n<%= nobody %>',
      'p.atom.eta:3: nobody is not defined. Pass it to the template, or write it.nobody',
    ],
    ['a\n<% if (x { %>\nb<% } %>', 'p.atom.eta:2: Unexpected token'],
    ['a\n<%\n  const a = 1\n  const = 2\n%>', 'p.atom.eta:4: Unexpected token'],
    ['a\n\n<%= 1', 'p.atom.eta:3: unclosed tag'],
    ['a\n<% if (1) { %>\nb', 'p.atom.eta:2: a bracket'],
    [`<%~ include('inner') %>`, 'inner.atom.eta:2: Cannot read'],
    [`\n<%~ include('absent') %>`, 'p.atom.eta:2: No template "absent.atom.eta"'],
    [`<% layout('absent') %>\n\n<%= 1 %>`, 'No template "absent.atom.eta"'],
    [`<%~ include('p') %>`, 'Does it include itself?'],
  ])('%j', async (source, message) => {
    const files = { [`${T}/inner.atom.eta`]: '\n<%= it.a.b %>' }
    expect((await page(source, files, {}, { APP_ENV })).text).toContain(message)
  })
})

test('an HttpError thrown in a template keeps its status', async () => {
  const { client } = await serveThemes({ [`${T}/p.atom.eta`]: '<% deny() %>' }, (app) =>
    app.router.route('GET /', (_req, res) =>
      res.render('p', {
        deny() {
          throw new HttpError(403)
        },
      }),
    ),
  )
  expect((await client.get('/')).status).toBe(403)
})

test.each([
  ['development', 'new'],
  ['production', 'old'],
])('in %s an edited template reads as %s', async (APP_ENV, expected) => {
  const { app, client } = await serveThemes(
    { [`${T}/p.atom.eta`]: 'old' },
    ({ router }) => router.route('GET /', (_req, res) => res.render('p')),
    { env: { APP_ENV } },
  )
  await client.get('/')
  writeFileSync(join(app.paths.root, T, 'p.atom.eta'), 'new')
  expect((await client.get('/')).text).toBe(expected)
})

test('a name cannot leave its folder or reach another kind of file', async () => {
  const files = {
    'secret.atom.eta': 'SECRET',
    [`${T}/admin.atom.eta`]: 'SECRET',
    [`${T}/pages/a.atom.eta`]: 'a',
  }
  const { app, client } = await serveThemes({ ...files, [`${T}/pages/b.txt`]: 'SECRET' }, ({ router }) =>
    router.route('GET /', (req, res) => res.render(`pages/${req.query.p as string}`)),
  )
  symlinkSync(join(app.paths.root, 'secret.atom.eta'), join(app.paths.root, T, 'pages/link.atom.eta'))
  expect((await client.get('/?p=a')).text).toBe('a')
  for (const name of ['../admin', '../../../secret', 'link', 'b.txt', 'a'.repeat(300)]) {
    const { status, text } = await client.get(`/?p=${name}`)
    expect([status, text.includes('SECRET')]).toEqual([500, false])
  }
  expect(JSON.stringify(logLines(app))).toContain('No template')
})

test('a plugin brings views, which a theme can override, unless it is disabled', async () => {
  const plugin = (name: string, enabled: boolean, files: Record<string, string>, sub = '') =>
    new (class extends Plugin {
      name = name
      override enabled = enabled
      override root = join(makeFolder(files), sub)
    })()
  const plugins = [
    plugin('Shop', true, {
      'views/shop/cart.atom.eta': `cart <%~ include('shop/row') %>`,
      'views/shop/row.atom.eta': 'plain',
    }),
    plugin('Packaged', true, { 'views/packaged.atom.eta': 'npm' }, 'dist'),
    plugin('Off', false, { 'views/off.atom.eta': 'off' }),
  ]
  const { app } = await serveThemes({ [`${T}/shop/row.atom.eta`]: 'themed' }, undefined, { plugins })
  expect([app.themes.render('shop/cart'), app.themes.render('packaged')]).toEqual(['cart themed', 'npm'])
  expect(app.themes.has('off')).toBe(false)
})

test('renders with no request: absolute links, any theme, and plain text', async () => {
  const files = {
    [`${T}/m.atom.eta`]: `<%= name %> <%= url('/a') %> <%= route('home') %> <%= asset('a.png') %>`,
    [`${T}/assets/a.png`]: 'x',
    'themes/other/m.atom.eta': `other <%= hive.get('THEME._theme') %>`,
  }
  const { app } = await serveThemes(
    files,
    ({ router }) => router.route('GET /', () => {}, { name: 'home' }),
    {
      env: { DOMAIN: 'https://example.com' },
    },
  )
  expect(app.themes.render('m', { name: 'A&B' })).toMatch(
    /^A&amp;B https:\/\/example.com\/a https:\/\/example.com\/ https:\/\/example.com\/themes\/default\/assets\/a.png\?v=/,
  )
  expect(app.themes.render('m', { name: 'A&B' }, { escape: false })).toMatch(/^A&B /)
  expect(app.themes.render('m', {}, { theme: 'other' })).toBe('other other')
  expect(app.config.get('THEME._theme')).toBeUndefined()
})

test('an Express view engine still gets the views that the theme lacks', async () => {
  const { client } = await serveThemes({ 'views/old.txt': '', [`${T}/new.atom.eta`]: 'themed' }, (app) => {
    app.express.engine('txt', (_file, data: any, done) => done(null, `engine ${data.n}`))
    app.express.set('view engine', 'txt').set('views', join(app.paths.root, 'views'))
    app.router.route('GET /@name', (req, res) => res.render(req.params.name, { n: 1 }))
  })
  expect([(await client.get('/old')).text, (await client.get('/new')).text]).toEqual(['engine 1', 'themed'])
})
