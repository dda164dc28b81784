import type { IncomingMessage } from 'node:http'
import { hasBearerToken } from '@atomicjs/session'
import type { Auth } from '../auth.ts'
import type { Standing } from '../guard.ts'
import type { User } from '../users.ts'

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
export async function fromSession(auth: Auth, uuid: string, actingAs: unknown): Promise<Claim | undefined> {
  const owner = await auth.accounts.find({ uuid })
  if (!owner) return undefined
  const target = typeof actingAs === 'string' ? await auth.accounts.find({ uuid: actingAs }) : null
  return target && mayImpersonate(auth, owner, target)
    ? { user: target, impersonator: owner }
    : { user: owner }
}

export function mayImpersonate({ settings: { adminRole } }: Auth, owner: User, target: User): boolean {
  return owner.roles.includes(adminRole) && !target.roles.includes(adminRole)
}
