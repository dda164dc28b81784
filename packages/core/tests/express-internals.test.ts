// If one of these fails after an update of Express, src/http/express-internals.ts is the one file to change.
import { once } from 'node:events'
import express from 'express'
import * as internals from '../src/http/express-internals.ts'

const pass = (_req, _res, next) => next()

async function textFrom(app, path = '/') {
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`)
  return response.text().finally(() => server.close().closeAllConnections())
}

test('Express still sends each request to app.handle, alone or mounted', async () => {
  const app = express()
  internals.replaceHandler(app, (_req, res) => res.end('replaced'))
  expect([await textFrom(app), await textFrom(express().use(app))]).toEqual(['replaced', 'replaced'])
})

test('Express still marks routers with `handle`, and applications with `set` too', () => {
  const kinds = [pass, express.Router(), express()]
  expect(kinds.map(internals.isRouter)).toEqual([false, true, true])
  expect(kinds.map(internals.isApplication)).toEqual([false, false, true])
})

test('Express still keeps its layers in router.stack, each with match, route and handle', () => {
  const app = express()
  expect(internals.hasMountedCode(app)).toBe(false)
  app.use('/a', express.Router().post('/b', pass)).use(internals.asBookkeeping((_req, _res, next) => next()))
  expect(internals.hasMountedCode(app)).toBe(true)
  expect(internals.mountedMiddleware(express().use('/a', express.Router().use(pass)))).toEqual([pass])
  const answers = [
    ['POST', '/a/b'],
    ['PUT', '/a/b'],
    ['POST', '/a/c'],
  ]
  expect(answers.map(([method, path]) => internals.couldAnswer(app, method, path))).toEqual([
    true,
    false,
    false,
  ])
  expect(
    internals.middlewareForEveryPath(
      express()
        .use(pass)
        .use('/a', () => {}),
    ),
  ).toEqual([pass])
})

test("Express's error layers still run when they are moved to another router", async () => {
  const app = express().use('/a', (error, _req, res, _next) => res.end(`caught ${error}`))
  const other = express().use((_req, _res, next) => next('oops'), ...internals.mountedErrorHandlers(app))
  expect(await textFrom(other, '/a')).toBe('caught oops')
})
