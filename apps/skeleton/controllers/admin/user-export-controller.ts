import { Controller, type Request, type Response } from '@atomicjs/core'
import { toPdf, writeCsv } from '@atomicjs/files'
import { User } from '../../models/user.ts'

export class UserExportController extends Controller {
  async csv(_req: Request, res: Response): Promise<void> {
    await writeCsv(res.attachment('users.csv').set('Cache-Control', 'no-store'), this.#rows(), { bom: true })
  }

  async pdf(req: Request, res: Response): Promise<void> {
    const { bytes, warnings } = await toPdf(this.#rows(), { title: req.t('Users') })
    for (const warning of warnings) req.log.warn(warning)
    res.attachment('users.pdf').set('Cache-Control', 'no-store').send(bytes)
  }

  async *#rows(): AsyncGenerator<unknown[]> {
    const { req } = this
    yield [req.t('Name'), req.t('E-mail'), req.t('Roles'), req.t('Registered')]
    for await (const user of this.app.model(User).each()) {
      yield [user.name, user.email, user.roles.join(', '), user.created_at.toISOString().slice(0, 10)]
    }
  }
}
