import { bootApp, serveApp } from '../../../tests/support/app.ts'

const ORIGIN = 'https://app.example.com'
const serve = (env) =>
  serveApp(
    ({ router }) =>
      router
        .forRoute('/api/*', [(_req, res) => res.status(401).end()])
        .route('GET /*', (_req, res) => res.end()),
    { env },
  )
const allowed = async (client, path, origin = ORIGIN) =>
  (await client.get(path, { headers: { origin } })).headers['access-control-allow-origin']

test('is off by default', async () => {
  expect(await allowed((await serve({})).client, '/api/x')).toBeUndefined()
})

test('allows the listed origins on the listed paths, with preflights ahead of guards', async () => {
  const { client } = await serve({ CORS_ORIGINS: ORIGIN, CORS_CREDENTIALS: 'true' })
  const headers = {
    origin: ORIGIN,
    'access-control-request-method': 'PUT',
    'access-control-request-headers': 'authorization',
  }
  expect(await client.request('OPTIONS', '/api/x', { headers })).toMatchObject({
    status: 204,
    headers: {
      'access-control-allow-origin': ORIGIN,
      'access-control-allow-credentials': 'true',
      'access-control-allow-headers': 'authorization',
    },
  })
  expect(await allowed(client, '/api/x')).toBe(ORIGIN)
  expect(await allowed(client, '/api/x', 'https://other.example.com')).toBeUndefined()
  expect([await allowed(client, '/account'), await allowed(client, '/api/../account')]).toEqual([
    undefined,
    undefined,
  ])
})

test('settings that cannot work stop the boot', async () => {
  await expect(bootApp({ env: { CORS_ORIGINS: `*, ${ORIGIN}/`, CORS_CREDENTIALS: 'true' } })).rejects.toThrow(
    /with no path[^]*must list the origins/,
  )
})
