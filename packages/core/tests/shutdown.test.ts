import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { serveApp } from '../../../tests/support/app.ts'
import { makeFolder } from '../../../tests/support/folder.ts'

test('requests and background work finish before the shutdown hook, and new connections are refused', async () => {
  const seen = []
  let arrived
  const arrival = new Promise<any>((resolve) => (arrived = resolve))
  const { app, url, client } = await serveApp(({ router }) =>
    router.route('GET /', (_req, res) => arrived(res)),
  )
  app.hooks.addAction('shutdown', () => seen.push('hook'))
  await app.start({ start() {}, stop: () => new Promise(setImmediate).then(() => seen.push('service')) })

  const pending = fetch(url)
  const res = await arrival
  const stopped = app.shutdown()
  await expect(client.get('/')).rejects.toThrow(/ECONNREFUSED/)
  expect(seen).not.toContain('hook')
  res.send('finished')

  const response = await pending
  expect([await response.text(), response.headers.get('connection')]).toEqual(['finished', 'close'])
  await stopped
  expect(seen).toEqual(['service', 'hook'])
})

test('a connection that never sent a request does not hold the shutdown up', async () => {
  const { app, url } = await serveApp(undefined, { env: { SHUTDOWN_TIMEOUT: '3600' } })
  const socket = connect(Number(new URL(url).port), '127.0.0.1').resume()
  await once(app.server, 'connection')
  await Promise.all([app.shutdown(), once(socket, 'close')])
  expect(socket.destroyed).toBe(true)
})

test('nor does an EventSource, which reconnects by itself', async () => {
  const { app, url } = await serveApp(
    ({ router }) => router.route('GET /', (_req, res) => res.write(':\n\n')),
    {
      env: { SHUTDOWN_TIMEOUT: '3600' },
    },
  )
  const events = await fetch(url, { headers: { accept: 'text/event-stream' } })
  await Promise.all([app.shutdown(), expect(events.text()).rejects.toThrow('terminated')])
})

test('a request that never ends is cut at the deadline', async () => {
  const { client } = await serveApp((app) => app.router.route('GET /', () => void app.shutdown()), {
    env: { SHUTDOWN_TIMEOUT: '0.1' },
  })
  await expect(client.get('/')).rejects.toThrow(/hang up/)
})

test('a real process survives a stray rejection and a bad body read in a callback, and on SIGTERM answers and exits with 0', async () => {
  const script = fileURLToPath(new URL('fixtures/server.mjs', import.meta.url))
  const child = spawn(process.execPath, [script], {
    cwd: makeFolder(),
    env: { PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exit = once(child, 'exit')
  const [url] = await once(createInterface(child.stdout), 'line')
  await fetch(`${url}/stray`)
  const malformed = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{oops' }
  expect((await fetch(`${url}/callback`, malformed)).status).toBe(400)

  const response = await fetch(`${url}/until-shutdown`)
  child.kill('SIGTERM')
  expect(await response.text()).toBe('started finished')
  expect(await exit).toEqual([0, null])
})
