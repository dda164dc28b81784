import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { HttpError } from '@atomicjs/errors'
import { KEYS, logLines, serveApp } from '../../../tests/support/app.ts'

const throwing = (value) => () => {
  throw value
}

test.each([
  ['a thrown error', throwing(new Error('x'))],
  ['a thrown string', throwing('text')],
  ['a thrown undefined', throwing(undefined)],
  ['a rejection', () => Promise.reject(new Error('x'))],
  ['a rejection with nothing', () => Promise.reject(null)],
  ['next(error)', (_req, _res, next) => setImmediate(() => next(new Error('x')))],
])('%s is a logged 500', async (_, handler) => {
  const { app, client } = await serveApp((app) => app.router.route('GET /reset/@token', handler))
  const response = await client.get('/reset/abc')
  expect(response.status).toBe(500)
  expect(logLines(app)).toMatchObject([
    {
      level: 'error',
      message: expect.stringMatching(/^\[ONERROR]\[500]/),
      context: { path: '/reset/:token', requestId: response.headers['x-request-id'] },
    },
  ])
})

test('a status goes to its /error/<code> route, and never to a catch-all', async () => {
  const { client } = await serveApp(({ router }) => {
    router.route('GET /error/404', (req, res) => res.send(`page: ${req.hive.get<string>('ERROR.text')}`))
    router.route('GET /error/@any', (_req, res) => res.send('catch-all'))
    router.route('POST /@code', (req) => Promise.reject(new HttpError(Number(req.params.code), 'Gone away')))
  })
  expect(await client.post('/404')).toMatchObject({ status: 404, text: 'page: Gone away' })
  expect(await client.post('/409')).toMatchObject({
    status: 409,
    text: expect.stringContaining('<h1>409 Conflict'),
  })
})

test('the recursion guard counts for each request, and the server lives on', async () => {
  const { client } = await serveApp(({ router }) => {
    router.route('GET /error/500', () => Promise.reject(new Error('page')))
    router.route('GET /boom', throwing(new Error('first')))
  })
  for (let round = 0; round < 4; round++) {
    expect((await client.get('/boom')).text).toBe('Fatal error: too many error handler recursions')
    expect((await client.get('/api/missing')).json.error.code).toBe(404)
  }
})

test('an error in mid-response cuts the connection and is logged', async () => {
  const { app, client } = await serveApp(({ router }) =>
    router.route('GET /', async (_req, res) => {
      await new Promise((resolve) => res.write('half', resolve))
      throw new Error('late')
    }),
  )
  await expect(client.get('/')).rejects.toThrow(/aborted/)
  expect(logLines(app)[0].message).toContain('[late]')
})

test('Express error middleware comes before the central handler, once', async () => {
  const seen = []
  const { client } = await serveApp((app) => {
    app.router.route('GET /route', throwing(new HttpError(418)))
    app.express.get('/mounted', throwing(new HttpError(418)))
    app.express.use((error, req, _res, next) => (seen.push(req.path), next(error)))
    app.router.onError((error, _req, res, next) => (error.status === 418 ? res.send('teapot') : next(error)))
  })
  expect([(await client.get('/route')).text, (await client.get('/mounted')).text]).toEqual([
    'teapot',
    'teapot',
  ])
  expect((await client.get('/other')).status).toBe(404)
  expect(seen).toEqual(['/route', '/mounted', '/other'])
})

describe('dumps', () => {
  const fail = async (env) => {
    const served = await serveApp(
      ({ router }) => router.route('GET /api/x', throwing(new Error(`key ${KEYS.APP_KEY}`))),
      {
        env: { CONFIG_PAY_API_KEY: 'live-1234', CONFIG_PAY_MODE: 'live', ...env },
      },
    )
    return { ...served, response: await served.client.get('/api/x') }
  }

  test('are redacted, and named in the log line', async () => {
    const { app, response } = await fail({ DEBUG_MODE: 'true' })
    const [name] = readdirSync(app.paths.dumps)
    const text = readFileSync(join(app.paths.dumps, name), 'utf8')
    expect(JSON.parse(text).hive).toMatchObject({
      DEBUG: 2,
      ERROR: { code: 500 },
      CONFIG: { pay: { api_key: '[REDACTED]', mode: 'live' } },
    })
    expect(logLines(app)[0].message).toContain(`[dump_id:${name.replace('.json', '')}]`)
    for (const key of Object.values(KEYS))
      expect(text + response.text + JSON.stringify(logLines(app))).not.toContain(key)
    expect([app.config.get('DEBUG'), app.config.has('ERROR')]).toEqual([3, false])
  })

  test('are not made outside debug', async () => {
    expect(existsSync((await fail({})).app.paths.dumps)).toBe(false)
  })
})
