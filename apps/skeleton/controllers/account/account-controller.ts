import type { Request } from '@atomicjs/core'
import { PageController } from '../page-controller.ts'

export class AccountController extends PageController {
  async rename(req: Request): Promise<void> {
    await req.auth.account.rename(req.body.name)
    this.done('/account', req.t('Your name is saved.'))
  }

  async changeEmail(req: Request): Promise<void> {
    await req.auth.email.change(req.body.email, req.body.current_password)
    this.done('/account', req.t('Open the link that we sent to the new address to finish.'))
  }

  async changePassword(req: Request): Promise<void> {
    await req.auth.account.changePassword(req.body.current_password, req.body.password)
    this.done('/account/password', req.t('Your password is changed, and your other devices are signed out.'))
  }

  async delete(req: Request): Promise<void> {
    await req.auth.account.delete(req.body.current_password)
    this.done('/', req.t('Your account is deleted.'))
  }
}
