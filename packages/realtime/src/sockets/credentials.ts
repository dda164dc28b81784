import type { App, Request } from '@atomicjs/core'
import type { Owner } from '../broadcast/notice.ts'

/** The part of the auth plugin's guard that sockets use. The plugin is optional, so it is not imported. */
interface Guard {
  user: { uuid: string } | null
  token?: { id: number | string } | null
}

/** What a socket was opened with. */
export interface Credentials {
  user: unknown
  userId: string | null
  sessionId: string | null
  tokenId: string | null
}

export function credentialsOf(req: Request): Credentials {
  const { auth, session } = req as Partial<Request> & { auth?: Guard }
  const userId = auth ? (auth.user?.uuid ?? null) : (session?.userId ?? null)
  return {
    user: auth?.user ?? null,
    userId,
    // A guest's socket has no privileges to lose when its session ends.
    sessionId: userId === null ? null : (session?.id ?? null),
    tokenId: auth?.token ? String(auth.token.id) : null,
  }
}

export function belongsTo(credentials: Credentials, owner: Owner): boolean {
  if ('sessionId' in owner) return credentials.sessionId === owner.sessionId
  return 'tokenId' in owner ? credentials.tokenId === owner.tokenId : credentials.userId === owner.userId
}

/** Asks the stores, which catches expiry and any notice that was lost. */
export async function stillValid(
  app: App,
  { sessionId, tokenId }: Credentials,
  req: Request,
): Promise<boolean> {
  if (sessionId !== null) return (await app.sessions.find(sessionId)) !== undefined
  if (tokenId === null) return true
  const { auth } = app as App & { auth: { resolve(req: Request): Promise<Guard> } }
  return (await auth.resolve(req)).user !== null
}
