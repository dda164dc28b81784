import type { IncomingMessage } from 'node:http'
import { hasBearerToken } from '@atomicjs/session'
import type { Auth } from '../auth.ts'
import type { Standing } from '../guard.ts'
import { digest } from '../tokens/secret.ts'
import type { User } from '../users.ts'
import { IMPERSONATING, REMEMBERED, UNCHECKED } from './session-keys.ts'

type Read = (sessionKey: string) => unknown

export interface Claim extends Standing {
  user: User
}

export async function fromBearer(auth: Auth, req: IncomingMessage): Promise<Claim | undefined> {
  if (!hasBearerToken(req)) return undefined
  const token = await auth.tokens.verify(String(req.headers.authorization).slice('bearer'.length).trim())
  const user = token && (await auth.accounts.find({ uuid: token.userUuid }))
  return user ? { user, token } : undefined
}

/** Impersonation is judged anew each time, as either side's roles may have changed. */
export async function fromSession(auth: Auth, uuid: string, read: Read): Promise<Claim | undefined> {
  const owner = await auth.accounts.find({ uuid })
  if (!owner || (read(UNCHECKED) && (await wasOvertaken(auth, owner, read)))) return undefined
  const actingAs = read(IMPERSONATING)
  const target = typeof actingAs === 'string' ? await auth.accounts.find({ uuid: actingAs }) : null
  return target && mayImpersonate(auth, owner, target)
    ? { user: target, impersonator: owner }
    : { user: owner }
}

export function mayImpersonate({ settings: { adminRole } }: Auth, owner: User, target: User): boolean {
  return owner.roles.includes(adminRole) && !target.roles.includes(adminRole)
}

/** Changes when the password does, and tells nothing about it. */
export function stampOf(user: User): string {
  return digest(user.password ?? '').slice(0, 16)
}

/** Revoking misses a session that is still on its way to the store, so a new one has its grounds checked once more. */
async function wasOvertaken(auth: Auth, owner: User, read: Read): Promise<boolean> {
  if (read(UNCHECKED) !== stampOf(owner)) return true
  const remembered = read(REMEMBERED)
  return (
    Boolean(remembered) &&
    !(await auth.store.list('remember', owner.uuid)).some(({ id }) => id === remembered)
  )
}
