import { once } from 'node:events'
import { get, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { createGunzip, gunzipSync } from 'node:zlib'
import { TestClient } from '@atomicjs/testing'
import compression from 'compression'
import flash from 'connect-flash'
import cookieSession from 'cookie-session'
import express from 'express'
import session from 'express-session'
import { Passport } from 'passport'
import { Strategy } from 'passport-local'
import { PASSWORD } from '../skeleton/site.ts'
import { logLines } from '../support/app.ts'
import { serveSkeleton } from '../support/skeleton.ts'

const running: (() => unknown)[] = []
const stopAll = () => Promise.all(running.splice(0).map((stop) => stop()))
afterAll(stopAll)

const OPTIONS = { secret: 'a secret', resave: false, saveUninitialized: false }
const BROWSER = { 'sec-fetch-site': 'same-origin' }

/** Plain Express, with express-session where the skeleton has its own sessions. */
async function control(mount, sessions: unknown[] = [session(OPTIONS)]) {
  const app = express().use(express.urlencoded(), ...(sessions as any))
  mount(app, app)
  const server = app.listen(0, '127.0.0.1')
  running.push(() => server.close().closeAllConnections())
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url, visitor: () => new TestClient(url, BROWSER) }
}

/** `mount` gets where to put middleware, and an Express router for its routes. */
async function skeleton(mount, where = (app): unknown => app.express, env = {}) {
  const site = await serveSkeleton({ env })
  running.push(() => site.app.shutdown())
  const routes = express.Router()
  mount(where(site.app), routes)
  site.app.express.use(routes)
  return { ...site, visitor: () => site.visitor(BROWSER) }
}

const aheadOfRouting = (app) => app.router.use(app.sessions.middleware)

const HOSTS = [
  ['plain Express', (mount) => control(mount)],
  ['the skeleton', (mount) => skeleton(mount)],
  ['the skeleton, ahead of routing', (mount) => skeleton(mount, aheadOfRouting)],
] as const

function passportWithFlash(app, routes) {
  const passport = new Passport()
  passport.use(
    new Strategy((name, password, done) =>
      password === 'right' ? done(null, { name }) : done(null, false, { message: `Wrong, ${name}.` }),
    ),
  )
  passport.serializeUser((user: any, done) => done(null, user.name))
  passport.deserializeUser((name, done) => done(null, { name }))
  app.use(flash())
  app.use(passport.initialize())
  app.use(passport.session())
  const outcome = {
    successRedirect: '/p/me',
    failureRedirect: '/p/me',
    failureFlash: true,
    failureMessage: true,
  }
  routes.post('/p/login', passport.authenticate('local', outcome))
  routes.post('/p/keep', passport.authenticate('local', { ...outcome, keepSessionInfo: true }))
  routes.post('/p/logout', (req, res, next) =>
    req.logout((error) => (error ? next(error) : res.redirect('/p/me'))),
  )
  routes.get('/p/cart', (req, res) => ((req.session.cart = ['tea']), res.json(req.sessionID)))
  routes.get('/p/id', (req, res) => res.json(req.sessionID))
  routes.get('/p/me', ({ user, session: { cart, messages } }, res) => res.json({ user, cart, messages }))
  routes.get('/p/flash', (req, res) => {
    req.flash('info', 'Hello, %s', req.query.name)
    res.json(req.flash('name', ['a', 'b']))
  })
  routes.get('/p/messages', (req, res) => res.json(req.flash(req.query.kind)))
}

describe.each(HOSTS)('in %s', (_name, serve) => {
  let site
  beforeAll(async () => void (site = await serve(passportWithFlash)))
  const post = async (client, path, password = 'right') =>
    (await client.follow(await client.post(path, { form: { username: 'ann', password } }))).json

  test('passport-local signs in under a new id, and out', async () => {
    const client = site.visitor()
    const before = (await client.get('/p/cart')).json
    expect((await client.get('/p/id')).json).toBe(before)
    expect(await post(client, '/p/login', 'wrong')).toEqual({ cart: ['tea'], messages: ['Wrong, ann.'] })
    expect((await client.get('/p/messages?kind=error')).json).toEqual(['Wrong, ann.'])
    expect(await post(client, '/p/login')).toEqual({ user: { name: 'ann' } })
    expect((await client.get('/p/id')).json).not.toBe(before)
    expect((await site.visitor().get('/p/me')).json).toEqual({})
    expect(await post(client, '/p/logout')).toEqual({})
  })

  test('passport’s keepSessionInfo keeps the cart', async () => {
    const client = site.visitor()
    await client.get('/p/cart')
    expect(await post(client, '/p/keep')).toEqual({ user: { name: 'ann' }, cart: ['tea'] })
  })

  test('connect-flash shows each visitor their own messages, once', async () => {
    const [ann, bob] = [site.visitor(), site.visitor()]
    const messages = async (client, query = '') => (await client.get(`/p/messages${query}`)).json
    expect((await ann.get('/p/flash?name=Ann')).json).toBe(2)
    expect([await messages(bob), await messages(bob, '?kind=info')]).toEqual([{}, []])
    await bob.get('/p/flash?name=Bob')
    expect([await messages(ann, '?kind=info'), await messages(ann, '?kind=info')]).toEqual([
      ['Hello, Ann'],
      [],
    ])
    expect([await messages(bob), await messages(bob)]).toEqual([
      { info: ['Hello, Bob'], name: ['a', 'b'] },
      {},
    ])
  })
})

/** Registers through the skeleton's own pages, which takes its CSRF tokens, sign-in and flash. */
async function expectAccountsToWork(url: string) {
  const client = new TestClient(url)
  const page = await client.follow(
    await client.submit('/register', { name: 'Ann', email: 'ann@example.com', password: PASSWORD }),
  )
  expect([page.path, page.text]).toEqual(['/dashboard', expect.stringContaining('Your account is ready.')])
  expect((await client.post('/logout', { form: {} })).status).toBe(403)
}

test('the skeleton’s own pages work beside passport and connect-flash', async () => {
  await expectAccountsToWork((await skeleton(passportWithFlash, aheadOfRouting)).url)
})

test('passport ahead of routing, with the session not loaded yet, fails with the fix', async () => {
  const { visitor } = await skeleton(passportWithFlash, (app) => app.router, { DEBUG_MODE: 'true' })
  const client = visitor()
  await client.post('/p/login', { form: { username: 'ann', password: 'right' } })
  const { status, json } = await client.get('/p/me', { headers: { accept: 'application/json' } })
  expect([status, json.error.text]).toEqual([
    500,
    expect.stringContaining('router.use(app.sessions.middleware)'),
  ])
})

describe('another session middleware', () => {
  afterEach(stopAll)
  const counter = (middleware) => (app, routes) => {
    app.use(middleware)
    routes.get('/views', (req, res) => res.json((req.session.views = (req.session.views ?? 0) + 1)))
  }
  /** Resolves to the names of the cookies that counting took. */
  async function count(site) {
    const [client, other] = [site.visitor(), site.visitor()]
    const views = async (who) => (await who.get('/views')).json
    expect([await views(client), await views(client), await views(other)]).toEqual([1, 2, 1])
    return new Set(client.cookies.keys())
  }
  const PLACES = [
    ['app.express.use', (app) => app.express],
    ['router.use', (app) => app.router],
  ] as const

  test.each(PLACES)('cookie-session works under %s, and so do accounts', async (_name, where) => {
    const mount = counter(cookieSession({ keys: ['a key'] }))
    const site = await skeleton(mount, where)
    expect(await count(site)).toEqual(await count(await control(mount, [])))
    await expectAccountsToWork(site.url)
  })

  test.each(PLACES)(
    'express-session under %s uses its own store with SESSION_EXTERNAL',
    async (_name, where) => {
      const mount = counter(session(OPTIONS))
      const site = await skeleton(mount, where, { SESSION_EXTERNAL: 'true' })
      expect(await count(site)).toEqual(await count(await control(mount, [])))
      await expectAccountsToWork(site.url)
    },
  )

  test.each(PLACES)(
    'express-session under %s otherwise gets Atomic’s session, and a warning',
    async (_name, where) => {
      const site = await skeleton(counter(session(OPTIONS)), where)
      expect(await count(site)).toEqual(new Set(['atomic_session']))
      expect(JSON.stringify(logLines(site.app))).toContain('SESSION_EXTERNAL=true')
    },
  )
})

describe.each([
  ...HOSTS,
  ['the skeleton, before its session', (mount) => skeleton(mount, (app) => app.router)],
] as const)('compression after a session write, in %s', (_name, serve) => {
  const CHUNK = 'x'.repeat(40_000)
  let site
  beforeAll(async () => {
    site = await serve((app, routes) => {
      app.use(compression())
      routes.get('/events', (req, res) => {
        req.session.listening = true
        res.setHeader('Content-Type', 'text/event-stream')
        if (req.query.headers) res.flushHeaders()
        res.write('data: first\n\n')
        res.flush()
      })
      routes.get('/piped', (req, res) => {
        req.session.listening = true
        Readable.from(['small', CHUNK, CHUNK, CHUNK]).pipe(res.type('text'))
      })
    })
  })

  test.each(['/events', '/events?headers=first'])(
    '%s delivers an event while the stream is open',
    async (path) => {
      const request = get(site.url + path, { headers: { 'accept-encoding': 'gzip' } })
      const [response] = (await once(request, 'response')) as [IncomingMessage]
      const [event] = await once(response.pipe(createGunzip()), 'data')
      request.destroy()
      expect([String(event), response.headers['set-cookie']?.length]).toEqual(['data: first\n\n', 1])
    },
    10_000,
  )

  test('a piped stream arrives whole', async () => {
    const { body } = await site.visitor().get('/piped', { headers: { 'accept-encoding': 'gzip' } })
    expect(String(gunzipSync(body))).toBe(`small${CHUNK.repeat(3)}`)
  }, 10_000)
})
