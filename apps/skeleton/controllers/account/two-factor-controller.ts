import type { Request } from '@atomicjs/core'
import { PageController } from '../page-controller.ts'

export class TwoFactorController extends PageController {
  async show(req: Request): Promise<void> {
    const user = req.auth.requireUser()
    const { twoFactor } = this.app.auth
    if (await twoFactor.isEnabled(user)) {
      this.render('account/two-factor', {
        codes: this.flashedSecrets(),
        left: await twoFactor.recoveryCodesLeft(user),
      })
    } else this.render('account/two-factor-setup', await req.auth.twoFactor.enrol())
  }

  async enable(req: Request): Promise<void> {
    this.flashSecrets(await req.auth.twoFactor.enable(req.body.code))
    this.done('/account/two-factor', req.t('Two-factor authentication is on.'))
  }

  async newRecoveryCodes(req: Request): Promise<void> {
    this.flashSecrets(await req.auth.twoFactor.newRecoveryCodes())
    this.done('/account/two-factor', req.t('Your old recovery codes no longer work.'))
  }

  async disable(req: Request): Promise<void> {
    await req.auth.twoFactor.disable()
    this.done('/account/two-factor', req.t('Two-factor authentication is off.'))
  }
}
