import type { Request } from '@atomicjs/core'
import { PageController } from '../page-controller.ts'

export class PasswordResetController extends PageController {
  showRequest(): void {
    this.render('auth/forgot-password')
  }

  async request(req: Request): Promise<void> {
    await req.auth.passwordReset.request(req.body.email)
    this.done('/forgot-password', req.t('If that address has an account, a link is on its way.'))
  }

  /** Only the form spends the token, as mail scanners open every link. */
  async show(req: Request): Promise<void> {
    const { token } = req.query
    this.render('auth/reset-password', { token, valid: await req.auth.passwordReset.isValid(token) })
  }

  async reset(req: Request): Promise<void> {
    await req.auth.passwordReset.complete(req.body.token, req.body.password)
    this.done('/login', req.t('Your password is changed. Sign in with the new one.'))
  }
}
