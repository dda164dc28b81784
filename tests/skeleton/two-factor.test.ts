import { jest } from '@jest/globals'
import { totp } from '../../packages/auth/tests/stand-ins.ts'
import { describeEachDatabase } from '../support/servers.ts'
import { JSON_ONLY, openSite, PASSWORD, refusal, send, tally, travel, whoIs, type Site } from './site.ts'

test("the tests' authenticator gives RFC 6238's code", () => {
  expect(totp('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', 0, 1_111_111_109_000)).toBe('081804')
})

describeEachDatabase('two-factor authentication', ({ fresh }) => {
  let site: Site
  beforeAll(async () => void (site = await openSite(await fresh())))
  // A step that ends during a test would move every code's window.
  beforeEach(() => void jest.spyOn(Date, 'now').mockReturnValue(new Date().getTime()))
  const protectedMember = async () => {
    const member = await site.member({ verified: true })
    return { ...member, ...(await site.enableTwoFactor(member.client)) }
  }
  const answer = async (email: string, code: string) => {
    const client = await site.signIn(email)
    await send(client, '/two-factor', { code })
    return whoIs(client)
  }

  test('it starts only with a right code, signs other devices out, and stores no secret as it is', async () => {
    const { user, email, client } = await site.member()
    const phone = await site.signIn(email, { remember: 'on' })
    expect(await refusal(client, '/account/two-factor', { code: '123456' })).toHaveProperty('code')
    await client.get('/account/two-factor')
    expect(await refusal(client, '/account/two-factor', { code: 'abc' })).toHaveProperty('code')
    expect(await site.app.auth.twoFactor.isEnabled(user)).toBe(false)

    const { secret, codes } = await site.enableTwoFactor(client)
    expect([new Set(codes).size, await whoIs(phone), await whoIs(client)]).toEqual([8, null, user.uuid])
    const seen = (await site.stored()) + (await client.get('/account/two-factor')).text
    for (const each of [secret.replaceAll(' ', ''), codes[0]!, codes[0]!.replaceAll('-', '')])
      expect(seen).not.toContain(each)
  })

  test('the password alone signs nobody in and remembers nothing', async () => {
    const { uuid, email, secret } = await protectedMember()
    const client = site.visitor()
    await client.get('/account')
    const form = { email, password: PASSWORD, remember: 'on' }
    expect((await send(client, '/login', form, JSON_ONLY)).headers['x-two-factor']).toBe('required')
    expect((await send(client, '/login', form)).headers.location).toBe('/two-factor')
    expect([await whoIs(client), client.cookies.has('atomic_remember')]).toEqual([null, false])

    expect(
      (await send(client, '/two-factor', { code: totp(secret, 1).replace(/.../, '$& ') })).headers.location,
    ).toBe('/account')
    expect([await whoIs(client), client.cookies.has('atomic_remember')]).toEqual([uuid, true])
  })

  test('a code works once, also in a race, and neither an earlier nor a distant one works', async () => {
    const { email, secret, first } = await protectedMember()
    for (const code of [first, totp(secret, -1), totp(secret, 2)])
      expect(await answer(email, code)).toBeNull()
    const clients = [await site.signIn(email), await site.signIn(email)]
    const race = clients.map((client) => send(client, '/two-factor', { code: totp(secret, 1) }, JSON_ONLY))
    expect(tally(await Promise.all(race))).toEqual({ 303: 1, 422: 1 })
  })

  test('a recovery code works once, however it is typed, and only for its own account', async () => {
    const [{ uuid, email, client, codes }, other] = [await protectedMember(), await protectedMember()]
    expect(await answer(email, other.codes[0]!)).toBeNull()
    const typed = ` ${codes[0]!.toUpperCase().replaceAll('-', ' ')}`
    const results = await Promise.all([answer(email, typed), answer(email, typed)])
    expect(results.filter(Boolean)).toEqual([uuid])
    expect((await client.get('/account/two-factor')).text).toContain('You have 7 unused codes.')
    await send(client, '/account/two-factor/recovery-codes')
    expect(await answer(email, codes[1]!)).toBeNull()
  })

  test('typing the password again buys no more guesses at the code', async () => {
    const { email, secret } = await protectedMember()
    for (let n = 0; n < 5; n++) await answer(email, 'wrong')
    expect((await send(await site.signIn(email), '/two-factor', { code: totp(secret, 1) })).status).toBe(429)
  })

  test('a challenge ends after ten minutes, or when the password changes', async () => {
    const { user, email, codes } = await protectedMember()
    const [early, late] = [await site.signIn(email), await site.signIn(email)]
    travel(601)
    expect((await send(late, '/two-factor', { code: codes[0]! })).headers.location).toBe('/login')
    expect((await late.get('/login')).text).toContain('This sign-in has expired.')
    travel(0)
    await site.app.auth.accounts.setPassword(user, 'a newer password')
    await send(early, '/two-factor', { code: codes[0]! })
    expect([await whoIs(early), await whoIs(late)]).toEqual([null, null])
  })

  test("neither a reset link nor the application's own sign-in goes round it", async () => {
    const { user, email } = await protectedMember()
    const client = site.visitor()
    await send(client, '/forgot-password', { email })
    await send(client, '/reset-password', { token: (await site.linkTo(email)).token, password: PASSWORD })
    expect(await whoIs(await site.signIn(email, {}, client))).toBeNull()

    site.app.router.route('GET /magic', async (req, res) => res.json(await req.auth.login(user)))
    expect([(await client.get('/magic')).headers.location, await whoIs(client)]).toEqual([
      '/two-factor',
      null,
    ])
  })

  test('turning it off takes a recent password, and is announced', async () => {
    const { uuid, email, client } = await protectedMember()
    travel(901)
    expect((await send(client, '/account/two-factor/disable')).headers.location).toBe('/confirm-password')
    await send(client, '/confirm-password', { current_password: PASSWORD })
    await send(client, '/account/two-factor/disable')
    expect(await whoIs(await site.signIn(email))).toBe(uuid)
    expect((await site.mailTo(email)).map(({ subject }) => subject)).toContain(
      'Two-factor authentication is off',
    )
  })
})
