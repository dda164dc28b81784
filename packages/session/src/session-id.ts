import { hash, randomBytes } from 'node:crypto'

/** The secret that only the browser keeps, and the hash of it that names the session everywhere else. */
export interface Identity {
  secret: string
  id: string
}

export const SECRET_LENGTH = 43

export function identityOf(secret: string): Identity {
  return { secret, id: hash('sha256', secret, 'hex') }
}

export function newIdentity(): Identity {
  return identityOf(randomBytes(32).toString('base64url'))
}

export function isSessionId(id: unknown): id is string {
  return typeof id === 'string' && /^[0-9a-f]{64}$/.test(id)
}
