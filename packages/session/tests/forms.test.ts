import { z } from '@atomicjs/core'
import { localPath } from '@atomicjs/session'
import fc from 'fast-check'
import { serveSite } from './site.ts'

async function serve(env = {}) {
  const site = await serveSite(env, ({ router, hooks }) => {
    const globals: any = hooks.applyFilters('view_globals', {})
    const body = z.object({ email: z.email('Enter an address.') })
    router.route('GET /form', (req, res) => res.send(globals.csrfField(req)()))
    router.route('GET /shown', (req, res) =>
      res.json({
        errors: globals.errors(req),
        email: globals.old(req)('email', 'none'),
        flash: globals.flash(req),
      }),
    )
    for (const path of ['/form', '/action'])
      router.route(`POST ${path}`, (_req, res) => res.send('ok'), { body })
    router.route('POST /hook', (_req, res) => res.send('ok'), { body, csrf: false })
  })
  const post = async (path, headers = {}) =>
    site.client.post(path, { form: { _csrf: await site.run((s) => s.csrfToken()) }, headers })
  return { ...site, post }
}

test('a refused form goes back to its page with errors and input, once', async () => {
  const { client } = await serve()
  const { status, headers } = await client.submit('/form?step=2', { email: '<nope>' }, '/action')
  expect([status, headers.location]).toEqual([303, '/form?step=2'])
  expect((await client.get('/shown')).json).toEqual({
    errors: { email: ['Enter an address.'] },
    email: '<nope>',
    flash: {},
  })
  expect((await client.get('/shown')).json).toEqual({ errors: {}, email: 'none', flash: {} })
})

test('secrets are never stored', async () => {
  const { app, client, run } = await serve({ SESSION_DRIVER: 'database', SESSION_NEVER_FLASH: 'iban' })
  const secrets = [
    'password',
    'password_confirmation',
    'currentPassword',
    'user[pass]',
    'code',
    'recovery_code',
    'api_key',
    'token',
    'iban',
  ]
  const kept = { postal_code: '1', shipping: '2', 'address[city]': '3' }
  await client.submit('/form', { ...Object.fromEntries(secrets.map((name) => [name, 'hunter2'])), ...kept })
  expect(JSON.stringify(await app.db('sessions'))).not.toMatch(/hunter2|_csrf/)
  expect(await run((s) => [s.old('postal_code'), s.old('shipping'), s.old('address.city')])).toEqual([
    '1',
    '2',
    '3',
  ])
})

test('a field too large to keep does not take the others with it', async () => {
  const { client, run } = await serve()
  expect((await client.submit('/form', { essay: 'x'.repeat(500_000), email: 'nope' })).status).toBe(303)
  expect(await run((s) => [s.old('essay'), s.old('email')])).toEqual(['', 'nope'])
})

test('never goes back to another site', async () => {
  const { post, url } = await serve()
  for (const referer of ['https://elsewhere.example/form', `${url}//elsewhere.example`, 'nonsense', '']) {
    expect((await post('/form', { referer })).headers.location).toBe('/form')
    expect((await post('/action', { referer })).status).toBe(422)
  }
})

test('JSON clients and webhooks get the 422', async () => {
  const { post, url } = await serve()
  const referer = `${url}/form`
  expect((await post('/form', { referer, accept: 'application/json' })).json.error.fields).toHaveProperty(
    'email',
  )
  expect((await post('/hook', { referer })).status).toBe(422)
})

test('localPath accepts nothing that a browser would take off the site', () => {
  const piece = fc.constantFrom('/', '\\', '\t', '\n', ' ', '.', '@', ':', '?', 'evil.example', 'https:')
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const path = localPath(pieces.join(''))
      return path === undefined || new URL(path, 'https://own.example').host === 'own.example'
    }),
    { seed: 1, numRuns: 3000 },
  )
  expect([localPath('/a/b?c=//d'), localPath(['/a'])]).toEqual(['/a/b?c=//d', undefined])
})
