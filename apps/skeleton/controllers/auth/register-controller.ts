import type { Request } from '@atomicjs/core'
import { PageController } from '../page-controller.ts'

export class RegisterController extends PageController {
  show(): void {
    this.render('auth/register')
  }

  async register(req: Request): Promise<void> {
    await req.auth.register(req.body)
    this.done(req.auth.intended(), req.t('Your account is ready.'))
  }
}
