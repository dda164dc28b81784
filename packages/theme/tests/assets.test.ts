import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import type { Assets } from '@atomicjs/theme'
import fc from 'fast-check'
import { logLines } from '../../../tests/support/app.ts'
import { inRequest, page, serveThemes } from './support.ts'

const A = 'themes/default/assets'
const FILES = { [`${A}/a.css`]: 'a{}', [`${A}/a.js`]: 'run()' }
const ids = (html: string) => [...html.matchAll(/ id="(.+?)"/g)].map((match) => match[1])

async function print(enqueue: (assets: Assets) => unknown) {
  const { result } = await inRequest(FILES, ({ theme: { assets } }) => {
    enqueue(assets)
    return { header: assets.header(), footer: assets.footer() }
  })
  return result
}

test('dependencies come first and once, and a registered handle only if it is needed', async () => {
  const { header } = await print((assets) =>
    assets
      .enqueueStyle('page', '/p.css', { deps: ['base', 'grid'] })
      .enqueueStyle('page')
      .registerStyle('grid', '/g.css', { deps: ['base'] })
      .registerStyle('base', '/b.css')
      .registerStyle('unused', '/u.css'),
  )
  expect(ids(header)).toEqual(['base-css', 'grid-css', 'page-css'])
})

test('any graph without a cycle is printed in an order that respects it', async () => {
  const graphs = fc.array(fc.record({ deps: fc.array(fc.nat(), { maxLength: 3 }), footer: fc.boolean() }))
  await inRequest({}, ({ theme }) =>
    fc.assert(
      fc.property(graphs, (nodes) => {
        const { assets } = theme.instance('default')
        const depsOf = (n: number) => (n === 0 ? [] : nodes[n]!.deps.map((dep) => `s${dep % n}`))
        for (const [n, { footer }] of [...nodes.entries()].reverse()) {
          assets.enqueueScript(`s${n}`, '/s.js', { deps: depsOf(n), footer })
        }
        const order = ids(assets.header() + assets.footer())
        expect(order).toHaveLength(nodes.length)
        for (const n of nodes.keys()) {
          for (const dep of depsOf(n))
            expect(order.indexOf(`${dep}-js`)).toBeLessThan(order.indexOf(`s${n}-js`))
        }
      }),
      { seed: 1, numRuns: 60 },
    ),
  )
})

test('a footer script moves to the head when a script there depends on it', async () => {
  const { header, footer } = await print((assets) =>
    assets
      .enqueueScript('late', '/l.js', { footer: true })
      .enqueueScript('lib', '/lib.js', { footer: true })
      .enqueueScript('early', '/e.js', { deps: ['lib'] }),
  )
  expect([ids(header), ids(footer)]).toEqual([['lib-js', 'early-js'], ['late-js']])
})

test('what is enqueued after the head is printed in the footer', async () => {
  const { text } = await page(
    `<%~ assets.header() %>|<% assets.enqueueStyle('late', '/l.css') %><%~ assets.footer() %>`,
  )
  expect(text).toMatch(/^\|<link .*late-css/)
})

test('a second render in one request prints the tags again', async () => {
  const { result } = await inRequest(
    { 'themes/default/p.atom.eta': '<%~ assets.header() %>' },
    ({ theme }) => {
      theme.assets.enqueueStyle('a', '/a.css')
      return [theme.render('p'), theme.render('p')].map(ids)
    },
  )
  expect(result).toEqual([['a-css'], ['a-css']])
})

test('a page put together from partials in a controller prints each tag once', async () => {
  const files = {
    'themes/default/partials/head.atom.eta': '<%~ assets.header() %>',
    'themes/default/partials/footer.atom.eta': '<%~ assets.footer() %>',
  }
  const { result } = await inRequest(files, ({ theme }) => {
    theme.assets.enqueueStyle('a', '/a.css')
    return theme.getHead() + theme.getFooter()
  })
  expect(ids(result)).toEqual(['a-css'])
})

test('a handle can be replaced or dequeued', async () => {
  const { header } = await print((assets) =>
    assets
      .enqueueStyle('a', '/old.css')
      .enqueueStyle('b', '/b.css')
      .enqueueStyle('a', '/new.css')
      .dequeueStyle('b'),
  )
  expect(header).toBe('<link rel="stylesheet" href="/new.css" id="a-css">\n')
})

test.each<[string, (assets: Assets) => unknown]>([
  [
    'These scripts depend on each other: a -> b -> a',
    (assets) => assets.enqueueScript('a', '/a', { deps: ['b'] }).registerScript('b', '/b', { deps: ['a'] }),
  ],
  [
    'The style "a" depends on "b", which is not registered',
    (assets) => assets.enqueueStyle('a', '/a', { deps: ['b'] }),
  ],
  ['The script "x" is not registered', (assets) => assets.enqueueScript('x')],
  ['The script "x" is not registered', (assets) => assets.addInlineScript('x', '')],
  ['No asset "typo.css"', (assets) => assets.enqueueStyle('a', 'typo.css')],
  ['No asset "../theme.json"', (assets) => assets.enqueueStyle('a', '../theme.json')],
  ['can be inlined', (assets) => assets.enqueueStyle('a', '../theme.json', { inline: true })],
  ['cannot name an attribute', (assets) => assets.enqueueStyle('a', '/a', { attributes: { 'x onload': 1 } })],
])('is a clear error: %s', async (message, enqueue) => {
  await expect(print(enqueue)).rejects.toThrow(message)
})

test('in production a missing asset is logged, and the page is still sent', async () => {
  const { app, result } = await inRequest({}, (req) => req.theme.asset('gone.png'), { APP_ENV: 'production' })
  expect(result).toBe('/themes/default/assets/gone.png')
  expect(JSON.stringify(logLines(app))).toContain('gone.png')
})

test('attributes are escaped, and only foreign files and inline code take the nonce', async () => {
  const { header } = await print((assets) =>
    assets
      .enqueueStyle('p', '/p.css', { media: 'print' })
      .addInlineStyle('p', 'a::after{content:"</style>"}')
      .enqueueScript('m', '/m.js', { module: true, attributes: { 'data-x': '"><', hidden: true, no: false } })
      .enqueueScript('cdn', 'https://example.com/x.js', { strategy: 'async' })
      .enqueueScript('i', 'a.js', { inline: true }),
  )
  expect(header.replace(/nonce="[^"]{24}"/g, 'NONCE').split('\n')).toEqual([
    '<link rel="stylesheet" href="/p.css" media="print" id="p-css">',
    '<style media="print" NONCE>a::after{content:"<\\/style>"}</style>',
    '<script src="/m.js" id="m-js" type="module" data-x="&quot;&gt;&lt;" hidden></script>',
    '<script src="https://example.com/x.js" async NONCE id="cdn-js"></script>',
    '<script NONCE id="i-js">run()</script>',
    '',
  ])
})

test('a script is deferred only when all that needs it waits too', async () => {
  const { header } = await print((assets) =>
    assets
      .enqueueScript('a', '/a', { strategy: 'defer' })
      .enqueueScript('b', '/b', { strategy: 'async', deps: ['a'] })
      .enqueueScript('needed', '/n', { strategy: 'defer' })
      .enqueueScript('blocking', '/x', { deps: ['needed'] })
      .enqueueScript('followed', '/f', { strategy: 'defer' })
      .addInlineScript('followed', 'go()'),
  )
  expect([...header.matchAll(/ (defer|async) id="(\w+)/g)].map((match) => match.slice(1).join(' '))).toEqual([
    'defer a',
    'defer b',
  ])
})

test('data for a script comes back as it was, and cannot end the script', async () => {
  const pieces = fc.constantFrom(
    '</script>',
    '</SCRIPT ',
    '<!--',
    '<script>',
    '\u2028',
    '"',
    '\\',
    '&amp;',
    'é',
  )
  await inRequest({}, ({ theme }) =>
    fc.assert(
      fc.property(fc.string({ unit: pieces }), (text) => {
        const { assets } = theme.instance('default')
        assets.registerScript('a').enqueueScript('a').localizeScript('a', 'data', { text })
        assets.addInlineScript('a', `window.code = ${JSON.stringify(text)}`, 'before')
        const code = /^<script [^>]+>(.*)<\/script>\n$/s.exec(assets.header())![1]!
        expect(code).not.toMatch(/<\/?script|<!--/i)
        const window = {}
        runInNewContext(code, { window })
        expect(window).toEqual({ data: { text }, code: text })
      }),
      { seed: 2, numRuns: 60 },
    ),
  )
})

test('a plugin enqueues for every theme, and switching drops what the last theme enqueued', async () => {
  const files = {
    'themes/default/functions.atom.js': `export default (theme) => theme.assets.enqueueStyle('default', '/d.css')`,
    'themes/other/theme.json': '{}',
  }
  const { client } = await serveThemes(files, ({ hooks, router }) => {
    hooks.addAction('theme_booted', (theme) => theme.assets.enqueueStyle('plugin', '/p.css'))
    router.route('GET /', ({ theme }, res) =>
      res.json([theme.assets.header(), theme.instance('other').assets.header()].map(ids)),
    )
  })
  expect((await client.get('/')).json).toEqual([['default-css', 'plugin-css'], ['plugin-css']])
})

describe('serving', () => {
  const serve = (files = {}) =>
    serveThemes({ ...FILES, ...files }, ({ router }) =>
      router.route('GET /url', (req, res) => res.send(req.theme.asset(req.query.f as string))),
    )

  test('the URL follows the content, and only the current one is cached for a year', async () => {
    const { app, client } = await serve()
    const url = (await client.get('/url?f=a.css')).text
    expect(await client.get(url)).toMatchObject({
      text: 'a{}',
      headers: {
        'cache-control': 'public, max-age=31536000, immutable',
        'content-type': 'text/css; charset=utf-8',
      },
    })
    writeFileSync(join(app.paths.root, A, 'a.css'), 'b{}')
    expect((await client.get('/url?f=a.css')).text).not.toBe(url)
    for (const stale of [url, '/themes/default/assets/a.css']) {
      expect((await client.get(stale)).headers['cache-control']).toBe('no-cache')
    }
  })

  test('names are encoded, and a fragment is kept', async () => {
    const { client } = await serve({ [`${A}/my icons/é.svg`]: '<svg/>' })
    const url = (await client.get(`/url?f=${encodeURIComponent('my icons/é.svg#star')}`)).text
    expect(url).toMatch(/^\/themes\/default\/assets\/my%20icons\/%C3%A9.svg\?v=\w{12}#star$/)
    expect((await client.get(url.split('#')[0]!)).headers['cache-control']).toContain('immutable')
  })

  test('nothing but assets/ is served', async () => {
    const { app, client } = await serve({
      'themes/default/functions.atom.js': '',
      'themes/default/layout/a.atom.eta': 'x',
      [`${A}/.env`]: 'x',
    })
    symlinkSync(join(app.paths.root, 'themes/default/theme.json'), join(app.paths.root, A, 'link.json'))
    const paths = [
      'theme.json',
      'functions.atom.js',
      'layout/a.atom.eta',
      'assets/',
      'assets/.env',
      'assets/link.json',
    ]
    for (const path of [
      ...paths,
      'assets/../theme.json',
      'assets/%2e%2e/theme.json',
      'assets/..%2ftheme.json',
    ]) {
      expect([400, 404]).toContain((await client.get(`/themes/default/${path}`)).status)
    }
  })
})
