import { once } from 'node:events'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { AtomicError, ErrorHandler, HttpError, ValidationError } from '@atomicjs/errors'
import { TestClient } from '@atomicjs/testing'

const JSON_CLIENT = { accept: 'application/json' }

async function fail(
  error,
  { path = '/', headers = {}, hive = new Map(), before = (_res) => {}, ...options }: any = {},
) {
  const logged = []
  const record = (level) => (line, context) => logged.push({ level, line, context })
  const handler = new ErrorHandler({ log: { warn: record('warn'), error: record('error') }, ...options })
  const server = createServer((req, res) => {
    before(res)
    handler.handle(error, req, res, hive)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    const response = await new TestClient(`http://127.0.0.1:${(server.address() as any).port}`).get(path, {
      headers,
    })
    return { response, logged, hive }
  } finally {
    server.close()
  }
}

describe('the steps', () => {
  test('fill ERROR.*, with DEBUG lowered meanwhile, then dump, log and answer', async () => {
    let duringDump
    const { hive, logged } = await fail(new Error('Boom'), {
      debug: true,
      hive: new Map([['DEBUG', 3]]),
      dump: (seen) => ((duringDump = Object.fromEntries(seen)), { id: 'd1', path: '/dumps/d1.json' }),
    })
    expect(duringDump).toMatchObject({
      DEBUG: 2,
      'ERROR.recursion_counter': 1,
      'ERROR.code': 500,
      'ERROR.text': 'Boom',
    })
    expect(duringDump['ERROR.formatted_trace']).toMatch(/^Boom\n[^]*>>> .*new Error\('Boom'\)/)
    expect(Object.fromEntries(hive)).toMatchObject({
      DEBUG: 3,
      'ERROR.dump_id': 'd1',
      'ERROR.dump_path': '/dumps/d1.json',
    })
    expect(logged).toMatchObject([
      { level: 'error', line: '[ONERROR][500][0][500 Internal Server Error][Boom][dump_id:d1]' },
    ])
  })

  test('keep a message with placeholders translatable', async () => {
    const { hive } = await fail(new HttpError(413, 'At most {max}.', { params: { max: 3 } }))
    expect(['text', 'key', 'params'].map((part) => hive.get(`ERROR.public_${part}`))).toEqual([
      'At most 3.',
      'At most {max}.',
      { max: 3 },
    ])
  })

  test('make no dump outside debug', async () => {
    const { hive, logged } = await fail(new HttpError(404, 'No such post'), {
      dump: () => ({ id: 'd1', path: '' }),
    })
    expect(hive.get('ERROR.dump_id')).toBeUndefined()
    expect(logged).toMatchObject([{ level: 'warn', line: '[ONERROR][404][0][404 Not Found][No such post]' }])
  })

  test('still answer when the dump and the log fail', async () => {
    const broken = () => {
      throw new Error('disk full')
    }
    const { response } = await fail(new HttpError(404), { debug: true, dump: broken, log: { warn: broken } })
    expect(response.status).toBe(404)
  })

  test("let a user's text neither forge a log line nor choose a file to excerpt", async () => {
    const file = fileURLToPath(new URL('../package.json', import.meta.url))
    const error = new Error(`x\n    at forged (${file}:2:1)`, { cause: `[${file}:2]` })
    const { logged, hive } = await fail(error, { debug: true })
    expect(logged[0].line).not.toContain('\n')
    expect(hive.get('ERROR.formatted_trace')).not.toMatch(/^>>> +2 /m)
  })
})

describe('JSON', () => {
  test.each([
    ['AJAX', { headers: { 'x-requested-with': 'XMLHttpRequest' } }],
    ['an /api/ path', { path: '/api/posts' }],
    ['Accept', { headers: { accept: 'text/plain, application/json' } }],
  ])('is chosen by %s, and hides everything outside debug', async (_, request) => {
    const { response } = await fail(new Error('secret detail'), request)
    expect(response.text).toBe(
      '{"error":{"status":"500 Internal Server Error","code":500,"text":"Internal Server Error","trace":null}}',
    )
  })

  test('has the real text and the trace in debug, causes included', async () => {
    const { response } = await fail(new Error('Boom', { cause: new Error('Root') }), {
      debug: true,
      headers: JSON_CLIENT,
    })
    expect(response.json.error).toMatchObject({
      text: 'Boom',
      trace: expect.stringMatching(/>>>[^]*Caused by: Root/),
    })
  })

  test('lists the fields of a validation error', async () => {
    const error = new ValidationError([{ field: 'name', message: 'At most {max}.', params: { max: 3 } }])
    const { response } = await fail(error, { headers: JSON_CLIENT })
    expect(response.json.error).toMatchObject({ code: 422, fields: { name: ['At most 3.'] } })
  })
})

describe('pages', () => {
  test('the inline page escapes the trace in debug, and has none otherwise', async () => {
    expect((await fail(new Error('<b>'), { debug: true })).response.text).toContain('<pre>&lt;b&gt;')
    expect((await fail(new Error('detail'))).response.text).not.toMatch(/detail|\.ts/)
  })

  test('a request for /error/<code> is not dispatched there again', async () => {
    const page = (_code, _req, res) => Boolean(res.end('themed'))
    expect((await fail(new HttpError(404), { page })).response.text).toBe('themed')
    expect((await fail(new HttpError(404), { page, path: '/error/404/x' })).response.text).toContain(
      '<h1>404 Not Found',
    )
  })

  test('a page that keeps failing ends in the fatal message', async () => {
    const page = () => {
      throw new Error('again')
    }
    const { response, hive } = await fail(new Error('first'), { page })
    expect([response.status, response.text]).toEqual([500, 'Fatal error: too many error handler recursions'])
    expect(hive.get('ERROR.recursion_counter')).toBe(3)
  })

  test("the error's headers are sent, and those of the abandoned body are not", async () => {
    const before = (res) => res.setHeader('Content-Disposition', 'attachment').setHeader('Set-Cookie', 'a=1')
    const { response } = await fail(new HttpError(429, 'Slow down', { headers: { 'Retry-After': 7 } }), {
      before,
    })
    expect(response.headers).toMatchObject({
      'retry-after': '7',
      'set-cookie': ['a=1'],
      'cache-control': 'no-store',
    })
    expect(response.headers['content-disposition']).toBeUndefined()
  })
})

test.each([
  ['text', 500, 'text'],
  [null, 500, 'Thrown value: null'],
  [{ status: 404 }, 500, 'Thrown value: { status: 404 }'],
  [Object.assign(new Error('From middleware'), { statusCode: 413 }), 413, 'From middleware'],
  [Object.assign(new Error('Not an error status'), { status: 200 }), 500, 'Not an error status'],
])('a thrown %p is a %i', async (thrown, code, text) => {
  const { response } = await fail(thrown, { debug: true, headers: JSON_CLIENT })
  expect(response.json.error).toMatchObject({ code, text })
})

test('after the headers are sent, the connection is cut', async () => {
  await expect(fail(new Error('late'), { before: (res) => res.write('half') })).rejects.toThrow(
    /aborted|hang up/,
  )
})

test('listeners hear of each failure, masked, whatever an earlier one throws or rejects with', () => {
  const handler = new ErrorHandler({
    log: { warn() {}, error() {} },
    redact: (text) => text.replace('hunter2', '***'),
  })
  const heard = []
  handler.onRecord(() => JSON.parse('{'))
  handler.onRecord(() => Promise.reject(new Error('tracker is down')))
  handler.onRecord((failure) => heard.push(failure))
  const error = new Error('Bad hunter2')
  handler.report(error, { job: 7 })
  expect(heard).toMatchObject([{ error, code: 500, text: 'Bad ***', context: { job: 7 } }])
})

describe('commands', () => {
  const stderrOf = (error) => {
    let text = ''
    new ErrorHandler({ log: { warn() {}, error() {} } }).handleCommand(error, {
      write: (more) => (text += more),
    })
    return text
  }

  test('an unexpected error is the structured line and a trace', () => {
    expect(stderrOf(new Error('Boom'))).toMatch(
      /^\[ONERROR]\[500]\[0]\[500 Internal Server Error]\[Boom]\n +at /,
    )
  })

  test('an expected one is its sentence', () => {
    expect(stderrOf(new AtomicError('Set PORT.'))).toBe('Set PORT.\n')
  })
})

test('the inline page shows the message of a 4xx as text, and never that of a 5xx', async () => {
  const page = async (status) => (await fail(new HttpError(status, 'The name <b> is taken.'))).response.text
  expect(await page(409)).toContain('<p>The name &lt;b&gt; is taken.</p>')
  expect(await page(501)).not.toContain('taken')
})

test("headers come from Express's own errors, but not from those of a client for another service", async () => {
  const thrown = (more) => Object.assign(new Error('x'), { status: 401, headers: { 'X-Why': 'a' }, ...more })
  expect((await fail(thrown({ expose: true }))).response.headers['x-why']).toBe('a')
  expect((await fail(thrown({}))).response.headers['x-why']).toBeUndefined()
})

test('an AggregateError with no message, as from a refused connection, is logged by its parts', async () => {
  const { logged } = await fail(new AggregateError([new Error('IPv6 refused'), new Error('IPv4 refused')]))
  expect(logged[0].line).toContain('[IPv6 refused; IPv4 refused]')
})
