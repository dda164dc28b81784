import { IncomingMessage } from 'node:http'
import { jest } from '@jest/globals'
import { describeEachDatabase } from '../support/servers.ts'
import { copyOf, openSite, PASSWORD, refusal, send, travel, whoIs, type Site } from './site.ts'

describeEachDatabase('API tokens', ({ driver, fresh }) => {
  let site: Site
  beforeAll(async () => {
    site = await openSite(await fresh())
    const { router } = site.app
    router.route('POST /api/notes', (req, res) => res.json({ can: req.auth.tokenCan('read') }), ['auth'])
    router.route('GET /export', (_req, res) => res.json({}), { ability: 'write' })
    router.route('GET /feed', (_req, res) => res.json({}), { middleware: ['auth'], bearer: true })
    router.route('GET /api/inner', (_req, res) => res.json({}), { middleware: ['auth'], bearer: false })
    router.route('POST /api/more', async (req, res) => res.json(await req.auth.tokens.create(req.body)), [
      'auth',
    ])
    router.route(
      'POST /api/password',
      (req) => req.auth.account.changePassword(PASSWORD, 'another password'),
      ['auth'],
    )
  })
  const bearer = (secret: string) => site.visitor({ authorization: `Bearer ${secret}` })
  const script = async (user: any, abilities: string[]) =>
    bearer((await site.app.auth.tokens.create(user, { name: 'Script', abilities })).secret)

  test('a token may have no expiry, but one that cannot be read has passed', async () => {
    const { user } = await site.account()
    const { id, secret } = await site.app.auth.tokens.create(user, { name: 'Script', abilities: 'read' })
    const script = site.visitor({ authorization: `Bearer ${secret}` })
    expect(await whoIs(script)).toBe(user.uuid)
    const unreadable = { sqlite: 'not a date', mysql: '0000-00-00 00:00:00', postgres: '-infinity' }[driver]
    // MySQL stores a zero date only when told to ignore it.
    const update = driver === 'mysql' ? 'update ignore' : 'update'
    await site.app.db.raw(`${update} auth_tokens set expires_at = '${unreadable}' where id = ?`, [id])
    expect(await whoIs(script)).toBeNull()
  })

  test('a token is shown once, stored as a hash, and works until it expires', async () => {
    const { user, client } = await site.member()
    await send(client, '/account/tokens', { name: 'Backup', abilities: 'read', expiresIn: '3600' })
    const waiting = await site.stored()
    const secret = /atm_[\w-]{43}/.exec((await client.get('/account/tokens')).text)![0]
    expect(waiting + (await site.stored()) + (await client.get('/account/tokens')).text).not.toContain(secret)

    const api = bearer(secret)
    expect([await whoIs(api), api.cookies.size]).toEqual([user.uuid, 0])
    expect(await site.app.auth.tokens.list(user)).toMatchObject([
      { name: 'Backup', lastUsedAt: expect.any(Date) },
    ])
    expect(await whoIs(bearer(secret.toUpperCase().replace('ATM', 'atm')))).toBeNull()
    travel(3601)
    const refused = await api.get('/api/me')
    expect([refused.status, refused.headers['www-authenticate']]).toEqual([401, 'Bearer'])
  })

  test('bad input is refused by field', async () => {
    const { client } = await site.member()
    const fields = async (form: any) => Object.keys(await refusal(client, '/account/tokens', form))
    expect(await fields({})).toEqual(['name', 'abilities'])
    expect(await fields({ name: 'A', abilities: 'root', expiresIn: 'soon' })).toEqual([
      'abilities.0',
      'expiresIn',
    ])
    expect(await fields({ name: 'A', abilities: 'read', expiresIn: '-1' })).toEqual(['expiresIn'])
  })

  test('reading needs `read` and writing `write`, unless the route names its ability', async () => {
    const { user, client } = await site.member()
    const [reader, writer] = [await script(user, ['read']), await script(user, ['write'])]
    const statuses = async (api: typeof client) =>
      [await api.get('/api/me'), await api.post('/api/notes', { json: {} }), await api.get('/export')].map(
        ({ status }) => status,
      )
    expect(await statuses(reader)).toEqual([200, 403, 403])
    expect(await statuses(writer)).toEqual([403, 200, 200])
    expect(await statuses(site.visitor())).toEqual([401, 401, 401])
    expect((await writer.post('/api/notes', { json: {} })).json).toEqual({ can: false })
    expect((await send(client, '/api/notes')).json).toEqual({ can: true })
  })

  test('a cookie needs its CSRF token under /api/ too, and a made-up bearer token does not excuse it', async () => {
    const { client } = await site.member()
    expect((await client.post('/api/notes', { json: {} })).status).toBe(403)
    expect(
      (await copyOf(client, undefined, { authorization: 'Bearer x' }).post('/api/notes', { json: {} }))
        .status,
    ).toBe(401)
  })

  test('a token opens no page, and changes no credential', async () => {
    const { user } = await site.account({ roles: ['admin'] })
    const api = await script(user, ['read', 'write'])
    expect((await api.get('/feed')).status).toBe(200)
    for (const path of ['/api/inner', '/dashboard', '/account/tokens', '/admin/users'])
      expect((await api.get(path)).status).toBe(401)
    for (const path of ['/api/more', '/api/password']) {
      expect((await api.post(path, { json: { name: 'More', abilities: 'read' } })).status).toBe(403)
    }
  })

  test('only its owner revokes a token, and listeners hear of it', async () => {
    const [{ user, client }, other] = [await site.member(), await site.member()]
    const { id, secret } = await site.app.auth.tokens.create(user, { name: 'Script', abilities: 'read' })
    const heard = jest.fn()
    site.app.events.once('token.revoked', (payload) => heard(payload))
    expect((await send(other.client, `/account/tokens/${id}/revoke`)).status).toBe(404)
    expect((await send(client, '/account/tokens/not-a-number/revoke')).status).toBe(404)
    expect(await whoIs(bearer(secret))).toBe(user.uuid)
    await send(client, `/account/tokens/${id}/revoke`)
    expect([await whoIs(bearer(secret)), heard.mock.calls]).toEqual([null, [[{ id, userUuid: user.uuid }]]])
  })

  test('a request outside any route is resolved by its session or its token', async () => {
    const { user, client } = await site.member({ roles: ['editor'] })
    const { id, secret } = await site.app.auth.tokens.create(user, { name: 'Socket', abilities: 'read' })
    const resolve = (headers: object) =>
      site.app.auth.resolve(
        Object.assign(new IncomingMessage({} as any), { headers, ip: client.headers['x-forwarded-for'] }),
      )

    const bySession = await resolve({ cookie: [...client.cookies].map((pair) => pair.join('=')).join('; ') })
    const [session] = await site.app.sessions.list(user.uuid)
    expect([bySession.user?.uuid, bySession.hasRole('editor'), bySession.sessionId]).toEqual([
      user.uuid,
      true,
      session!.id,
    ])
    const byToken = await resolve({ authorization: `bearer ${secret}` })
    expect([byToken.user?.uuid, byToken.token?.id, byToken.tokenCan('write'), byToken.sessionId]).toEqual([
      user.uuid,
      id,
      false,
      null,
    ])
    for (const headers of [{}, { authorization: 'Bearer atm_unknown' }])
      expect((await resolve(headers)).isGuest()).toBe(true)
  })
})
