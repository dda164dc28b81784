import type { Request } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import { PageController } from '../page-controller.ts'

export class TokensController extends PageController {
  async index(req: Request): Promise<void> {
    this.render('account/tokens', { tokens: await req.auth.tokens.list(), secret: this.flashedSecrets()[0] })
  }

  async create(req: Request): Promise<void> {
    const { secret } = await req.auth.tokens.create(req.body)
    this.flashSecrets([secret])
    this.done('/account/tokens', req.t('Your token is ready.'))
  }

  async revoke(req: Request<{ id: string }>): Promise<void> {
    if (!(await req.auth.tokens.revoke(req.params.id))) throw new HttpError(404)
    this.done('/account/tokens', req.t('The token is revoked.'))
  }
}
