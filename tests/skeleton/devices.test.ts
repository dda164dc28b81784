import { jest } from '@jest/globals'
import { describeEachDatabase } from '../support/servers.ts'
import { copyOf, openSite, PASSWORD, refusal, send, travel, whoIs, type Site } from './site.ts'

const REMEMBER = 'atomic_remember'
const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0'

describeEachDatabase('devices', ({ fresh }) => {
  let site: Site
  beforeAll(async () => void (site = await openSite(await fresh())))
  const remembered = (email: string, headers = {}) =>
    site.signIn(email, { remember: 'on' }, site.visitor(headers))
  const revokeLinks = (page: string) => page.match(/\/account\/devices\/[^/"]+\/revoke/g) ?? []

  test('only a device that asked is remembered, in a cookie that scripts cannot read', async () => {
    const { email, client } = await site.member()
    expect(client.cookies.has(REMEMBER)).toBe(false)
    const phone = site.visitor({ 'x-forwarded-proto': 'https' })
    const answer = await send(phone, '/login', { email, password: PASSWORD, remember: 'on' })
    expect(answer.headers['set-cookie']).toContainEqual(
      expect.stringMatching(/^atomic_remember=.*Max-Age=2592000.*HttpOnly; Secure; SameSite=Lax/),
    )
    expect(await site.stored()).not.toContain(phone.cookies.get(REMEMBER))
  })

  test('a remembered phone that lost its session and changed network stays signed in, under a new secret', async () => {
    const { user, email } = await site.account()
    const phone = await remembered(email)
    const before = phone.cookies.get(REMEMBER)
    phone.cookies.delete('atomic_session')
    phone.headers['x-forwarded-for'] = '198.51.100.7'
    expect(await whoIs(phone)).toBe(user.uuid)
    expect(phone.cookies.get(REMEMBER)).not.toBe(before)
    expect((await phone.get('/account/tokens')).headers.location).toBe('/confirm-password')
    expect(await refusal(phone, '/confirm-password', { current_password: 'wrong' })).toHaveProperty(
      'current_password',
    )
    expect((await send(phone, '/confirm-password', { current_password: PASSWORD })).headers.location).toBe(
      '/account/tokens',
    )
    expect((await phone.get('/account/tokens')).status).toBe(200)
  })

  test('tabs that reopen together all get in, and signing out of one ends them all', async () => {
    const { user, email } = await site.account()
    const original = await remembered(email)
    const tabs = Array.from({ length: 5 }, () => copyOf(original, REMEMBER))
    expect(await Promise.all(tabs.map(whoIs))).toEqual(Array(5).fill(user.uuid))
    const renewed = tabs.filter((tab) => tab.cookies.get(REMEMBER) !== original.cookies.get(REMEMBER))
    expect(renewed).toHaveLength(1)
    const spare = copyOf(renewed[0]!, REMEMBER)
    await send(tabs[0]!, '/logout')
    expect(tabs[0]!.cookies.has(REMEMBER)).toBe(false)
    expect(await Promise.all([...tabs, spare].map(whoIs))).toEqual(Array(6).fill(null))
  })

  test('a spent cookie that turns up later signs out whoever spent it', async () => {
    const { user, email } = await site.account()
    const owner = copyOf(await remembered(email), REMEMBER)
    const other = copyOf(owner)
    expect(await whoIs(other)).toBe(user.uuid)
    travel(60)
    expect([await whoIs(owner), await whoIs(other)]).toEqual([null, null])
    expect(await site.trail(user)).toContain('remember.reused')
  })

  test('the cookie expires, signs no write without a CSRF token, and yields to a bearer token', async () => {
    const { email } = await site.account()
    const phone = copyOf(await remembered(email), REMEMBER)
    expect((await phone.post('/account', { json: { name: 'Forged' } })).status).toBe(403)
    expect(await whoIs(copyOf(phone, REMEMBER, { authorization: 'Bearer nonsense' }))).toBeNull()
    travel(31 * 86_400)
    expect([await whoIs(phone), phone.cookies.has(REMEMBER)]).toEqual([null, false])
  })

  test('the list shows each device once, and revoking one takes its cookie with it', async () => {
    const { uuid, email, client } = await site.member()
    const laptop = await remembered(email, { 'user-agent': FIREFOX })
    const odd = await site.signIn(email, {}, site.visitor({ 'user-agent': '<script>odd</script>' }))
    const page = (await client.get('/account/devices')).text
    expect(page).toContain('Firefox · Linux')
    expect(page).toContain('&lt;script&gt;odd')
    const links = revokeLinks(page)
    expect(links).toHaveLength(2)

    const stranger = await site.member()
    for (const link of links) expect((await send(stranger.client, link)).status).toBe(404)
    await send(
      client,
      links.find((link) => link.includes('/devices/r'))!,
    )
    expect([await whoIs(laptop), await whoIs(odd)]).toEqual([null, uuid])
    await send(client, revokeLinks((await client.get('/account/devices')).text)[0]!)
    expect([await whoIs(odd), await whoIs(client)]).toEqual([null, uuid])
  })

  test('a remembered device with no session is listed, and "all other devices" includes it', async () => {
    const { user, email } = await site.account()
    const asleep = await remembered(email)
    await site.app.sessions.revokeAll(user.uuid)
    const client = await remembered(email)
    expect(revokeLinks((await client.get('/account/devices')).text)).toHaveLength(1)
    await send(client, '/account/devices/revoke')
    expect([await whoIs(asleep), await whoIs(copyOf(client, REMEMBER))]).toEqual([null, user.uuid])
  })

  test("killAllSessions ends one user's sessions and cookies", async () => {
    const [{ uuid, email, client }, bystander] = [await site.member(), await site.member()]
    const phone = await remembered(email)
    expect(await site.app.auth.killAllSessions(uuid)).toBe(2)
    expect(await Promise.all([client, phone, bystander.client].map(whoIs))).toEqual([
      null,
      null,
      bystander.uuid,
    ])
  })

  test('changing the password ends other sessions and every remember token, and keeps this device', async () => {
    const { user, email, client: other } = await site.member()
    const [phone, client] = [await remembered(email), await remembered(email)]
    const copy = copyOf(client)
    const password = 'a newer password'
    expect(await refusal(client, '/account/password', { current_password: 'wrong', password })).toEqual({
      current_password: ['This is not your current password.'],
    })
    expect(
      await refusal(client, '/account/password', { current_password: PASSWORD, password: 'short' }),
    ).toHaveProperty('password')
    expect(await whoIs(other)).toBe(user.uuid)

    await send(client, '/account/password', { current_password: PASSWORD, password })
    expect(await Promise.all([other, phone, copy, await site.signIn(email)].map(whoIs))).toEqual([
      null,
      null,
      null,
      null,
    ])
    for (const each of [client, copyOf(client, REMEMBER), await site.signIn(email, { password })]) {
      expect(await whoIs(each)).toBe(user.uuid)
    }
    expect((await site.mailTo(email))[0]!.subject).toBe('Your password was changed')
  })

  test('a sign-in that is overtaken by a change of password keeps neither session nor cookie', async () => {
    const { user, email } = await site.account()
    jest.spyOn(site.app.auth.twoFactor, 'isEnabled').mockImplementationOnce(async () => {
      await site.app.auth.accounts.setPassword(user, 'a newer password')
      return false
    })
    const client = await remembered(email)
    expect([...client.cookies.keys()]).toEqual(['atomic_session'])
    expect(await whoIs(client)).toBeNull()
  })

  test('a remembered device that returns just as it is revoked keeps no session', async () => {
    const { user, email } = await site.account()
    const phone = copyOf(await remembered(email), REMEMBER)
    const revoke = () => site.app.auth.killAllSessions(user.uuid)
    site.app.hooks.addAction('after_login', revoke)
    await phone.get('/')
    site.app.hooks.removeAction('after_login', revoke)
    expect([phone.cookies.has('atomic_session'), await whoIs(phone)]).toEqual([true, null])
  })

  test('a session gives no unlimited guesses at its password', async () => {
    const { client } = await site.member()
    for (let n = 0; n < 5; n++) await send(client, '/account/delete', { current_password: `guess ${n}` })
    expect((await send(client, '/account/delete', { current_password: PASSWORD })).status).toBe(429)
  })

  test('deleting an account leaves only its audit trail, and frees the address', async () => {
    const { user, uuid, email, client } = await site.member()
    await site.enableTwoFactor(client)
    const { secret } = await site.app.auth.tokens.create(user, { name: 'Script', abilities: 'read' })
    await site.app.auth.identities.link(user, { provider: 'google', subject: uuid })
    expect(await refusal(client, '/account/delete', { current_password: 'wrong' })).toHaveProperty(
      'current_password',
    )

    const copy = copyOf(client)
    expect((await send(client, '/account/delete', { current_password: PASSWORD })).headers.location).toBe('/')
    expect((await client.get('/')).text).toContain('Your account is deleted.')
    expect([await whoIs(copy), await whoIs(site.visitor({ authorization: `Bearer ${secret}` }))]).toEqual([
      null,
      null,
    ])
    for (const table of ['auth_tokens', 'auth_two_factor', 'auth_identities']) {
      expect(await site.app.db(table).where({ user_uuid: uuid })).toEqual([])
    }
    expect((await site.trail(user)).at(-1)).toBe('account.deleted')
    expect((await site.mailTo(email)).map(({ subject }) => subject)).toContain('Your account was deleted')
    expect((await site.app.auth.accounts.create({ name: 'Again', email, password: PASSWORD })).uuid).not.toBe(
      uuid,
    )
  })

  test('a deletion that a listener refuses loses nothing', async () => {
    const { uuid, client } = await site.member()
    site.app.events.once('user.deleting', async () => {
      await site.app.db('users').where({ uuid }).update({ name: 'Half gone' })
      throw new Error('The user still has orders.')
    })
    expect((await send(client, '/account/delete', { current_password: PASSWORD })).status).toBe(500)
    expect((await client.get('/api/me')).json.name).toMatch(/^User/)
  })
})
