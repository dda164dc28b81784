import { describeEachDatabase } from '../support/servers.ts'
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

const password = 'a newer password'

describeEachDatabase('mailed links', ({ fresh }) => {
  let site: Site
  beforeAll(async () => {
    site = await openSite({ ...(await fresh()), DOMAIN: 'http://site.example' })
    site.app.router.route('GET /members', (_req, res) => res.send('inside'), ['verified'])
  })
  const resetLink = async (email: string, headers = {}) => {
    await send(site.visitor(headers), '/forgot-password', { email })
    return site.linkTo(email)
  }

  test('registering mails a link that opens `verified` pages, once, and only by POST', async () => {
    const client = site.visitor()
    await send(client, '/register', { name: 'New', email: 'r&d@example.xn--j1amh', password })
    expect((await client.get('/members', JSON_ONLY)).status).toBe(403)
    expect((await client.get('/members')).headers.location).toBe('/verify-email')

    const { path, token } = await site.linkTo('r&d@example.xn--j1amh')
    expect(await site.stored()).not.toContain(token)
    expect((await site.visitor().get(path)).headers.location).toBe('/login')
    expect((await client.get(path)).text).toContain('Confirm this address')
    expect((await client.get('/members')).status).toBe(302)

    const before = copyOf(client)
    expect((await send(client, '/verify-email', { token })).headers.location).toBe('/members')
    expect([(await client.get('/members')).text, await whoIs(before)]).toEqual(['inside', null])
    expect(await refusal(client, '/verify-email', { token })).toHaveProperty('token')
  })

  test('a link is no use to another account, for another purpose or after a day', async () => {
    const [{ email, client }, other] = [await site.member(), await site.member()]
    await send(client, '/verify-email/resend')
    const { token } = await site.linkTo(email)
    expect(await refusal(other.client, '/verify-email', { token })).toHaveProperty('token')
    expect(await refusal(site.visitor(), '/reset-password', { token, password })).toHaveProperty('token')
    travel(86_401)
    expect(await refusal(await site.signIn(email), '/verify-email', { token })).toHaveProperty('token')
  })

  test('mail is in the language that the user registered in', async () => {
    await send(site.visitor(), '/uk/register', { name: 'Нова', email: 'uk@example.com', password })
    await resetLink('uk@example.com')
    const mails = await site.mailTo('uk@example.com')
    expect(mails.length).toBeGreaterThan(1)
    for (const { html } of mails) expect(html).toContain('lang="uk"')
  })

  test('asking for a reset tells nothing about the address, and the link ignores the Host header', async () => {
    const { email } = await site.account()
    const ask = async (address: string) => {
      const client = site.visitor({ host: 'other.example', 'x-forwarded-host': 'other.example' })
      const { status, headers } = await send(client, '/forgot-password', { email: address })
      return [
        status,
        headers.location,
        /notice success[^<]+/.exec((await client.get('/forgot-password')).text)![0],
      ]
    }
    expect(await ask(` ${email.toUpperCase()}`)).toEqual(await ask('nobody@example.com'))
    expect(await site.mailTo('nobody@example.com')).toEqual([])
    expect((await site.linkTo(email)).href).toMatch(/^http:\/\/site\.example\/reset-password\?token=/)
  })

  test('an address cannot be flooded with links', async () => {
    const { email } = await site.account()
    const asks = Array.from({ length: 8 }, () => send(site.visitor(), '/forgot-password', { email }))
    expect(tally(await Promise.all(asks))).toEqual({ 303: 5, 429: 3 })
  })

  test('a reset survives a scanner and a weak password, works once, and ends every way in', async () => {
    const { user, email, client } = await site.member()
    const phone = await site.signIn(email, { remember: 'on' })
    const { secret } = await site.app.auth.tokens.create(user, { name: 'Script', abilities: 'read' })
    for (let n = 0; n < 5; n++) await site.signIn(email, { password: 'forgotten' })
    const older = await resetLink(email)
    const { path, token } = await resetLink(email)
    expect((await site.visitor().get(path)).text).toContain('name="password"')
    expect(await refusal(site.visitor(), '/reset-password', { token, password: 'short' })).toHaveProperty(
      'password',
    )

    const racers = Array.from({ length: 4 }, () =>
      send(site.visitor(), '/reset-password', { token, password }, JSON_ONLY),
    )
    expect(tally(await Promise.all(racers))).toEqual({ 303: 1, 422: 3 })
    for (const dead of [path, older.path, '/reset-password', '/reset-password?token=a&token=b']) {
      expect((await site.visitor().get(dead)).text).toContain('This link has expired')
    }
    const script = site.visitor({ authorization: `Bearer ${secret}` })
    expect(await Promise.all([client, phone, script, await site.signIn(email)].map(whoIs))).toEqual([
      null,
      null,
      null,
      null,
    ])
    expect(await whoIs(await site.signIn(email, { password }))).toBe(user.uuid)
  })

  test('a reset link lasts an hour', async () => {
    const { token } = await resetLink((await site.account()).email)
    travel(3601)
    expect(await refusal(site.visitor(), '/reset-password', { token, password })).toHaveProperty('token')
  })

  test.each([
    [false, []],
    [true, ['telegram']],
  ])('a reset of an account with verified=%s keeps the identities %j', async (verified, kept) => {
    const { user, email } = await site.account({ verified })
    await site.app.auth.identities.link(user, { provider: 'telegram', subject: user.uuid })
    await send(site.visitor(), '/reset-password', { token: (await resetLink(email)).token, password })
    expect(await site.app.auth.identities.providersOf(user)).toEqual(kept)
    expect((await site.app.auth.accounts.find({ email }))!.email_verified_at).toEqual(expect.any(Date))
  })

  test('a new address counts once it is confirmed, and the old one is told and loses its links', async () => {
    const [{ uuid, email, client }, other] = [await site.member(), await site.account()]
    const reset = await resetLink(email)
    const change = (to: string, current_password = PASSWORD) => ({ email: to, current_password })
    expect(await refusal(client, '/account/email', change('moved@example.com', 'wrong'))).toHaveProperty(
      'current_password',
    )
    expect(await refusal(client, '/account/email', change(other.email))).toHaveProperty('email')
    await send(client, '/account/email', change('typo@example.com'))
    await send(client, '/account/email', change(' Moved@Example.com'))
    expect((await client.get('/api/me')).json.email).toBe(email)
    expect(
      await refusal(client, '/verify-email', { token: (await site.linkTo('typo@example.com')).token }),
    ).toHaveProperty('token')

    await send(client, '/verify-email', { token: (await site.linkTo('moved@example.com')).token })
    expect([
      await whoIs(await site.signIn('moved@example.com')),
      await whoIs(await site.signIn(email)),
    ]).toEqual([uuid, null])
    expect((await client.get('/members')).status).toBe(200)
    expect((await site.mailTo(email))[0]!.text).toContain('moved@example.com')
    expect(await refusal(site.visitor(), '/reset-password', { token: reset.token, password })).toHaveProperty(
      'token',
    )
  })

  test('a pending address is lost to whoever registers it first, and to a change of password', async () => {
    const { client } = await site.member()
    await send(client, '/account/email', { email: 'wanted@example.com', current_password: PASSWORD })
    const { token } = await site.linkTo('wanted@example.com')
    await site.app.auth.accounts.create({ name: 'Quick', email: 'wanted@example.com', password })
    expect(await refusal(client, '/verify-email', { token })).toHaveProperty('email')
    await send(client, '/account/password', { current_password: PASSWORD, password })
    expect(await refusal(client, '/verify-email', { token })).toHaveProperty('token')
  })
})
