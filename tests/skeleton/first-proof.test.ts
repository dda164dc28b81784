import { totp } from '../../packages/auth/tests/stand-ins.ts'
import { copyOf, openSite, PASSWORD, refusal, send, whoIs, type Site } from './site.ts'

const password = 'the owner’s password'
let site: Site
beforeAll(async () => void (site = await openSite()))

/** An unconfirmed account on which one person has set up every way in. */
async function occupied(grants = {}) {
  const { user, email } = await site.account(grants)
  const client = await site.signIn(email, { remember: 'on' })
  const { secret, codes } = await site.enableTwoFactor(client)
  await send(client, '/account/tokens', { name: 'Script', abilities: 'read' })
  const token = /atm_[\w-]+/.exec((await client.get('/account/tokens')).text)![0]
  await site.app.auth.identities.link(user, { provider: 'telegram', subject: user.uuid })
  await send(client, '/account/email', { email: `moved.${email}`, current_password: PASSWORD })
  const { auth } = site.app
  const left = async () => ({
    session: (await whoIs(copyOf(client, 'atomic_session'))) !== null,
    remembered:
      (await site.app.db('auth_tokens').where({ user_uuid: user.uuid, kind: 'remember' })).length > 0,
    token: (await whoIs(site.visitor({ authorization: `Bearer ${token}` }))) !== null,
    identity: (await auth.identities.providersOf(user)).length > 0,
    move: (await site.app.db('auth_tokens').where({ user_uuid: user.uuid, kind: 'change-email' })).length > 0,
    twoFactor: await auth.twoFactor.isEnabled(user),
    codes: (await auth.twoFactor.recoveryCodesLeft(user)) > 0,
    password: await auth.passwords.verify(
      PASSWORD,
      (await auth.accounts.find({ uuid: user.uuid }))!.password,
    ),
  })
  const kept = async () => Object.entries(await left()).flatMap(([name, there]) => (there ? name : []))
  expect(await kept()).toHaveLength(8)
  return { user, email, client, secret, codes, kept }
}

async function reset(email: string) {
  await send(site.visitor(), '/forgot-password', { email })
  await send(site.visitor(), '/reset-password', { token: (await site.linkTo(email)).token, password })
}

test('a reset takes an unconfirmed account away from whoever registered it', async () => {
  const { user, email, kept } = await occupied()
  const halfway = await site.signIn(email)
  const reclaimed: string[] = []
  site.app.events.on('user.reclaimed', (event) => void reclaimed.push(event.user.uuid))
  await reset(email)
  expect([await kept(), reclaimed]).toEqual([[], [user.uuid]])
  expect((await send(halfway, '/two-factor', { code: '000000' })).headers.location).toBe('/login')
  expect(await whoIs(await site.signIn(email, { password }))).toBe(user.uuid)
})

test('a reset of a confirmed account keeps its second factor and identities', async () => {
  const { email, kept } = await occupied({ verified: true })
  await reset(email)
  expect(await kept()).toEqual(['identity', 'twoFactor', 'codes'])
})

test('an application’s own proof removes the password too, and only the first time', async () => {
  const [stranger, owner] = [await occupied(), await occupied({ verified: true })]
  for (const { user } of [stranger, owner]) await site.app.auth.accounts.confirmEmail(user)
  expect([await stranger.kept(), (await owner.kept()).length]).toEqual([[], 8])
  expect(stranger.user.email_verified_at).toEqual(expect.any(Date))
})

test('someone who confirms in their own session keeps what they set up in it', async () => {
  const { email, client, kept } = await occupied()
  await send(client, '/verify-email/resend')
  await send(client, '/verify-email', { token: (await site.linkTo(email)).token })
  expect(await kept()).toEqual(['session', 'remembered', 'token', 'twoFactor', 'codes', 'password'])
})

test.each(['its address', 'a new address'])(
  'confirming %s in another session keeps only what let that session in',
  async (which) => {
    const { user, email, secret, kept } = await occupied()
    const phone = await site.signIn(email)
    await send(phone, '/two-factor', { code: totp(secret, 1) })
    if (which === 'its address') await send(phone, '/verify-email/resend')
    const { token } = await site.linkTo(which === 'its address' ? email : `moved.${email}`)
    await send(phone, '/verify-email', { token })
    expect([await kept(), await whoIs(phone)]).toEqual([['twoFactor', 'codes', 'password'], user.uuid])
  },
)

test('an account that had no address loses nothing by adding one', async () => {
  const { identities, tokens } = site.app.auth
  const user = await identities.accountFor({ provider: 'telegram', subject: '1' })
  await tokens.create(user, { name: 'Script', abilities: 'read' })
  site.app.router.route('GET /enter', async (req, res) => res.json((await req.auth.login(user)).uuid))
  const client = site.visitor()
  await client.get('/enter')
  await send(client, '/account/email', { email: 'first@example.com' })
  const { token } = await site.linkTo('first@example.com')
  await send(client, '/verify-email', { token })
  expect(await refusal(client, '/verify-email', { token })).toHaveProperty('token')
  expect([await identities.providersOf(user), (await tokens.list(user)).length]).toEqual([['telegram'], 1])
})
