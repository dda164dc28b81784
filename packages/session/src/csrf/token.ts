import { hash, randomBytes, timingSafeEqual } from 'node:crypto'

const SALT_LENGTH = 16
const TOKEN_LENGTH = SALT_LENGTH + 43

/**
 * Derived from the cookie's secret, so it needs no storage and changes with the id. The salt makes
 * each one differ, or the size of a compressed page could give it away (BREACH).
 */
export function maskedToken(secret: string, salt = randomBytes(12).toString('base64url')): string {
  return salt + hash('sha256', `csrf:${salt}:${secret}`, 'base64url')
}

export function tokenMatches(token: unknown, secret: string): boolean {
  if (typeof token !== 'string' || token.length !== TOKEN_LENGTH || !/^[\w-]+$/.test(token)) return false
  return timingSafeEqual(Buffer.from(token), Buffer.from(maskedToken(secret, token.slice(0, SALT_LENGTH))))
}
