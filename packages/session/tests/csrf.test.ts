import express from 'express'
import { serveSite } from './site.ts'

const done = (_req, res) => res.send('done')
const MULTIPART = { headers: { 'content-type': 'multipart/form-data; boundary=x' }, body: '--x--' }

async function serve(env = {}, setUp = (_app): unknown => undefined) {
  const site = await serveSite(env, (app) => {
    app.router.route('POST|PUT|PATCH|DELETE /write', done)
    app.router.route('POST /api/write', done)
    app.router.route('GET /page', done)
    return setUp(app)
  })
  const token = async (client = site.client) => (await client.get('/api/csrf')).json.token
  const status = async (path, options = {}, client = site.client) => (await client.post(path, options)).status
  return { ...site, token, status }
}

test.each(['POST', 'PUT', 'PATCH', 'DELETE'])(
  '%s needs the token, in the field or the header',
  async (method) => {
    const { client, token } = await serve()
    const _csrf = await token()
    const status = async (options) => (await client.request(method, '/write', options)).status
    expect(await status({})).toBe(403)
    expect(await status({ json: {} })).toBe(403)
    expect(await status({ form: { _csrf } })).toBe(200)
    expect(await status({ json: { _csrf } })).toBe(200)
    expect(await status({ headers: { 'x-csrf-token': _csrf } })).toBe(200)
  },
)

test('/api/ is protected too, and answers in JSON', async () => {
  const { client, token } = await serve()
  await token()
  expect((await client.post('/api/write', { json: {} })).json.error).toMatchObject({ code: 403 })
})

test('the refusal says what to do', async () => {
  const { client } = await serve({ DEBUG_MODE: 'true' })
  const text = async (form) =>
    (await client.post('/write', { form, headers: { accept: 'application/json', origin: 'null' } })).json
      .error.text
  expect(await text({})).toContain('Send it in the _csrf field or the X-CSRF-Token header')
  expect(await text({ _csrf: 'stale' })).toContain('reload it and try again')
})

test("tokens all differ and all work, but not another visitor's or a malformed one", async () => {
  const { token, status, browser } = await serve()
  const tokens = [await token(), await token()]
  expect(tokens[0]).not.toBe(tokens[1])
  for (const _csrf of tokens) expect(await status('/write', { form: { _csrf } })).toBe(200)
  const [own] = tokens
  for (const _csrf of [
    await token(browser()),
    '',
    own.slice(1),
    'é'.repeat(own.length),
    [own],
    {},
    1,
    null,
  ]) {
    expect(await status('/write', { json: { _csrf } })).toBe(403)
  }
  expect(await status(`/write?_csrf=${own}`)).toBe(403)
})

test('signing in ends the earlier tokens', async () => {
  const { token, status, run } = await serve()
  const before = await token()
  const after = await run((s) => (s.setUser('ann'), s.csrfToken()))
  expect(await status('/write', { form: { _csrf: before } })).toBe(403)
  expect(await status('/write', { form: { _csrf: after } })).toBe(200)
})

test('with no cookie, API calls pass and forms do not', async () => {
  const { status, client } = await serve()
  const origin = { origin: 'https://elsewhere.example' }
  expect(await status('/write', { json: {} })).toBe(200)
  expect(await status('/api/write', { form: {} })).toBe(200)
  expect((await client.request('DELETE', '/write')).status).toBe(200)
  expect(await status('/write', { form: {} })).toBe(403)
  expect(await status('/api/write', { form: {}, headers: origin })).toBe(403)
  expect(
    await status('/api/write', { body: '{}', headers: { ...origin, 'content-type': 'text/plain' } }),
  ).toBe(403)
})

test('only a cookie that can sign someone in makes an API call need a token', async () => {
  const { status, run, browser } = await serve({}, (app) => app.csrf.credentialCookies('jwt'))
  const call = (cookie) => status('/api/write', { json: {}, headers: { cookie } }, browser())
  const ended = `atomic_session=${'a'.repeat(43)}`
  expect(await Promise.all(['_ga=GA1.1.5; lang=uk', ended, 'jwt=1', 'connect.sid=1'].map(call))).toEqual([
    200, 200, 403, 403,
  ])
  expect(await status('/write', { form: {}, headers: { cookie: '_ga=1' } })).toBe(403)
  await run((s) => s.setUser('ann'))
  expect(await status('/api/write', { json: {} })).toBe(403)
})

test.each([
  ['true', 'same-origin', 200],
  ['true', 'same-site', 403],
  ['true', 'cross-site', 403],
  ['true', 'none', 403],
  [undefined, 'same-origin', 403],
])('with CSRF_TRUST_SAME_ORIGIN=%s, a %s write with no token is a %s', async (trust, site, expected) => {
  const { status, run } = await serve({ CSRF_TRUST_SAME_ORIGIN: trust })
  await run((s) => s.setUser('ann'))
  for (const body of [{ form: {} }, { json: {} }, MULTIPART]) {
    const headers = { ...(body as typeof MULTIPART).headers, 'sec-fetch-site': site }
    expect(await status('/write', { ...body, headers })).toBe(expected)
  }
})

describe('a form with an expired token', () => {
  const form = { _csrf: 'expired', title: 'My essay', password: 'secret' }
  const kept = (s) => [s.old('title'), s.old('password'), s.flashed('error')]

  test('returns to its page with what was typed, except the password', async () => {
    const { client, url, run } = await serve()
    for (const proof of [{ origin: url }, { 'sec-fetch-site': 'same-origin' }]) {
      const response = await client.post('/write', {
        form,
        headers: { referer: `${url}/page?a=1`, ...proof },
      })
      expect([response.status, response.headers.location]).toEqual([303, '/page?a=1'])
      expect(await run(kept)).toEqual(['My essay', '', expect.stringContaining('had expired')])
    }
  })

  test('fills nothing in when it may have come from another site', async () => {
    const { status, url, run } = await serve()
    for (const from of [
      {},
      { origin: 'null' },
      { origin: 'https://elsewhere.example' },
      { origin: url, 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      expect(await status('/write', { form, headers: { referer: `${url}/page`, ...from } })).toBe(403)
    }
    expect(await run(kept)).toEqual(['', '', null])
  })
})

test('a bearer request needs no token, and gets nothing from its cookie', async () => {
  const { status, run, client } = await serve()
  const headers = { authorization: 'Bearer abc' }
  await run((s) => s.setUser('ann'))
  expect(await status('/write', { headers })).toBe(200)
  expect(await run((s) => (s.set('a', 1), s.userId), client, headers)).toBeNull()
  expect(await run((s) => [s.userId, s.all()])).toEqual(['ann', {}])
  expect(await status('/write', { headers: { authorization: 'Basic abc' } })).toBe(403)
})

test('webhooks opt out by route option, setting or app.csrf.except', async () => {
  const { status } = await serve({ CSRF_EXCEPT: '/hooks/*' }, (app) => {
    app.router.route('POST /stripe', done, { csrf: false })
    app.router.use(express.Router().post(['/hooks/a', '/hooksmith', '/exact', '/exact/more'], done))
    app.csrf.except('/exact')
  })
  const paths = ['/stripe', '/hooks/a', '/HOOKS/a/', '/exact', '/hooksmith', '/exact/more']
  expect(await Promise.all(paths.map((path) => status(path, { form: {} })))).toEqual([
    200, 200, 200, 200, 403, 403,
  ])
})

test('a pattern that cannot work stops the boot', async () => {
  await expect(serve({ CSRF_EXCEPT: 'hooks*' })).rejects.toThrow('must be /a/path or /a/prefix/*')
})

test('a write that nothing could take stays a 404 or 405', async () => {
  const { status } = await serve({}, ({ router }) => {
    router.use('/shop', express.Router().get('/list', done).use('/cart', express.Router().post('/:id', done)))
    router.use('/anything', done)
    router.use('/inner', express().post('/x', done))
  })
  const paths = [
    '/nowhere',
    '/page',
    '/shop/list',
    '/shop/none',
    '/shop/cart/1',
    '/SHOP/cart/1/',
    '/anything/x',
    '/inner/x',
  ]
  expect(await Promise.all(paths.map((path) => status(path, { form: {} })))).toEqual([
    404, 405, 404, 404, 403, 403, 403, 403,
  ])
})

test('multipart is refused without the header, unless its reader has taken over the check', async () => {
  const { status, token } = await serve({}, (app) => {
    app.csrf.defer((req) => req.path === '/upload')
    app.router.route('POST /upload', (req, res) => (app.csrf.verify(req, req.query.field), done(req, res)))
  })
  const valid = await token()
  const withHeader = { ...MULTIPART, headers: { ...MULTIPART.headers, 'x-csrf-token': valid } }
  expect(await status('/write', MULTIPART)).toBe(403)
  expect(await status('/write', withHeader)).toBe(200)
  expect(await status('/upload', MULTIPART)).toBe(403)
  expect(await status(`/upload?field=${valid}`, MULTIPART)).toBe(200)
  expect(await status('/upload', withHeader)).toBe(200)
  expect(await status(`/upload?field=${valid}`, { form: {} })).toBe(403)
})
