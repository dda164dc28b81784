import { Controller, type Request, type Response } from '@atomicjs/core'

export class LoginController extends Controller {
  show(): void {
    this.render('auth/login')
  }

  async login(req: Request, res: Response): Promise<void> {
    await req.auth.loginWithSecret({ email: req.body.email }, req.body.password)
    res.redirect(303, req.auth.intended())
  }

  async logout(req: Request, res: Response): Promise<void> {
    await req.auth.logout()
    res.redirect(303, '/')
  }
}
