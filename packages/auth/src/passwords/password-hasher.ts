import { AtomicError } from '@atomicjs/errors'

/** Bcrypt reads no further. */
export const MAX_PASSWORD_BYTES = 72

const BCRYPT_HASH = /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$[./A-Za-z0-9]{53}$/

/** Bcrypt on the thread pool. It also reads the `$2y$` hashes that PHP writes. */
export class PasswordHasher {
  readonly #rounds: number

  constructor({ rounds = 12 }: { rounds?: number } = {}) {
    this.#rounds = rounds
  }

  /** Refuses a password that bcrypt would read only part of. */
  async hash(password: string): Promise<string> {
    if (!fitsBcrypt(password)) {
      throw new AtomicError(
        `A password can have at most ${MAX_PASSWORD_BYTES} bytes and no NUL character; choose another.`,
      )
    }
    return (await import('bcrypt')).default.hash(password, this.#rounds)
  }

  /** A refusal costs the same work whether the hash is missing, older and cheaper, or current. */
  async verify(password: string, hash: string | null | undefined): Promise<boolean> {
    const { default: bcrypt } = await import('bcrypt')
    const rounds = roundsOf(hash)
    if (!hash || !rounds || !fitsBcrypt(password)) {
      await bcrypt.compare('', decoy(this.#rounds))
      return false
    }
    if (await bcrypt.compare(password, hash.replace(/^\$2y/, '$2b'))) return true
    // Each round doubles the work, so one hash at each lower cost makes up the difference to the current cost.
    for (let cost = rounds; cost < this.#rounds; cost++) await bcrypt.compare('', decoy(cost))
    return false
  }

  /** Whether the hash was made by another implementation, or at another cost. */
  needsRehash(hash: string): boolean {
    return !hash.startsWith('$2b$') || roundsOf(hash) !== this.#rounds
  }
}

/** Bcrypt repeats its key with NUL between the copies, so `a\0a` would open the account of `a`. */
function fitsBcrypt(password: string): boolean {
  return Buffer.byteLength(password) <= MAX_PASSWORD_BYTES && !password.includes('\0')
}

function roundsOf(hash: string | null | undefined): number {
  return Number(BCRYPT_HASH.exec(hash ?? '')?.[1] ?? 0)
}

function decoy(rounds: number): string {
  return `$2b$${String(rounds).padStart(2, '0')}$${'.'.repeat(53)}`
}
