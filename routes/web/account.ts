import { z, type Router } from '@atomicjs/core'
import { AccountController } from '../../apps/skeleton/controllers/account/account-controller.ts'
import { ConnectionsController } from '../../apps/skeleton/controllers/account/connections-controller.ts'
import { DevicesController } from '../../apps/skeleton/controllers/account/devices-controller.ts'
import { TokensController } from '../../apps/skeleton/controllers/account/tokens-controller.ts'
import { TwoFactorController } from '../../apps/skeleton/controllers/account/two-factor-controller.ts'

/** A user's own settings. */
export function accountRoutes(router: Router): void {
  router.group({ prefix: '/account', middleware: ['auth'] }, () => {
    router.route('GET /', (_req, res) => res.render('account/profile'), { name: 'account' })
    router.route('POST /', [AccountController, 'rename'])
    router.route('POST /email', [AccountController, 'changeEmail'])
    router.route('GET /password', (_req, res) => res.render('account/password'))
    router.route('POST /password', [AccountController, 'changePassword'])
    router.route('GET /delete', (_req, res) => res.render('account/delete'))
    router.route('POST /delete', [AccountController, 'delete'])

    router.route('GET /devices', [DevicesController, 'index'])
    router.route('POST /devices/revoke', [DevicesController, 'revokeOthers'])
    router.route('POST /devices/@id/revoke', [DevicesController, 'revoke'])

    // These ask for the password again, unless it was typed a short while ago.
    router.group({ middleware: ['confirmed'] }, () => {
      router.route('GET /two-factor', [TwoFactorController, 'show'])
      router.route('POST /two-factor', [TwoFactorController, 'enable'])
      router.route('POST /two-factor/recovery-codes', [TwoFactorController, 'newRecoveryCodes'])
      router.route('POST /two-factor/disable', [TwoFactorController, 'disable'])

      router.route('GET /tokens', [TokensController, 'index'])
      router.route('POST /tokens', [TokensController, 'create'])
      router.route('POST /tokens/@id/revoke', [TokensController, 'revoke'])

      router.route('GET /connections', [ConnectionsController, 'index'])
      router.route('POST /connections/@provider/disconnect', [ConnectionsController, 'disconnect'], {
        params: z.object({ provider: z.enum(['google', 'telegram']) }),
      })
    })
  })
}
