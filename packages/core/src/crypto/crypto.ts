import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto'
import { AtomicError } from '@atomicjs/errors'
import { secretbox } from '@noble/ciphers/salsa.js'

export interface CryptoOptions {
  /** Signs. */
  key?: string
  /** Encrypts: 32 bytes in base64. */
  encryptionKey?: string
  /** Still accepted for verifying. */
  previousKeys?: readonly string[]
  /** Still accepted for decrypting. */
  previousEncryptionKeys?: readonly string[]
}

/** A ciphertext was changed, or made with a key that is no longer configured. */
export class DecryptionError extends AtomicError {}

const NONCE_BYTES = 24
const KEY_BYTES = 32
const URL_BASE = 'http://signed.invalid'

/** Authenticated encryption, signatures and signed URLs, with earlier keys accepted during a rotation. */
export class Crypto {
  readonly #signingKeys: string[]
  readonly #encryptionKeys: Uint8Array[]

  constructor({ key, encryptionKey, previousKeys = [], previousEncryptionKeys = [] }: CryptoOptions) {
    this.#signingKeys = key ? [key, ...previousKeys] : []
    this.#encryptionKeys = (encryptionKey ? [encryptionKey, ...previousEncryptionKeys] : []).map(decodeKey)
  }

  /** Base64 of a random nonce followed by what libsodium's `crypto_secretbox_easy` gives. */
  encrypt(message: string | Uint8Array): string {
    const [key] = required(this.#encryptionKeys, 'APP_ENCRYPTION_KEY')
    const nonce = randomBytes(NONCE_BYTES)
    return Buffer.concat([nonce, secretbox(key, nonce).seal(Buffer.from(message))]).toString('base64')
  }

  decrypt(ciphertext: string): string {
    return this.decryptBytes(ciphertext).toString()
  }

  decryptBytes(ciphertext: string): Buffer {
    const bytes = Buffer.from(ciphertext, 'base64')
    for (const key of required(this.#encryptionKeys, 'APP_ENCRYPTION_KEY')) {
      try {
        return Buffer.from(secretbox(key, bytes.subarray(0, NONCE_BYTES)).open(bytes.subarray(NONCE_BYTES)))
      } catch {
        // Try the next key: the text may have been encrypted before a key rotation.
      }
    }
    throw new DecryptionError(
      'This value is damaged, or was encrypted with another key. After a rotation, list the old key in APP_PREVIOUS_ENCRYPTION_KEYS.',
    )
  }

  /** An HMAC-SHA256 in base64url. A signature made for one purpose is worthless for another. */
  sign(value: string, purpose: string): string {
    return signWith(required(this.#signingKeys, 'APP_KEY')[0], value, purpose)
  }

  verify(value: string, purpose: string, signature: string): boolean {
    const given = Buffer.from(signature)
    return required(this.#signingKeys, 'APP_KEY').some((key) => {
      const expected = Buffer.from(signWith(key, value, purpose))
      return expected.length === given.length && timingSafeEqual(expected, given)
    })
  }

  /** Adds `expires` and `signature` to a path or URL. The path and query are signed, and the host is not. */
  signUrl(url: string, { expiresIn }: { expiresIn: number }): string {
    if (!Number.isFinite(expiresIn)) throw new AtomicError('signUrl needs "expiresIn", a number of seconds.')
    const parsed = new URL(url, URL_BASE)
    parsed.searchParams.delete('signature')
    parsed.searchParams.set('expires', String(Math.floor(Date.now() / 1000 + expiresIn)))
    parsed.searchParams.append(
      'signature',
      this.sign(`${parsed.pathname}?${parsed.searchParams.toString()}`, 'url'),
    )
    return parsed.origin === URL_BASE ? parsed.href.slice(URL_BASE.length) : parsed.href
  }

  checkUrl(url: string): 'valid' | 'expired' | 'invalid' {
    // Not `new URL`, which resolves `..` and so could approve a path other than the one that was routed.
    const [, path = '', query = ''] = /^(?:https?:\/\/[^/?#]*)?([^?#]*)\??([^#]*)/i.exec(url) ?? []
    const params = new URLSearchParams(query)
    const [signature = '', extra] = params.getAll('signature')
    params.delete('signature')
    if (extra !== undefined || !this.verify(`${path}?${params.toString()}`, 'url', signature))
      return 'invalid'
    return Number(params.get('expires')) > Date.now() / 1000 ? 'valid' : 'expired'
  }
}

function required<T>(keys: T[], variable: string): [T, ...T[]] {
  if (keys.length === 0) throw new AtomicError(`${variable} is not set. Run "atomic init/key" to make one.`)
  return keys as [T, ...T[]]
}

function decodeKey(key: string): Uint8Array {
  const bytes = Buffer.from(key, 'base64')
  if (bytes.length !== KEY_BYTES) throw new AtomicError('An encryption key must be 32 bytes in base64.')
  return bytes
}

function signWith(key: string, value: string, purpose: string): string {
  return createHmac('sha256', key)
    .update(JSON.stringify(['v1', purpose, value]))
    .digest('base64url')
}
