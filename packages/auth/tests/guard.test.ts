import { Guard, type Policy } from '../src/index.ts'

enum Role {
  Admin = 'admin',
  Editor = 'editor',
}

const withRoles = (roles: any) => new Guard({ roles } as any)

test('a guest has no user and no role', () => {
  const guard = new Guard()
  expect([guard.isGuest(), guard.isAuthenticated(), guard.getCurrentUser()]).toEqual([true, false, null])
  expect([guard.hasRole(Role.Admin), guard.lacksRole(Role.Admin)]).toEqual([false, true])
})

test('roles are asked for by name or by enum', () => {
  const guard = withRoles(['editor'])
  expect([guard.isGuest(), guard.isAuthenticated()]).toEqual([false, true])
  expect([guard.hasRole('editor'), guard.hasRole(Role.Editor), guard.hasRole(Role.Admin)]).toEqual([
    true,
    true,
    false,
  ])
  expect([guard.hasAnyRole([Role.Admin, Role.Editor]), guard.hasAnyRole([])]).toEqual([true, false])
  expect([guard.lacksAllRoles([Role.Admin, Role.Editor]), guard.lacksAllRoles([Role.Admin])]).toEqual([
    false,
    true,
  ])
})

test('part of an unparsed column is not a role', () => {
  expect(withRoles('["not-admin"]').hasRole('admin')).toBe(false)
})

describe('policies', () => {
  const postPolicy = {
    create: (user) => user.roles.includes('editor'),
    update: (user, post) => post.author === user.uuid,
  } satisfies Policy<{ author: string }>
  const author = new Guard({ uuid: 'a', roles: ['editor'] } as any)

  test('a rule decides for each record, and is never asked about a guest', () => {
    expect([
      author.can(postPolicy.update, { author: 'a' }),
      author.cannot(postPolicy.update, { author: 'b' }),
    ]).toEqual([true, true])
    expect([author.can(postPolicy.create), new Guard().can(postPolicy.create)]).toEqual([true, false])
  })

  test('authorize throws 401 for a guest and 403 for anyone else refused', () => {
    author.authorize(postPolicy.update, { author: 'a' })
    expect(() => author.authorize(postPolicy.update, { author: 'b' })).toThrow('Forbidden')
    expect(() => new Guard().authorize(postPolicy.create)).toThrow('Unauthorized')
  })

  test('only true allows, and an async or missing rule is an error', () => {
    expect(author.can((() => 'yes') as any)).toBe(false)
    expect(() => author.can((async () => false) as any)).toThrow('is async')
    expect(() => author.can(undefined as any)).toThrow('takes a rule')
  })
})
