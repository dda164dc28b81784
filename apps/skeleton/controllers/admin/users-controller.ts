import { validate, z, type Request, type Response } from '@atomicjs/core'
import { HttpError } from '@atomicjs/errors'
import { User } from '../../models/user.ts'
import { PageController } from '../page-controller.ts'

const Search = z.object({
  q: z
    .string()
    .trim()
    .max(254)
    .regex(/^\P{Cc}*$/u)
    .default(''),
})

export class UsersController extends PageController {
  async index(req: Request): Promise<void> {
    const { q } = await validate(Search, req.query)
    const pattern = `%${q.replace(/[%_!]/g, '!$&')}%`
    const users = await this.app
      .model(User)
      .modify((query) => {
        for (const column of q ? ['name', 'email'] : []) {
          query.orWhereRaw("lower(??) like lower(?) escape '!'", [column, pattern])
        }
      })
      .orderBy('id', 'desc')
      .paginate({ page: req.query.page })
    this.render('admin/users', { users, q })
  }

  async show(): Promise<void> {
    const account = await this.#account()
    const { audit, twoFactor } = this.app.auth
    const trail = await audit.list({ user: account })
    const uuids = trail.flatMap(({ userUuid, actorUuid }) => [userUuid ?? '', actorUuid ?? ''])
    const people = await this.app.model(User).whereIn('uuid', uuids).all()
    this.render('admin/user', { account, trail, people, hasTwoFactor: await twoFactor.isEnabled(account) })
  }

  async setRoles(req: Request): Promise<void> {
    const account = await this.#account()
    await this.app.auth.accounts.setRoles(account, [req.body.roles ?? []].flat(), req)
    this.done(`/admin/users/${account.uuid}`, req.t('The roles are saved.'))
  }

  async impersonate(req: Request<{ uuid: string }>, res: Response): Promise<void> {
    await req.auth.impersonateUser(req.params.uuid)
    res.redirect(303, '/dashboard')
  }

  async stopImpersonating(req: Request, res: Response): Promise<void> {
    await req.auth.stopImpersonation()
    res.redirect(303, '/admin/users')
  }

  async #account(): Promise<User> {
    const account = await this.app.auth.accounts.find({ uuid: String(this.req.params.uuid) })
    if (!account) throw new HttpError(404)
    return account
  }
}
