import { gzipSync } from 'node:zlib'
import { HttpClient } from '@atomicjs/core'
import { serveApp } from '../../../tests/support/app.ts'

const http = new HttpClient()

/** Answers each call with the next of these handlers, repeating the last. */
async function service(...handlers) {
  const calls = []
  const { url, app } = await serveApp(
    ({ router }) =>
      router.route('GET|POST|PUT /*', (req, res) => {
        calls.push({ req, at: Date.now() })
        handlers[Math.min(calls.length, handlers.length) - 1](res, req)
      }),
    { env: { SHUTDOWN_TIMEOUT: '0' } },
  )
  return { url, calls, app }
}
const answer =
  (status, headers = {}) =>
  (res) =>
    res
      .status(status)
      .set({ 'Retry-After': '0', ...headers })
      .json({ status })

test('sends query, JSON and default headers', async () => {
  const { url } = await service((res, req) => res.json([req.query, req.body, req.headers['x-token']]))
  const response = await http
    .with({ headers: { 'X-Token': 't' } })
    .post(url, { query: { a: 'b&c', no: undefined }, json: { n: 1 } })
  expect(response.json()).toEqual([{ a: 'b&c' }, { n: 1 }, 't'])
})

test('a GET is retried after a dropped connection and a 503', async () => {
  const { url, calls } = await service((res) => res.destroy(), answer(503), answer(200))
  expect([(await http.get(url)).ok, calls.length]).toEqual([true, 3])
})

test('Retry-After is waited for, unless it is too long', async () => {
  const { url, calls } = await service(
    answer(429, { 'Retry-After': '1' }),
    answer(429, { 'Retry-After': new Date(Date.now() + 3_600_000).toUTCString() }),
  )
  const error = await http.get(url).catch((e) => e)
  expect(calls).toHaveLength(2)
  expect(calls[1].at - calls[0].at).toBeGreaterThanOrEqual(990)
  expect(error.response.retryAfter).toBeGreaterThan(3000)
})

test.each([
  [{ method: 'GET' }, answer(404), 1],
  [{ method: 'GET' }, answer(500), 3],
  [{ method: 'POST' }, answer(503), 1],
  [{ method: 'PUT' }, (res) => res.destroy(), 1],
  [{ method: 'POST', idempotent: true }, answer(503), 3],
  [{ method: 'POST', refusedWith: [429] }, answer(429), 3],
  [{ method: 'POST', refusedWith: [429] }, answer(503), 1],
  [{ method: 'POST' }, answer(307, { Location: '/again' }), 1],
  [{ method: 'GET' }, answer(302, { Location: '/again' }), 6],
])('%j is sent no more than it may be (%#)', async (options, handler, times) => {
  const { url, calls } = await service(handler)
  await expect(http.request(url, options)).rejects.toMatchObject({ name: 'HttpClientError' })
  expect(calls).toHaveLength(times)
})

test('an error names the origin only, and can be had as a response', async () => {
  const { url } = await service(answer(404))
  await expect(http.get(`${url}/bot-token?key=1`)).rejects.toMatchObject({
    message: `${url} answered 404.`,
    reason: 'status',
  })
  expect((await http.get(url, { throwOnError: false })).json()).toEqual({ status: 404 })
  await expect(http.get('file:///x')).rejects.toThrow('needs a full http')
  await expect(http.get(url, { headers: { 'X-Token': 'a\nb' } })).rejects.toThrow(
    '"X-Token" header holds a line break',
  )
})

test.each([
  ['no answer', () => {}, 'timeout'],
  ['a body that stalls', (res) => res.write('x'), 'timeout'],
  [
    'a body that inflates too far',
    (res) => res.set('Content-Encoding', 'gzip').end(gzipSync(Buffer.alloc(1e6))),
    'too_large',
  ],
])('%s fails', async (_, handler, reason) => {
  const { url } = await service(handler)
  const timeout = reason === 'timeout' ? 0.2 : 30
  await expect(http.get(url, { timeout, retries: 0, maxBytes: 10_000 })).rejects.toMatchObject({ reason })
})

test('credentials do not follow a redirect to another origin', async () => {
  const other = await service(answer(200))
  const { url, calls } = await service(
    answer(302, { Location: '/same' }),
    answer(302, { Location: `${other.url}/x` }),
  )
  const response = await http.get(url, { headers: { 'X-Token': 't', Accept: 'a/b' } })
  expect([response.url, calls[1].req.headers['x-token']]).toEqual([`${other.url}/x`, 't'])
  expect([other.calls[0].req.headers['x-token'], other.calls[0].req.headers.accept]).toEqual([
    undefined,
    'a/b',
  ])
})

test('a stream hands over chunks as they come, and leaving it closes the connection', async () => {
  let closed: Promise<string>
  const { url } = await service(answer(503), (res) => {
    closed = new Promise((resolve) => res.on('close', () => resolve('closed')))
    res.write('first')
  })
  for await (const chunk of http.stream(url)) {
    expect(Buffer.from(chunk).toString()).toBe('first')
    break
  }
  expect(await closed).toBe('closed')
})

test("a caller's signal ends the call with its reason", async () => {
  const abort = new AbortController()
  const { url } = await service(() => abort.abort('cancelled'))
  await expect(http.get(url, { signal: abort.signal })).rejects.toBe('cancelled')
})

test('sign changes a fresh copy of the address for each attempt', async () => {
  const { url, calls } = await service(
    (res) => res.set('Retry-After', '0').sendStatus(503),
    (res) => res.end(),
  )
  let nonce = 0
  await http.get(url, {
    query: { page: 2 },
    sign: (target, method) => target.searchParams.append('nonce', `${method}${++nonce}`),
  })
  expect(calls.map(({ req }) => req.url)).toEqual(['/?page=2&nonce=GET1', '/?page=2&nonce=GET2'])
})

test.each([
  [{ json: { a: 1 } }, 'A GET call cannot have a body'],
  [{ timeout: 0 }, '"timeout" is 0'],
  [{ timeout: Infinity }, '"timeout" is Infinity'],
  [{ maxBytes: NaN }, '"maxBytes" is NaN'],
  [{ retries: NaN }, '"retries" is NaN'],
])('the mistake %p is named, not blamed on the service', async (options, message) => {
  const { url, calls } = await service((res) => res.end())
  await expect(http.get(url, options)).rejects.toThrow(message)
  expect(calls).toEqual([])
})
