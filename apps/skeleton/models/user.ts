import type { AuthUser } from '@atomicjs/auth'
import { Model, rule } from '@atomicjs/database'

/** An account. To make one from a password, use `app.auth.accounts.create`, which hashes it. */
export class User extends Model implements AuthUser {
  static readonly table = 'users'
  static readonly fillable = ['name'] as const
  static readonly hidden = ['password']
  static readonly casts = { roles: 'json' } as const
  static readonly rules = {
    uuid: [rule.required(), rule.uuidV4()],
    name: [rule.required(), rule.maxLength(100)],
    email: [rule.email()],
  }

  declare id: number
  declare uuid: string
  declare name: string
  declare email: string | null
  declare email_verified_at: Date | null
  declare password: string | null
  declare roles: string[]
  declare avatar: string | null
  declare locale: string | null
  declare last_login_at: Date | null
  declare created_at: Date
  declare updated_at: Date

  /** Addresses are looked up in this spelling. */
  beforeValidate(): void {
    this.email &&= this.email.trim().toLowerCase()
  }
}

// Makes req.auth.user a User.
declare module '@atomicjs/auth' {
  interface AuthTypes {
    user: User
  }
}
