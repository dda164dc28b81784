import type { AuthUser, UserChanges, UserProvider as Provider } from '@atomicjs/auth'
import type { App } from '@atomicjs/core'
import { User } from './models/user.ts'

/** Tells the auth plugin where accounts are kept. */
export class UserProvider implements Provider {
  constructor(private readonly app: App) {}

  find(fields: Record<string, string>): Promise<User | undefined> {
    return this.app.model(User).where(fields).first()
  }

  create(fields: AuthUser): Promise<User> {
    return this.app.model(User).create({}, fields)
  }

  update(user: User, changes: UserChanges): Promise<User> {
    return user.update({}, changes)
  }

  delete(user: User): Promise<void> {
    return user.delete()
  }
}
