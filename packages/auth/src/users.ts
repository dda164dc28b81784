/** What the package needs to know about an account. Fields are named as their columns are. */
export interface AuthUser {
  /** Names the account in sessions, tokens and the audit trail. Never changed, never reused. */
  readonly uuid: string
  name: string
  /** In lower case. Null for an account made by a provider that gives no address. */
  email: string | null
  email_verified_at: Date | null
  /** A bcrypt hash. Null for an account that signs in through an outside provider only. */
  password: string | null
  roles: string[]
  /** The language that mail to the user is written in. Null for the site's default. */
  locale: string | null
}

/** Declare `user` here, with `declare module '@atomicjs/auth'`, to give `req.auth.user` your own type. */
export interface AuthTypes {}

/** The application's type of user. */
export type User = AuthTypes extends { user: infer U extends AuthUser } ? U : AuthUser

export type UserChanges = Partial<Omit<AuthUser, 'uuid'>>

/** Where accounts are kept. Passwords arrive hashed, and addresses trimmed and in lower case. */
export interface UserProvider {
  /** The account whose fields equal all of these, such as `{ uuid }` or `{ email }`. */
  find(fields: Readonly<Record<string, string>>): Promise<User | null | undefined>
  /** Must reject an address that is taken, as a unique index does. So must `update`. */
  create(fields: AuthUser): Promise<User>
  /** Stores these fields alone, and sets them on `user`. */
  update(user: User, changes: UserChanges): Promise<unknown>
  delete(user: User): Promise<unknown>
}
