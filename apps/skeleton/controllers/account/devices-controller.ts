import type { Request } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import { PageController } from '../page-controller.ts'

export class DevicesController extends PageController {
  async index(req: Request): Promise<void> {
    this.render('account/devices', { devices: await req.auth.devices.list() })
  }

  async revoke(req: Request<{ id: string }>): Promise<void> {
    if (!(await req.auth.devices.revoke(req.params.id))) throw new HttpError(404)
    this.done('/account/devices', req.t('That device is signed out.'))
  }

  async revokeOthers(req: Request): Promise<void> {
    await req.auth.devices.revokeOthers()
    this.done('/account/devices', req.t('Your other devices are signed out.'))
  }
}
