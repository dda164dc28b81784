import { jest } from '@jest/globals'
import express from 'express'
import { serveApp } from '../../../tests/support/app.ts'
import { rewriteLinks } from '../src/http/html-links.ts'

const env = { DOMAIN: 'https://example.com/shop/' }
const where = (req, res) => res.json([req.url, req.originalUrl])

test('a request reaches its route whether or not the proxy has taken the path off', async () => {
  const { client } = await serveApp(
    ({ router }) => ['/', '/cart', '/shopping'].map((path) => router.route(`GET ${path}`, where)),
    { env },
  )
  const expected = {
    '/shop': '/',
    '/shop?a=1': '/?a=1',
    '/shop/cart': '/cart',
    '/cart': '/cart',
    '/shopping': '/shopping',
  }
  for (const [sent, seen] of Object.entries(expected))
    expect((await client.get(sent)).json).toEqual([seen, seen])
})

test.each([
  ['/login', '/shop/login'],
  ['/', '/shop/'],
  ['/shop/login', '/shop/login'],
  ['next', 'next'],
  ['//other.example/a', '//other.example/a'],
  ['https://example.com/blog', 'https://example.com/blog'],
])('a redirect to %s leads to %s', async (target, location) => {
  const { client } = await serveApp(
    ({ router }) => {
      router.route('GET /a', (_req, res) => res.redirect(target))
      router.use('/b', (_req, res) => res.writeHead(302, { location: target }).end())
    },
    { env },
  )
  for (const path of ['/shop/a', '/b']) expect((await client.get(path)).headers.location).toBe(location)
})

test('links get the path in HTML, and in nothing else', async () => {
  const html = '<a href="/cart">é</a>'
  const { client } = await serveApp(
    ({ router }) => {
      router.route('GET /page', (_req, res) => res.send(html))
      router.route('GET /text', (_req, res) => res.type('text').send(html))
      router.route('GET /json', (_req, res) => res.json("<a href='/cart'>"))
      router.use(
        '/old',
        express().get('/', (_req, res) => res.send(html)),
      )
    },
    { env },
  )
  for (const path of ['/page', '/old'])
    expect((await client.get(path)).text).toBe('<a href="/shop/cart">é</a>')
  expect([(await client.get('/text')).text, (await client.get('/json')).json]).toEqual([
    html,
    "<a href='/cart'>",
  ])
})

test.each([
  `<A HREF = '@/a' title="href=/b >">href="/c"</A>`,
  '<form action=@/a><button disabled formaction="@/b" hx-post="@/c">',
  '<img src="@/a" srcset="@/b 1x, @/c 2x,@/d 3x" alt="/e">',
  '<meta http-equiv="refresh" content="5; url=@/a"><meta content="/b">',
  '<script src="@/a">x = `<a href="/b">`</script><textarea><a href="/c"></textarea><!-- <a href="/d"> --><a href="@/e">',
  '<input value="/a" data-href="/b"> 1 < 2 <a href="@/c"',
])('only the addresses of %s are rewritten', (marked) => {
  expect(rewriteLinks(marked.replaceAll('@', ''), (url) => `@${url}`)).toBe(marked)
})

test('a signed link is valid, whether it was made absolute before or after signing', async () => {
  const { app, client } = await serveApp(({ router }) => router.route('GET /file', where, ['signed']), {
    env,
  })
  const sign = (url) => app.crypto.signUrl(url, { expiresIn: 60 })
  for (const link of [sign(`${app.url}/file`), app.url + sign('/file')])
    expect((await client.get(link.replace('https://example.com', ''))).status).toBe(200)
})

describe('where a route of the site starts with the path too', () => {
  const serve = (PROXY_STRIPS_PATH?: string) =>
    serveApp(undefined, {
      env: { ...env, PROXY_STRIPS_PATH },
      files: {
        'routes/web.ts':
          "export default (router) => router.route('GET /shop', (req, res) => res.redirect('/shop'))",
      },
    })

  test.each([
    ['true', '/shop'],
    ['false', '/shop/shop'],
  ])('PROXY_STRIPS_PATH=%s settles it', async (strips, path) => {
    expect((await (await serve(strips)).client.get(path)).headers.location).toBe('/shop/shop')
  })

  test('nothing is guessed, and the boot names the setting', async () => {
    const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true)
    const { app, client } = await serve().finally(() => stderr.mockRestore())
    expect(app.bootWarnings).toEqual([expect.stringContaining('Set PROXY_STRIPS_PATH')])
    expect((await client.get('/shop')).headers.location).toBe('/shop')
  })
})
