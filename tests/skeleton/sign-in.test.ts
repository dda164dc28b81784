import { jest } from '@jest/globals'
import { logLines } from '../support/app.ts'
import { describeEachDatabase, describeOn, startProxy } from '../support/servers.ts'
import {
  copyOf,
  JSON_ONLY,
  openSite,
  PASSWORD,
  refusal,
  send,
  tally,
  travel,
  whoIs,
  type Site,
} from './site.ts'

describeEachDatabase('registering and signing in', ({ fresh }) => {
  let site: Site
  beforeAll(
    async () =>
      void (site = await openSite({
        ...(await fresh()),
        AUTH_THROTTLE_IP: '8',
        AUTH_THROTTLE_REGISTRATIONS: '10',
      })),
  )
  const attempt = (email: unknown, password: unknown, client = site.visitor()) =>
    client.post('/login', { json: { email, password }, ...JSON_ONLY })

  test('the landing page and the health check set no cookie', async () => {
    const client = site.visitor()
    expect((await client.get('/')).status).toBe(200)
    expect((await client.get('/api/health')).json).toEqual({ status: 'ok' })
    expect(client.cookies.size).toBe(0)
  })

  test('register, sign out, and sign in to the page that was wanted', async () => {
    const client = site.visitor()
    const created = jest.fn()
    site.app.events.once('user.created', ({ user }) => created(user.email))
    const fields = { name: 'Перший 🙂', email: ' First@Example.com ', password: PASSWORD, roles: 'admin' }
    expect((await client.submit('/register', fields)).headers.location).toBe('/dashboard')
    expect(created.mock.calls).toEqual([['first@example.com']])
    expect((await client.get('/api/me')).json).toMatchObject({
      name: 'Перший 🙂',
      email: 'first@example.com',
      roles: [],
    })
    expect((await client.get('/login')).headers.location).toBe('/dashboard')

    const stolen = copyOf(client)
    await client.submit('/dashboard', {}, '/logout')
    expect(await whoIs(stolen)).toBeNull()

    expect((await client.get('/dashboard?tab=2')).headers.location).toBe('/login')
    const planted = copyOf(client)
    const signedIn = await client.submit('/login', { email: 'FIRST@example.com ', password: PASSWORD })
    expect(signedIn.headers.location).toBe('/dashboard?tab=2')
    expect(await whoIs(planted)).toBeNull()
    const row = await site.app.db('users').where({ email: 'first@example.com' }).first()
    expect(row).toMatchObject({
      password: expect.stringMatching(/^\$2b\$04\$/),
      last_login_at: expect.any(Date),
    })
    expect(await site.trail(row)).toEqual(['account.created', 'login', 'logout', 'login'])
  })

  test('the page to return to is never on another site', async () => {
    const { email } = await site.account()
    for (const referer of ['https://example.org/', `${site.url}//example.org/`]) {
      const client = site.visitor()
      await send(client, '/account', {}, { headers: { referer } })
      expect((await send(client, '/login', { email, password: PASSWORD })).headers.location).toBe(
        '/dashboard',
      )
    }
  })

  test('registration says what is wrong with each field', async () => {
    const { email } = await site.account()
    const refused = (form: object) =>
      refusal(site.visitor(), '/register', { name: 'A', email: 'a@example.com', password: PASSWORD, ...form })
    expect(await refused({ name: ' ', email: 'nope', password: 'short' })).toEqual({
      name: ['This field is required.'],
      email: ['Enter a valid e-mail address.'],
      password: ['Use at least 8 characters.'],
    })
    expect(await refused({ email: email.toUpperCase() })).toEqual({
      email: [expect.stringContaining('already exists')],
    })
    expect(await refused({ password: 'я'.repeat(37) })).toEqual({
      password: [expect.stringContaining('72 bytes')],
    })
    expect(await refused({ name: 'a\0b' })).toEqual({ name: [expect.stringContaining('control characters')] })
  })

  test('parallel registrations of one address make one account, and one IP address can make only so many', async () => {
    const { headers } = site.visitor()
    const json = { name: 'Twin', email: 'twin@example.com', password: PASSWORD }
    const answers = Array.from({ length: 12 }, () =>
      site.visitor(headers).post('/register', { json, ...JSON_ONLY }),
    )
    expect(tally(await Promise.all(answers))).toEqual({ 303: 1, 422: 9, 429: 2 })
  })

  test('an unknown account and a wrong password get the same answer', async () => {
    const { email } = await site.account()
    const wrong = await attempt(email, 'not the password')
    expect(wrong.json.error.fields).toEqual({ email: ['These details do not match an account.'] })
    for (const other of ['unknown@example.com', email.replace('e', 'é'), `${email}\0`]) {
      expect((await attempt(other, PASSWORD)).text).toBe(wrong.text)
    }
    for (const odd of [undefined, [email], { a: 1 }, 0, 'x'.repeat(2000)]) {
      expect([(await attempt(odd, PASSWORD)).status, (await attempt(email, odd)).status]).toEqual([422, 422])
    }
  })

  test("a user moved over from PHP signs in, and gets a hash of today's kind", async () => {
    const { user, email } = await site.account()
    const row = () => site.app.db('users').where({ uuid: user.uuid })
    await row().update({ password: '$2y$10$92IXUNpkjO0rOQ5byMi.Ye4oKoEa3Ro9llC/.og/at2.uheWG/igi' })
    expect(tally(await Promise.all([attempt(email, 'password'), attempt(email, 'password')]))).toEqual({
      303: 2,
    })
    expect((await row().first()).password).toMatch(/^\$2b\$04\$/)
    expect((await attempt(email, 'password')).status).toBe(303)
  })

  test('a password that is changed while it is being checked no longer opens the account', async () => {
    const { user, email } = await site.account()
    jest.spyOn(site.app.auth.passwords, 'verify').mockImplementationOnce(async () => {
      await site.app.auth.accounts.setPassword(user, 'another password')
      return true
    })
    expect((await attempt(email, PASSWORD)).status).toBe(422)
  })

  test('parallel guesses at one credential get exactly the limit, whether or not it exists', async () => {
    const { user, email } = await site.account()
    for (const target of [email, 'nobody@example.com']) {
      const guesses = Array.from({ length: 15 }, (_, n) =>
        attempt(n % 2 ? target : ` ${target.toUpperCase()}`, `guess ${n}`),
      )
      expect(tally(await Promise.all(guesses))).toEqual({ 422: 5, 429: 10 })
    }
    const locked = await attempt(email, PASSWORD)
    expect([locked.status, Number(locked.headers['retry-after']) > 800]).toEqual([429, true])
    expect((await site.trail(user)).filter((event) => event === 'throttled')).toHaveLength(1)
  })

  test('parallel guesses from one IP address get exactly the limit, and signing in buys no more', async () => {
    const { email } = await site.account()
    const { headers } = site.visitor()
    const spray = (from: number, length: number) =>
      Promise.all(
        Array.from({ length }, (_, n) =>
          attempt(`spray${from + n}@example.com`, 'guess', site.visitor(headers)),
        ),
      )
    await spray(0, 3)
    expect((await attempt(email, PASSWORD, site.visitor(headers))).status).toBe(303)
    expect(tally(await spray(3, 12))).toEqual({ 422: 5, 429: 7 })
    expect((await attempt(email, PASSWORD)).status).toBe(303)
  })

  test("signing in forgets the account's wrong guesses", async () => {
    const { email } = await site.account()
    for (const password of ['a', 'b', 'c', 'd', PASSWORD, 'e', 'f', 'g', 'h']) await attempt(email, password)
    expect((await attempt(email, PASSWORD)).status).toBe(303)
  })

  test('the trail and the log record failures and suspicious sessions, and nothing that was typed', async () => {
    const { user, email, client } = await site.member()
    await attempt(email, 'my other password')
    await attempt('typed-in-the-wrong-field', PASSWORD)
    expect(await whoIs(copyOf(client, undefined, { 'x-forwarded-for': '192.0.2.1' }))).toBe(user.uuid)

    const [suspicious, failed] = await site.app.auth.audit.list({ user })
    expect(suspicious).toMatchObject({
      event: 'session.suspicious',
      ip: '192.0.2.1',
      details: { reason: 'ip' },
    })
    expect(failed).toMatchObject({ event: 'login.failed', userUuid: user.uuid, createdAt: expect.any(Date) })
    const logged = logLines(site.app, 'auth')
    expect(logged).toContainEqual(
      expect.objectContaining({
        message: 'login.failed',
        context: expect.objectContaining({ user: user.uuid }),
      }),
    )
    expect(JSON.stringify(logged) + (await site.stored())).not.toMatch(
      /my other password|wrong-field|a long password/,
    )
  })

  test('the trail is filtered by uuid and by family of events, a page at a time', async () => {
    const { uuid, email } = await site.member()
    await attempt(email, 'wrong')
    const found = (filter: object) => site.app.auth.audit.list({ user: uuid, ...filter })
    const logins = await found({ event: 'login' })
    expect(logins.map(({ event }) => event)).toEqual(['login.failed', 'login'])
    expect(await found({ event: 'login', before: logins[0]!.id })).toEqual([logins[1]])
    for (const event of ['log', 'log%', 'logi_']) expect(await found({ event })).toEqual([])
  })

  test('pruning takes what has expired and nothing else', async () => {
    const { user, email } = await site.account()
    await site.signIn(email, { remember: 'on' })
    await site.app.auth.tokens.create(user, { name: 'For ever', abilities: 'read' })
    const kinds = () =>
      site.app.db('auth_tokens').where({ user_uuid: user.uuid }).orderBy('kind').pluck('kind')
    await site.app.auth.prune()
    expect([await kinds(), (await site.trail(user)).length]).toEqual([['api', 'remember'], 3])
    travel(366 * 86_400)
    await site.app.auth.prune()
    expect([await kinds(), await site.trail(user)]).toEqual([['api'], []])
  })
})

describeOn('redis', 'signing in with sessions and counters', ({ fresh }) => {
  const guess = (site: Site, email: string, password: string) =>
    site.visitor().post('/login', { json: { email, password }, ...JSON_ONLY })

  test('devices are remembered and revoked, and guesses counted exactly', async () => {
    const drivers = { SESSION_DRIVER: 'redis', RATE_LIMITER_DRIVER: 'redis', SESSION_COOKIE: 'shop' }
    const site = await openSite({ ...(await fresh()), ...drivers })
    const { user, email } = await site.account()
    const phone = copyOf(await site.signIn(email, { remember: 'on' }), 'shop_remember')
    expect(await whoIs(phone)).toBe(user.uuid)
    expect([await site.app.auth.killAllSessions(user.uuid), await whoIs(phone)]).toEqual([2, null])
    const guesses = Array.from({ length: 12 }, () => guess(site, email, 'wrong'))
    expect(tally(await Promise.all(guesses))).toEqual({ 422: 5, 429: 7 })
  })

  test('nobody signs in while the counters are out of reach', async () => {
    const proxy = await startProxy(await fresh())
    const site = await openSite({ ...proxy.env, RATE_LIMITER_DRIVER: 'redis' })
    const { email } = await site.account()
    await proxy.stop()
    expect((await guess(site, email, PASSWORD)).status).toBe(503)
  })
})
