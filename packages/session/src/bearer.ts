import type { IncomingMessage } from 'node:http'

/** Such a request is authenticated by its token alone: it has no session, and needs no CSRF token. */
export function hasBearerToken({ headers: { authorization } }: IncomingMessage): boolean {
  return authorization !== undefined && /^bearer\s+\S/i.test(authorization)
}
