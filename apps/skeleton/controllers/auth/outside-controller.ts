import type { Request, Response } from '@atomicjs/core'
import { PageController } from '../page-controller.ts'

/** Signs a guest in through Google or Telegram. For a signed-in user, it connects the service instead. */
export class OutsideController extends PageController {
  async google(req: Request, res: Response): Promise<void> {
    res.redirect(await req.auth.google().getLoginUrl())
  }

  googleCallback(req: Request): Promise<void> {
    return this.#finish(() => req.auth.google().handleCallback(req.query.code, req.query.state))
  }

  telegram(req: Request, res: Response): void {
    res.redirect(req.auth.telegram().getLoginUrl())
  }

  async telegramCallback(req: Request): Promise<void> {
    const telegram = req.auth.telegram()
    // Telegram answers in the fragment, which this page's script turns into a query.
    if (req.query.hash === undefined) this.render('auth/telegram')
    else await this.#finish(() => telegram.handleCallback(req.query))
  }

  async #finish(callback: () => Promise<unknown>): Promise<void> {
    const connecting = this.req.auth.isAuthenticated()
    await callback()
    if (connecting) this.done('/account/connections', this.req.t('The service is connected.'))
    else this.res.redirect(this.req.auth.intended())
  }
}
