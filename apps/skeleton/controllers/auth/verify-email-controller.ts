import type { Request } from '@atomicjs/core'
import { PageController } from '../page-controller.ts'

export class VerifyEmailController extends PageController {
  /** Only the form spends the token, as mail scanners open every link. */
  async show(req: Request): Promise<void> {
    const { token } = req.query
    this.render('auth/verify-email', { token, address: await req.auth.email.addressOf(token) })
  }

  async confirm(req: Request): Promise<void> {
    await req.auth.email.confirm(req.body.token)
    this.done(req.auth.intended(), req.t('Your e-mail address is confirmed.'))
  }

  async resend(req: Request): Promise<void> {
    await req.auth.email.sendVerification()
    this.done('/verify-email', req.t('A new link is on its way.'))
  }
}
