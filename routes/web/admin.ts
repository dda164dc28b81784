import type { Router } from '@atomicjs/core'
import { UsersController } from '../../apps/skeleton/controllers/admin/users-controller.ts'

/** Make the first administrator with `atomic user/role <email> admin`. */
export function adminRoutes(router: Router): void {
  router.forRoute('/admin/*', ['auth', 'admin'])

  router.route('GET /admin/users', [UsersController, 'index'], { name: 'admin.users' })
  router.route('GET /admin/users/@uuid', [UsersController, 'show'], { name: 'admin.user' })
  router.route('POST /admin/users/@uuid/roles', [UsersController, 'setRoles'])
  router.route('POST /admin/users/@uuid/impersonate', [UsersController, 'impersonate'])

  // Outside /admin, which the impersonated user cannot reach.
  router.route('POST /impersonation/stop', [UsersController, 'stopImpersonating'], ['auth'])
}
