import type { AuthUser, UserChanges, UserProvider as Provider } from '@atomicjs/auth'
import type { App } from '@atomicjs/core'

/** Tells the auth plugin where accounts are kept. */
export class UserProvider implements Provider {
  constructor(private readonly app: App) {}

  find(fields: Record<string, string>): Promise<AuthUser | undefined> {
    const columns = ['uuid', 'name', 'email', 'password', 'roles', { emailVerifiedAt: 'email_verified_at' }]
    return this.app.db('users').where(fields).first<AuthUser | undefined>(columns)
  }

  async create(user: AuthUser): Promise<AuthUser> {
    await this.app.db('users').insert({ ...toRow(user), created_at: new Date() })
    return user
  }

  async update(user: AuthUser, changes: UserChanges): Promise<void> {
    await this.app.db('users').where({ uuid: user.uuid }).update(toRow(changes))
    Object.assign(user, changes)
  }

  async delete(user: AuthUser): Promise<void> {
    await this.app.db('users').where({ uuid: user.uuid }).delete()
  }
}

function toRow({ emailVerifiedAt, roles, ...rest }: UserChanges): object {
  return {
    ...rest,
    email_verified_at: emailVerifiedAt,
    roles: roles && JSON.stringify(roles),
    updated_at: new Date(),
  }
}
