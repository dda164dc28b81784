import { runSeeds } from '@atomicjs/database'
import { openSite, PASSWORD, whoIs, type Site } from './site.ts'

let site: Site
beforeAll(async () => void (site = await openSite()))

async function run(name: string, args: any, options: any = {}, terminal = {}) {
  const lines: string[] = []
  const line = (text: string) => lines.push(text)
  await site.app.commands
    .get(name)!
    .run({ app: site.app, args, options, terminal: { line, ...terminal } as any })
  return lines.join('\n')
}

test('there is no account, and so no password, until someone makes one', async () => {
  expect(await site.app.db('users')).toEqual([])
})

test('user/create asks for a password, or else makes a new one each time', async () => {
  const terminal = { interactive: true, ask: async () => PASSWORD }
  expect(await run('user/create', { email: 'Boss@Example.com' }, { role: 'admin, editor' }, terminal)).toBe(
    'Created boss@example.com, with the roles admin, editor.',
  )
  expect((await (await site.signIn('boss@example.com')).get('/admin/users')).status).toBe(200)

  const made = async (email: string) => /Password: (\S+)/.exec(await run('user/create', { email }))![1]
  const password = await made('a@example.com')
  expect(await made('b@example.com')).not.toBe(password)
  expect(await whoIs(await site.signIn('a@example.com', { password }))).not.toBeNull()
  await expect(made('a@example.com')).rejects.toThrow('already exists')
  await expect(run('user/create', { email: 'c@example.com' }, { role: 'owner' })).rejects.toThrow(
    'Use one of admin, editor',
  )
})

test('user/role grants and removes, and names what it does not know', async () => {
  const { user, email } = await site.account({ roles: ['editor'] })
  expect(await run('user/role', { email: email.toUpperCase(), role: 'admin' })).toBe(
    `${email} now has the roles editor, admin.`,
  )
  expect(await run('user/role', { email, role: 'editor' }, { remove: true })).toBe(
    `${email} now has the role admin.`,
  )
  expect(await site.trail(user)).toEqual(['account.created', 'roles.changed', 'roles.changed'])
  await expect(run('user/role', { email, role: 'admn' })).rejects.toThrow('"admn" is not a role')
  await expect(run('user/role', { email: 'x@example.com', role: 'admin' })).rejects.toThrow(
    'make one with user/create',
  )
})

test('user/reset-two-factor asks first', async () => {
  const { uuid, email, client } = await site.member()
  await site.enableTwoFactor(client)
  await expect(
    run('user/reset-two-factor', { email }, {}, { confirm: () => Promise.reject(new Error('No')) }),
  ).rejects.toThrow('No')
  expect(await whoIs(await site.signIn(email))).toBeNull()
  await run('user/reset-two-factor', { email }, {}, { confirm: async () => {} })
  expect(await whoIs(await site.signIn(email))).toBe(uuid)
})

test('the users seed makes accounts with no role that the printed password opens', async () => {
  const said: string[] = []
  for (const count of [3, 2]) await runSeeds(site.app, ['users'], { count, say: (text) => said.push(text) })
  const [, email, password] = /as (\S+) with the password (\S+)/.exec(said[0]!)!
  expect(said[1]).not.toContain(password)
  expect(await site.app.db('users').whereLike('name', 'Sample%')).toHaveLength(5)
  expect((await (await site.signIn(email!, { password })).get('/api/me')).json).toMatchObject({
    email,
    roles: [],
  })
})
