import { Controller, type Request, type Response } from '@atomicjs/core'

export class RegisterController extends Controller {
  show(): void {
    this.render('auth/register')
  }

  async register(req: Request, res: Response): Promise<void> {
    await req.auth.register(req.body)
    req.session.flash('success', req.t('Your account is ready.'))
    res.redirect(303, req.auth.intended())
  }
}
