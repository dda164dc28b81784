import type { TestClient } from '@atomicjs/testing'
import { startOidcServer } from '../../packages/auth/tests/oidc-server.ts'
import { BOT_TOKEN, telegramAnswer } from '../../packages/auth/tests/stand-ins.ts'
import { describeEachDatabase } from '../support/servers.ts'
import { copyOf, openSite, PASSWORD, refusal, send, travel, whoIs, type Site } from './site.ts'

test('with no keys there are no buttons and no routes', async () => {
  const client = (await openSite()).visitor()
  expect((await client.get('/login')).text).not.toMatch(/Google|Telegram/)
  for (const path of ['google', 'google/callback', 'telegram', 'telegram/callback']) {
    expect((await client.get(`/auth/${path}`)).status).toBe(404)
  }
})

test('a provider that is down gives a message, not an error page', async () => {
  const oidc = await startOidcServer()
  await oidc.close()
  const client = (await openSite(oidc.env)).visitor()
  expect((await client.get('/auth/google')).headers.location).toBe('/login')
  expect((await client.get('/login')).text).toContain('did not go through')
})

describeEachDatabase('outside providers', ({ driver, fresh }) => {
  let site: Site
  let oidc: Awaited<ReturnType<typeof startOidcServer>>
  let people = 0
  beforeAll(async () => {
    oidc = await startOidcServer()
    site = await openSite({ ...(await fresh()), ...oidc.env, TELEGRAM_LOGIN_BOT_TOKEN: BOT_TOKEN })
    oidc.serve(site.url)
  })
  afterAll(() => oidc.close())
  beforeEach(() => {
    oidc.tamper = undefined
    oidc.person = {
      sub: `10${++people}`,
      name: 'Google User',
      email: `G${people}@example.com`,
      email_verified: true,
      hd: 'example.com',
    }
  })

  const leave = async (client: TestClient, provider = 'google') =>
    (await client.get(`/auth/${provider}`)).headers.location!
  const google = async (client = site.visitor()) => {
    await client.get(await oidc.consent(await leave(client)))
    return client
  }
  const telegram = async (answer: object, client = site.visitor()) => {
    const back = new URL(new URL(await leave(client, 'telegram')).searchParams.get('return_to')!)
    await client.get(`${back.pathname}${back.search}&${String(new URLSearchParams(answer as any))}`)
    return client
  }
  const lastRefusal = async () => (await site.app.auth.audit.list({ limit: 1 }))[0]!.details.reason

  test('Google makes an account, and finds it again by subject whatever the address has become', async () => {
    expect((await site.visitor().get('/login')).text).toMatch(
      /Continue with Google[^]*Continue with Telegram/,
    )
    const me = (await (await google()).get('/api/me')).json
    expect(me).toMatchObject({ name: 'Google User', email: `g${people}@example.com` })
    oidc.person!.email = 'renamed@example.com'
    expect(await whoIs(await google())).toBe(me.uuid)
    expect(await whoIs(await site.signIn(me.email))).toBeNull()
  })

  test.each([
    ['sales@corp.example', undefined, false],
    ['sales@gmail.com.corp.example', '', false],
    ['sales@workspace.example', 'workspace.example', true],
    ['Someone@Gmail.com', undefined, true],
  ])('Google vouches for %s with hd=%s: %s', async (email, hd, vouches) => {
    const fields = { name: 'Owner', email, password: PASSWORD }
    const owner = await site.app.auth.accounts.create(fields, { verified: true })
    Object.assign(oidc.person!, { email, hd })
    expect(await whoIs(await google())).toBe(vouches ? owner.uuid : null)
  })

  test('an address that Google does not vouch for is not given to a new account', async () => {
    oidc.person!.hd = undefined
    expect((await (await google()).get('/api/me')).json).toMatchObject({ name: 'Google User', email: null })
  })

  test('confirming the address keeps the identity that this session connected or signed in with', async () => {
    const { user, email, client } = await site.member()
    await google(client)
    await telegram(telegramAnswer({ id: 9000 + people }), client)
    const phone = await google()
    await send(phone, '/verify-email/resend')
    await send(phone, '/verify-email', { token: (await site.linkTo(email)).token })
    expect(await site.app.auth.identities.providersOf(user)).toEqual(['google'])
  })

  test.each([
    [true, true, true],
    [true, false, false],
    [false, true, false],
    [false, false, false],
  ])(
    'an address verified here: %s, and by Google: %s, is merged: %s',
    async (verified, email_verified, merged) => {
      const { user, email } = await site.account({ verified })
      Object.assign(oidc.person!, { email: email.toUpperCase(), email_verified })
      const client = await google()
      expect(await whoIs(client)).toBe(merged ? user.uuid : null)
      expect(await site.app.auth.identities.providersOf(user)).toEqual(merged ? ['google'] : [])
      expect((await client.get('/login')).text.includes('An account already has this e-mail address')).toBe(
        !merged,
      )
    },
  )

  test('an address that Google has not verified is not taken', async () => {
    oidc.person!.email_verified = false
    expect((await (await google()).get('/api/me')).json.email).toBeNull()
  })

  test('a callback works in the browser that began it, once, for ten minutes', async () => {
    const client = site.visitor()
    const callback = await oidc.consent(await leave(client))
    const other = site.visitor()
    await leave(other)
    await other.get(callback)
    await client.get(callback.replace('state=', 'state=x'))
    expect([await whoIs(other), await whoIs(client), await lastRefusal()]).toEqual([null, null, 'state'])

    const racers = [copyOf(client), copyOf(client), copyOf(client)]
    await Promise.all(racers.map((racer) => racer.get(callback)))
    expect((await Promise.all(racers.map(whoIs))).filter(Boolean)).toHaveLength(1)

    const late = await oidc.consent(await leave(other))
    travel(601)
    await other.get(late)
    expect([await whoIs(other), await lastRefusal()]).toEqual([null, 'expired'])
  })

  test('a user connects both services, and neither goes round the second factor', async () => {
    const { uuid, client } = await site.member()
    await telegram(telegramAnswer({ id: 700, first_name: 'A' }), await google(client))
    await site.enableTwoFactor(client)
    for (const outsider of [await google(), await telegram(telegramAnswer({ id: 700, first_name: 'B' }))]) {
      expect([await whoIs(outsider), (await outsider.get('/two-factor')).status]).toEqual([null, 200])
    }

    const other = await site.member()
    expect((await (await google(other.client)).get('/dashboard')).text).toContain(
      'connected to another account',
    )
    expect(await whoIs(other.client)).toBe(other.uuid)
    await send(client, '/account/connections/google/disconnect')
    expect([null, uuid]).not.toContain(await whoIs(await google()))
  })

  test('an account with no password cannot lock itself out, and proves itself by a recent sign-in', async () => {
    const client = await google()
    expect(await refusal(client, '/account/connections/google/disconnect')).toHaveProperty('provider')
    travel(901)
    expect(await refusal(client, '/account/password', { password: PASSWORD })).toHaveProperty(
      'current_password',
    )
    expect((await client.get('/auth/telegram')).status).toBe(403)
    travel(0)
    await send(client, '/account/password', { password: PASSWORD })
    expect((await send(client, '/account/connections/google/disconnect')).headers.location).toBe(
      '/account/connections',
    )
    expect(await whoIs(await site.signIn(oidc.person!.email!))).toBe(await whoIs(client))
  })

  test('Telegram makes an account with no address, and each signed answer works once', async () => {
    const answer = telegramAnswer({
      id: 42,
      first_name: 'Тест',
      last_name: 'User',
      photo_url: 'https://t.me/i/a.jpg?x=1',
    })
    const clients = await Promise.all([telegram(answer), telegram(answer), telegram(answer)])
    const winners = (await Promise.all(clients.map(async (each) => (await each.get('/api/me')).json))).filter(
      (me) => me.uuid,
    )
    expect(winners).toEqual([expect.objectContaining({ name: 'Тест User', email: null })])
    expect([await whoIs(await telegram(answer)), await lastRefusal()]).toEqual([null, 'replay'])
    expect(await whoIs(await telegram(telegramAnswer({ id: 42, first_name: 'Renamed' })))).toBe(
      winners[0].uuid,
    )
  })

  // The rest are checks of the protocols, to which the database makes no difference.
  if (driver !== 'sqlite') return

  test.each(['nonce', 'code_challenge'])('an answer to another %s is refused', async (parameter) => {
    const client = site.visitor()
    const url = new URL(await leave(client))
    expect(url.searchParams.get(parameter)).toHaveLength(43)
    url.searchParams.set(parameter, 'x'.repeat(43))
    await client.get(await oidc.consent(url.href))
    expect([await whoIs(client), await lastRefusal()]).toEqual([null, 'provider'])
  })

  test('an ID token may name its issuer without the scheme, and is refused if anything else is off', async () => {
    const iss = new URL(oidc.env.GOOGLE_ISSUER).host
    oidc.tamper = oidc.claiming({ iss })
    expect(await whoIs(await google())).not.toBeNull()
    const forgeries = [
      oidc.claiming({ sub: 'someone else' }, { signed: false }),
      oidc.claiming({ iss }, { signed: false }),
      oidc.claiming({ iss, nonce: 'another' }),
      oidc.claiming({ iss: 'https://other.example' }),
      oidc.claiming({ aud: 'another client' }),
      oidc.claiming({ exp: 1 }),
    ]
    for (const forgery of forgeries) {
      oidc.tamper = forgery
      expect([await whoIs(await google()), await lastRefusal()]).toEqual([null, 'provider'])
    }
  })

  test('declining at Google leads back to the sign-in page', async () => {
    oidc.person = undefined
    expect((await (await google()).get('/login')).text).toContain('did not go through')
  })

  test.each([
    ['a changed field', () => ({ ...telegramAnswer({ id: 1 }), id: 2 }), 'signature'],
    ['an added field', () => ({ ...telegramAnswer({ id: 1 }), username: 'x' }), 'signature'],
    ["another bot's signature", () => telegramAnswer({ id: 1 }, '9:other'), 'signature'],
    ['a field that hides another', () => telegramAnswer({ first_name: 'A\nid=2', id: 1 }), 'signature'],
    [
      'a date over a day old',
      () => telegramAnswer({ id: 1, auth_date: Math.floor(Date.now() / 1000) - 86_500 }),
      'age',
    ],
    [
      'a date in the future',
      () => telegramAnswer({ id: 1, auth_date: Math.floor(Date.now() / 1000) + 600 }),
      'age',
    ],
    ['a date that is no number', () => telegramAnswer({ id: 1, auth_date: 'now' }), 'age'],
  ])("Telegram's answer is refused with %s", async (_, answer, reason) => {
    expect([await whoIs(await telegram(answer())), await lastRefusal()]).toEqual([null, reason])
  })

  test("a link with someone's valid Telegram answer signs in no browser that did not ask", async () => {
    const client = site.visitor()
    await client.get(
      `/auth/telegram/callback?${String(new URLSearchParams(telegramAnswer({ id: 77 }) as any))}`,
    )
    expect([await whoIs(client), await lastRefusal()]).toEqual([null, 'state'])
  })
})
