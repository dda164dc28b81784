import type { Auth } from '../auth.ts'
import type { User } from '../users.ts'

/** The account, freshly read, if the password is right. An outdated hash is replaced. */
export async function checkPassword(auth: Auth, user: User | null, password: string): Promise<User | null> {
  const { accounts, passwords } = auth
  const hash = user?.password
  if (!(await passwords.verify(password, hash)) || !user || !hash) return null
  const fresher = passwords.needsRehash(hash) ? await passwords.hash(password) : undefined

  // Bcrypt is slow enough for the password to have been changed meanwhile.
  const current = await accounts.find({ uuid: user.uuid })
  if (current?.password !== hash) return checkPassword(auth, current, password)
  if (fresher) await accounts.update(current, { password: fresher })
  return current
}
