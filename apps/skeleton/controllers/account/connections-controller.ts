import type { Request } from '@atomicjs/core'
import { PageController } from '../page-controller.ts'

export class ConnectionsController extends PageController {
  async index(req: Request): Promise<void> {
    this.render('account/connections', {
      connected: await this.app.auth.identities.providersOf(req.auth.requireUser()),
    })
  }

  async disconnect(req: Request<{ provider: 'google' | 'telegram' }>): Promise<void> {
    await req.auth[req.params.provider]().disconnect()
    this.done('/account/connections', req.t('The service is disconnected.'))
  }
}
