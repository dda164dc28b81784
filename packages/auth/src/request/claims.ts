import type { IncomingMessage } from 'node:http'
import { hasBearerToken } from '@atomicjs/session'
import type { Accounts } from '../accounts.ts'
import type { AuthContext } from '../guard.ts'
import type { ApiTokens } from '../tokens/api-tokens.ts'
import { digest } from '../tokens/secret.ts'
import type { TokenStore } from '../tokens/token-store.ts'
import type { User } from '../users.ts'
import { IMPERSONATING, REMEMBERED, PASSWORD_AT_LOGIN } from './session-keys.ts'

type Read = (sessionKey: string) => unknown

/** The parts of `app.auth` that it takes to identify a request. */
interface Lookups {
  accounts: Accounts
  tokens: ApiTokens
  store: TokenStore
  settings: { adminRole: string }
}

/** The user that a request is from, with the token or the impersonator behind it. */
export interface Claim extends AuthContext {
  user: User
}

export async function fromBearer(auth: Lookups, req: IncomingMessage): Promise<Claim | undefined> {
  if (!hasBearerToken(req)) return undefined
  const token = await auth.tokens.verify(String(req.headers.authorization).slice('bearer'.length).trim())
  const user = token && (await auth.accounts.find({ uuid: token.userUuid }))
  return user ? { user, token } : undefined
}

/** Impersonation is judged anew each time, as either side's roles may have changed. */
export async function fromSession(auth: Lookups, uuid: string, read: Read): Promise<Claim | undefined> {
  const owner = await auth.accounts.find({ uuid })
  if (!owner || (read(PASSWORD_AT_LOGIN) && (await wasRevokedDuringLogin(auth, owner, read))))
    return undefined
  const actingAs = read(IMPERSONATING)
  const target = typeof actingAs === 'string' ? await auth.accounts.find({ uuid: actingAs }) : null
  return target && mayImpersonate(auth, owner, target)
    ? { user: target, impersonator: owner }
    : { user: owner }
}

export function mayImpersonate({ settings: { adminRole } }: Lookups, owner: User, target: User): boolean {
  return owner.roles.includes(adminRole) && !target.roles.includes(adminRole)
}

/** Changes when the password does, and tells nothing about it. */
export function passwordFingerprint(user: User): string {
  return digest(user.password ?? '').slice(0, 16)
}

/**
 * Ending a user's sessions misses one that is not in the store yet. So the first request of a new session
 * checks that the password or remember token that started it still holds.
 */
async function wasRevokedDuringLogin(auth: Lookups, owner: User, read: Read): Promise<boolean> {
  if (read(PASSWORD_AT_LOGIN) !== passwordFingerprint(owner)) return true
  const remembered = read(REMEMBERED)
  return (
    Boolean(remembered) &&
    !(await auth.store.list('remember', owner.uuid)).some(({ id }) => id === remembered)
  )
}
