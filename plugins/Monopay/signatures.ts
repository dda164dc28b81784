import { createPublicKey, verify, type KeyObject } from 'node:crypto'
import { HttpError } from '@atomicjs/errors'

/** A DER signature on P-256 has at most 72 bytes. */
const SIGNATURE = /^M[A-Za-z0-9+/]{79,95}={0,2}$/
const REFETCH_PAUSE = 60_000
const FAILURE_PAUSE = 5000

/** Checks webhooks against the bank's key. Forged ones cannot make it ask the bank more than once a minute. */
export class Signatures {
  readonly #fetchPem: () => Promise<Buffer>
  #key: KeyObject | undefined
  #fetching: Promise<KeyObject> | undefined
  #fetchAgainAt = 0

  constructor(fetchPem: () => Promise<Buffer>) {
    this.#fetchPem = fetchPem
  }

  async verify(body: Buffer, signature: string): Promise<boolean> {
    if (!SIGNATURE.test(signature)) return false
    const signedBy = (key: KeyObject): boolean =>
      verify('sha256', body, key, Buffer.from(signature, 'base64'))
    // The bank may have changed its key.
    return (this.#key !== undefined && signedBy(this.#key)) || signedBy(await this.#latestKey())
  }

  #latestKey(): Promise<KeyObject> {
    if (this.#fetching && Date.now() < this.#fetchAgainAt) return this.#fetching
    this.#fetchAgainAt = Infinity
    return (this.#fetching = this.#fetch())
  }

  async #fetch(): Promise<KeyObject> {
    try {
      const key = createPublicKey(await this.#fetchPem())
      this.#fetchAgainAt = this.#key ? Date.now() + REFETCH_PAUSE : 0
      return (this.#key = key)
    } catch (cause) {
      this.#fetchAgainAt = Date.now() + FAILURE_PAUSE
      throw new HttpError(503, "Monobank's public key could not be fetched.", { cause })
    }
  }
}
