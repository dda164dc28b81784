import { describeEachDatabase } from '../support/servers.ts'
import { copyOf, openSite, PASSWORD, refusal, send, whoIs, type Site } from './site.ts'

describeEachDatabase('administration', ({ fresh }) => {
  let site: Site
  beforeAll(async () => void (site = await openSite(await fresh())))
  const admin = () => site.member({ roles: ['admin'] })
  const impersonating = async () => {
    const [boss, target] = [await admin(), await site.account()]
    await send(boss.client, `/admin/users/${target.user.uuid}/impersonate`)
    return { boss, target: target.user, client: boss.client }
  }

  test('the list is searched without regard to case, wildcards are text, and pages add up', async () => {
    const { client } = await admin()
    for (let n = 0; n < 23; n++) {
      await site.app.auth.accounts.create({
        name: n ? 'Paged' : '100% <Paged>_',
        email: `p${n}@paged.example`,
        password: PASSWORD,
      })
    }
    const found = async (query: string) =>
      (await client.get(`/admin/users?${query}`)).text.match(/p\d+@paged\.example/g) ?? []
    const [first, second] = [await found('q=PAGED'), await found('q=PAGED&page=2')]
    expect([first.length, new Set([...first, ...second]).size]).toEqual([20, 23])
    for (const query of ['q=%25', 'q=_', 'q=P0%40']) expect(await found(query)).toEqual(['p0@paged.example'])
    expect(await found("q='%20or%201=1--")).toEqual([])
    expect((await client.get('/admin/users?q=%25')).text).toContain('100% &lt;Paged&gt;_')
    for (const odd of ['page=0', 'page=x', 'page=99999999999999999999', 'q=a&q=b', 'q=%00', 'q=%5C']) {
      expect((await client.get(`/admin/users?${odd}`)).status).toBeLessThan(500)
    }
    for (const uuid of ['unknown', '%00'])
      expect([400, 404]).toContain((await client.get(`/admin/users/${uuid}`)).status)
  })

  test('a role counts from the next request, under a new session id', async () => {
    const [boss, { user, client }] = [await admin(), await site.member()]
    const before = copyOf(client)
    const roles = `/admin/users/${user.uuid}/roles`
    expect(await refusal(boss.client, roles, { roles: 'owner' })).toEqual({
      roles: ['Choose one of: admin, editor.'],
    })
    await send(boss.client, roles, { roles: 'admin' })
    expect([(await client.get('/admin/users')).status, await whoIs(before)]).toEqual([200, null])
    expect(await refusal(client, roles)).toHaveProperty('roles')
    await send(boss.client, roles)
    expect((await client.get('/admin/users')).status).toBe(403)
    expect((await site.app.auth.audit.list({ user }))[0]).toMatchObject({
      event: 'roles.changed',
      actorUuid: boss.uuid,
      details: { from: ['admin'], to: [] },
    })
  })

  test('impersonation shows a banner, changes the session id both ways, and is audited', async () => {
    const [{ uuid, client }, { user }] = [await admin(), await site.account()]
    const asAdmin = copyOf(client)
    await send(client, `/admin/users/${user.uuid}/impersonate`)
    expect([await whoIs(client), await whoIs(asAdmin)]).toEqual([user.uuid, null])
    for (const page of ['/', '/dashboard', '/account'])
      expect((await client.get(page)).text).toContain('Stop impersonating')
    await send(client, '/account', { name: 'Corrected' })

    const asUser = copyOf(client)
    await send(client, '/impersonation/stop')
    expect([await whoIs(client), await whoIs(asUser)]).toEqual([uuid, null])
    expect(
      (await site.app.auth.audit.list({ user, limit: 3 })).map(({ event, actorUuid }) => [event, actorUuid]),
    ).toEqual([
      ['impersonation.stopped', uuid],
      ['account.renamed', uuid],
      ['impersonation.started', uuid],
    ])
  })

  test('it is for admins only, not of admins, and not nested, even on a route with no guard', async () => {
    site.app.router.route('POST /become/@uuid', async (req, res) =>
      res.json(await req.auth.impersonateUser(req.params.uuid)),
    )
    const [boss, peer, editor, nested] = [
      await admin(),
      await admin(),
      await site.member({ roles: ['editor'] }),
      await impersonating(),
    ]
    const { user } = await site.account()
    const attempts = [
      [site.visitor(), user.uuid, 401],
      [editor.client, user.uuid, 403],
      [editor.client, 'unknown', 403],
      [boss.client, peer.uuid, 403],
      [boss.client, boss.uuid, 403],
      [boss.client, 'unknown', 404],
      [nested.client, user.uuid, 403],
    ] as const
    for (const [client, uuid, status] of attempts)
      expect((await send(client, `/become/${uuid}`)).status).toBe(status)
  })

  test('credentials and tokens cannot be changed meanwhile, even with the password', async () => {
    const { client, target } = await impersonating()
    const form = {
      current_password: PASSWORD,
      password: 'another password',
      email: 'x@example.com',
      name: 'x',
      abilities: 'read',
    }
    // The picture, like the name, is no credential.
    const guarded = /^\/(account\/(?!avatar)|verify|confirm)/
    const posts = site.app.router
      .all()
      .filter(({ methods, path }) => methods.includes('POST') && guarded.test(path))
    expect(posts.length).toBeGreaterThan(12)
    for (const { path } of posts)
      expect([path, (await send(client, path.replace(/:\w+/, 'google'), form)).status]).toEqual([path, 403])
    expect((await client.get('/account/two-factor')).status).toBe(403)
    expect(await site.trail(target)).toEqual(['account.created', 'impersonation.started'])
  })

  test('it ends when the admin is demoted, or the user promoted or deleted', async () => {
    const { accounts } = site.app.auth
    const changes = [
      ({ boss }: any) => accounts.setRoles(boss.user, []),
      ({ target }: any) => accounts.setRoles(target, ['admin']),
      ({ target }: any) => accounts.delete(target),
    ]
    for (const change of changes) {
      const scene = await impersonating()
      await change(scene)
      expect(await whoIs(scene.client)).toBe(scene.boss.uuid)
    }
  })

  test("a form meant for the user never lands on the admin's own account", async () => {
    const { boss, target, client } = await impersonating()
    const { token } = (await client.get('/api/csrf')).json
    await site.app.auth.accounts.delete(target)
    expect((await client.post('/account', { form: { _csrf: token, name: 'Misplaced' } })).status).toBe(409)
    expect((await client.get('/api/me')).json.name).toBe(boss.user.name)
  })
})
