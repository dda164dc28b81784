import type { Request } from '@atomicjs/core'
import { User } from '../../models/user.ts'
import { PageController } from '../page-controller.ts'

export class AvatarController extends PageController {
  async update(req: Request): Promise<void> {
    const key = await req.uploads.get('avatar')?.store({ visibility: 'public', folder: 'avatars' })
    await this.#replace(key ?? null)
    this.done('/account', req.t('Your picture is saved.'))
  }

  async remove(req: Request): Promise<void> {
    await this.#replace(null)
    this.done('/account', req.t('Your picture is removed.'))
  }

  /** Changes the row only if it still holds the old picture, so two uploads at once leave no stray file. */
  async #replace(avatar: string | null): Promise<void> {
    const { id, avatar: old } = this.req.auth.requireUser()
    const changed = await this.app.model(User).where({ id, avatar: old }).updateAll({ avatar })
    const unused = changed ? old : avatar
    if (unused) await this.app.uploads.delete(unused)
  }
}
