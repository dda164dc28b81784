import type { App, Router } from '@atomicjs/core'
import { AvatarController } from '../../apps/skeleton/controllers/account/avatar-controller.ts'
import { UserExportController } from '../../apps/skeleton/controllers/admin/user-export-controller.ts'

/** An upload and two downloads. */
export function fileRoutes(router: Router, app: App): void {
  const picture = app.uploads.accept({
    avatar: { types: ['image'], maxSize: 2 * 1024 * 1024, required: true },
  })
  router.route('POST /account/avatar', [AvatarController, 'update'], ['auth', picture])
  router.route('POST /account/avatar/remove', [AvatarController, 'remove'], ['auth'])
  app.events.on(
    'user.deleted',
    ({ user: { avatar } }) => avatar && app.afterCommit(() => app.uploads.delete(avatar)),
  )

  // Guarded with the rest of /admin.
  router.route('GET /admin/users.csv', [UserExportController, 'csv'], { name: 'admin.users.csv' })
  router.route('GET /admin/users.pdf', [UserExportController, 'pdf'], { name: 'admin.users.pdf' })
}
