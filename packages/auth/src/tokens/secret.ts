import { createHash, randomBytes } from 'node:crypto'

/** 256 random bits, safe in a URL or a cookie. */
export function newSecret(): string {
  return randomBytes(32).toString('base64url')
}

/** A fast hash is enough for secrets that are too long to guess. */
export function digest(secret: string): string {
  return createHash('sha256').update(secret).digest('hex')
}
