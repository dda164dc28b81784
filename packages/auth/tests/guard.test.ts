import { Guard } from '../src/index.ts'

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
