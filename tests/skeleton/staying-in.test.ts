import { copyOf, openSite, PASSWORD, refusal, send, travel, whoIs, type Site } from './site.ts'

let site: Site
beforeAll(async () => void (site = await openSite()))

const mobile = { 'x-forwarded-for': '198.51.100.7' }
const player = { 'user-agent': 'AppleCoreMedia/1.0.0.22A3354 (iPhone; U; CPU OS 18_0 like Mac OS X)' }

describe('a session that moves', () => {
  test.each([
    ['network', mobile],
    ['browser', player],
  ])('to another %s goes on, is audited, and must confirm the password again', async (_name, headers) => {
    const { user, client } = await site.member()
    expect((await client.get('/account/tokens')).status).toBe(200)
    const moved = copyOf(client, undefined, headers)
    expect((await moved.get('/account/tokens')).headers.location).toBe('/confirm-password')
    expect((await site.trail(user)).filter((event) => event === 'session.suspicious')).toHaveLength(1)
    await send(moved, '/confirm-password', { current_password: PASSWORD })
    expect((await moved.get('/account/tokens')).status).toBe(200)
  })

  test('loses its confirmation each time, though a browser is audited only once', async () => {
    const { client } = await site.member()
    for (let round = 0; round < 2; round++) {
      await client.get('/dashboard', { headers: player })
      expect((await client.get('/account/tokens')).headers.location).toBe('/confirm-password')
      await send(client, '/confirm-password', { current_password: PASSWORD })
    }
  })

  test('to both at once ends', async () => {
    const { client } = await site.member()
    expect([await whoIs(copyOf(client, undefined, { ...mobile, ...player })), await whoIs(client)]).toEqual([
      null,
      null,
    ])
  })
})

describe('a form sent after its session ended', () => {
  const post = (client, headers) =>
    client.post('/account', {
      form: { _csrf: 'expired', name: 'Typed Name' },
      headers: { referer: `${site.url}/account`, ...headers },
    })

  test.each(['sec-fetch-site', 'origin'])(
    'is filled in again after signing in, going by %s',
    async (header) => {
      const { email, client } = await site.member()
      travel(3 * 3600)
      const login = await client.follow(
        await post(client, { [header]: header === 'origin' ? site.url : 'same-origin' }),
      )
      expect([login.path, login.text.includes('Typed Name')]).toEqual(['/login', false])
      await client.follow(await client.submit('/login', { email, password: 'a typing mistake' }))
      const page = await client.follow(await client.submit('/login', { email, password: PASSWORD }))
      expect([page.path, page.text]).toEqual(['/account', expect.stringContaining('value="Typed Name"')])
    },
  )

  test('signs in from a page that the browser restored with no cookies', async () => {
    const { user, email } = await site.account()
    const client = site.visitor({ 'sec-fetch-site': 'same-origin' })
    await client.post('/login', { form: { _csrf: 'expired', email, password: PASSWORD } })
    expect(await whoIs(client)).toBe(user.uuid)
  })

  test('goes through on a remembered device', async () => {
    const client = await site.signIn((await site.account()).email, { remember: 'on' })
    travel(3 * 3600)
    await post(client, { 'sec-fetch-site': 'same-origin' })
    expect((await client.get('/api/me')).json.name).toBe('Typed Name')
  })

  test('is not kept when another site posts to a route that takes no token', async () => {
    site.app.router.route('POST /open', (_req, res) => res.end(), { csrf: false, middleware: ['auth'] })
    const client = site.visitor()
    const headers = { referer: `${site.url}/account`, 'sec-fetch-site': 'cross-site' }
    await client.post('/open', { form: { name: 'Planted' }, headers })
    const page = await client.follow(
      await client.submit('/login', { email: (await site.account()).email, password: PASSWORD }),
    )
    expect([page.path, page.text.includes('Planted')]).toEqual(['/account', false])
  })
})

describe('the remember cookie', () => {
  test('makes a JSON write need a token', async () => {
    const client = await site.signIn((await site.account()).email, { remember: 'on' })
    expect((await copyOf(client, 'atomic_remember').post('/account', { json: { name: 'X' } })).status).toBe(
      403,
    )
  })

  test('works beside a replaced one of the same name, and signing out voids both', async () => {
    const { user, email } = await site.account()
    const secretOf = (client) => client.cookies.get('atomic_remember')
    const carrying = (...secrets: string[]) =>
      site.visitor({ cookie: secrets.map((secret) => `atomic_remember=${secret}`).join('; ') })
    const old = secretOf(await site.signIn(email, { remember: 'on' }))
    const first = carrying(old)
    await whoIs(first)
    travel(60)
    expect(await whoIs(carrying(old, secretOf(first)))).toBe(user.uuid)

    const [one, other] = [
      await site.signIn(email, { remember: 'on' }),
      await site.signIn(email, { remember: 'on' }),
    ]
    await carrying(secretOf(one), secretOf(other)).post('/logout', {
      headers: { 'sec-fetch-site': 'same-origin' },
    })
    expect([await whoIs(carrying(secretOf(one))), await whoIs(carrying(secretOf(other)))]).toEqual([
      null,
      null,
    ])
  })
})

describe('an expiry that cannot be read', () => {
  const setExpiry = (user, kind: string, expires_at: unknown) =>
    site.app.db('auth_tokens').where({ user_uuid: user.uuid, kind }).update({ expires_at })

  test.each([null, 'not a date'])('voids a reset link and a remembered device: %s', async (value) => {
    const { user, email } = await site.account()
    const client = await site.signIn(email, { remember: 'on' })
    await send(site.visitor(), '/forgot-password', { email })
    const { token } = await site.linkTo(email)
    for (const kind of ['reset-password', 'remember']) await setExpiry(user, kind, value)
    expect(await refusal(site.visitor(), '/reset-password', { token, password: PASSWORD })).toHaveProperty(
      'token',
    )
    expect(await whoIs(copyOf(client, 'atomic_remember'))).toBeNull()
  })
})
