import type { Session } from '@atomicjs/session'
import { OWN_CREDENTIALS } from './session-keys.ts'

/** The ways into an account that one session made or used, and so are known to be its holder's. */
export interface OwnCredentials {
  tokenIds: number[]
  providers: string[]
}

/** As many as an account can have. */
const MAX_TOKENS = 50

export function ownCredentials(session: Session): OwnCredentials {
  return session.get<OwnCredentials>(OWN_CREDENTIALS, { tokenIds: [], providers: [] })
}

export function noteOwn(
  session: Session,
  { tokenId, provider }: { tokenId?: number; provider?: string },
): void {
  const { tokenIds, providers } = ownCredentials(session)
  session.set(OWN_CREDENTIALS, {
    tokenIds: tokenId === undefined ? tokenIds : [...tokenIds, tokenId].slice(-MAX_TOKENS),
    providers: provider === undefined ? providers : [...new Set([...providers, provider])],
  })
}
