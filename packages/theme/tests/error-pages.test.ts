import { fileURLToPath } from 'node:url'
import { STATUS_CODES } from 'node:http'
import { HttpError } from '@atomicjs/errors'
import { ErrorController } from '@atomicjs/theme'
import errorRoutes from '../../../routes/web.error.ts'
import { logLines } from '../../../tests/support/app.ts'
import { serveThemes } from './support.ts'

const CODES = [400, 401, 403, 404, 405, 408, 413, 422, 429, 500, 502, 503]
const SHIPPED = { ENQ_UI_FIX: fileURLToPath(new URL('../../../themes', import.meta.url)) }

function serve(env: Record<string, string> = SHIPPED, files = {}, routes = true) {
  return serveThemes(
    files,
    (app) => {
      if (routes) errorRoutes(app.router, app)
      app.router.route('GET /fail/@code', (req) => {
        const headers = req.query.wait ? { 'Retry-After': 7 } : {}
        throw new HttpError(Number(req.params.code), req.query.text as string, { headers })
      })
      app.router.route('GET /crash', (req) => {
        req.hive.set('PAGE.description', 'of the failed page')
        throw new Error('inner <b>detail</b>') // the marked line
      })
    },
    { env },
  )
}

test('each status has a page of its own, whether thrown or opened', async () => {
  const { app, client } = await serve()
  const headings = new Set()
  for (const code of CODES) {
    for (const path of [`/fail/${code}`, `/error/${code}`]) {
      const { status, text, headers } = await client.get(path)
      expect([status, headers['cache-control'], headers['x-robots-tag']]).toEqual([
        code,
        'no-store',
        'noindex',
      ])
      expect(text).toContain(`<title>${STATUS_CODES[code]} · Atomic</title>`)
      expect(text).toMatch(/<meta name="theme-color" content="#[0-9a-f]{6}">/)
      expect(text).not.toMatch(/https?:\/\//)
      expect(headers['content-security-policy']).toContain(`'nonce-${/<style nonce="(.+?)"/.exec(text)![1]}'`)
      headings.add(/<h1>(.+)<\/h1>/.exec(text)![1])
    }
  }
  expect(headings.size).toBe(CODES.length)
  expect(JSON.stringify(logLines(app))).not.toContain('failed to render')
})

test('headers that the error brought win over the defaults', async () => {
  const { client } = await serve()
  expect((await client.get('/fail/429?wait=1')).headers['retry-after']).toBe('7')
  expect((await client.get('/error/503')).headers['retry-after']).toBe('60')
  expect((await client.get('/error/405')).headers.allow).toBe('GET, HEAD')
  expect((await client.get('/error/408', { headers: { connection: 'keep-alive' } })).headers.connection).toBe(
    'close',
  )
})

test('the message of a 4xx is shown as text, and that of a 5xx is not', async () => {
  const { client } = await serve()
  expect((await client.get('/fail/403?text=Owners+<i>only')).text).toContain('Owners &lt;i&gt;only')
  expect((await client.get('/fail/503?text=redis+is+down')).text).not.toContain('redis')
})

test('outside debug a 500 shows only a reference to the log', async () => {
  const { text, headers } = await (await serve()).client.get('/crash')
  expect(text).toContain(`<code>${headers['x-request-id'] as string}</code>`)
  expect(text).not.toMatch(/inner|detail|error-pages\.test|marked line|failed page|>>>/)
})

test('in debug a 500 shows the text and the source, with the line marked', async () => {
  const { client } = await serve({ ...SHIPPED, DEBUG_MODE: 'true' })
  const { text } = await client.get('/crash')
  expect(text).toContain('<h1>inner &lt;b&gt;detail&lt;/b&gt;</h1>')
  expect(text).toMatch(/<mark><i>&gt;&gt;&gt; +\d+<\/i>.*the marked line<\/mark>/)
  expect((await client.get('/error/500')).text).toContain('No trace available')
})

test("in debug the framework's frames are listed without their source", async () => {
  const { client } = await serve({ ...SHIPPED, DEBUG_MODE: 'true' })
  const { text } = await client.get('/crash')
  expect(text).toContain('run-handlers')
  expect(text.match(/<mark>/g)).toHaveLength(1)
})

test('a 500 is themed even with no error routes', async () => {
  const { client } = await serve(SHIPPED, {}, false)
  expect((await client.get('/crash')).text).toContain('Something went wrong')
  expect((await client.get('/nowhere')).text).toContain('<h1>404 Not Found</h1>')
})

test.each([
  ['is missing', {}],
  ['has a broken layout', { 'themes/ErrorPages/layout/500.atom.eta': '<%= nope %>' }],
  [
    'throws as it boots',
    { 'themes/ErrorPages/functions.atom.js': 'export default () => { throw new Error("x") }' },
  ],
])('the inline page is sent when the theme %s', async (_, files) => {
  const { app, client } = await serve({}, files)
  const { status, text } = await client.get('/crash')
  expect([status, text]).toEqual([500, expect.stringContaining('<h1>500 Internal Server Error</h1>')])
  expect(text).not.toContain('inner')
  expect((await client.get('/nowhere')).status).toBe(404)
  expect(JSON.stringify(logLines(app))).toContain('The page for 500 failed to render')
})

test('a subclass adds a status', async () => {
  class Errors extends ErrorController {
    error410() {
      this.page(410)
    }
  }
  const { app, client } = await serve({}, { 'themes/ErrorPages/layout/410.atom.eta': 'gone <%= code %>' })
  app.router.route('GET /error/410', [Errors, 'error410'])
  expect(await client.get('/fail/410')).toMatchObject({ status: 410, text: 'gone 410' })
})
