import { Controller, type Request, type Response } from '@atomicjs/core'

export class LoginController extends Controller {
  show(): void {
    this.render('auth/login')
  }

  async login(req: Request, res: Response): Promise<void> {
    const { email, password, remember } = req.body
    await req.auth.loginWithSecret({ email }, password, {
      remember: [true, 'true', 'on', '1'].includes(remember),
    })
    res.redirect(303, req.auth.intended())
  }

  showTwoFactor(req: Request, res: Response): void {
    if (req.auth.twoFactor.isPending()) this.render('auth/two-factor')
    else res.redirect('/login')
  }

  async twoFactor(req: Request, res: Response): Promise<void> {
    await req.auth.twoFactor.complete(req.body.code)
    res.redirect(303, req.auth.intended())
  }

  showConfirm(): void {
    this.render('auth/confirm-password')
  }

  async confirm(req: Request, res: Response): Promise<void> {
    await req.auth.account.confirm(req.body.current_password)
    res.redirect(303, req.auth.intended())
  }

  async logout(req: Request, res: Response): Promise<void> {
    await req.auth.logout()
    res.redirect(303, '/')
  }
}
