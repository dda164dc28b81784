import { randomBytes } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import { AtomicError } from '@atomicjs/errors'
import { Area, digest, requireKey } from './area.ts'
import { decode, encode } from './cache/encoding.ts'
import { expiryOf, requireTtl } from './expiry.ts'
import type { CacheStore } from './store.ts'

/** Whom a nonce is for. An Express request is one. */
export interface NonceClient {
  ip?: string | undefined
  headers: IncomingHttpHeaders
}

const TOKEN = /^[\w-]{32}$/
const MAX_DATA = 65_536

/** Tokens that work once, for one action, from one address and User-Agent. Only their hashes are stored. */
export class Nonces {
  readonly #area: Area

  constructor(store: CacheStore) {
    this.#area = new Area(store, 'nonces')
  }

  /** `data` comes back from {@link take}. */
  async create(
    action: string,
    client: NonceClient,
    { ttl = 3600, data }: { ttl?: number; data?: unknown } = {},
  ): Promise<string> {
    const token = randomBytes(24).toString('base64url')
    const value = encode(data)
    if (Buffer.byteLength(value) > MAX_DATA)
      throw new AtomicError(`A nonce holds up to ${MAX_DATA} bytes of data. Store less.`)
    await this.#area.write(keyOf(token, action, client), {
      value,
      expiresAt: expiryOf(requireTtl('A nonce', ttl)),
    })
    return token
  }

  /** True once. `token` may be anything that a request carried. */
  async verify(token: unknown, action: string, client: NonceClient): Promise<boolean> {
    return (await this.take(token, action, client)) !== undefined
  }

  /** As {@link verify}, but gives the nonce's data. */
  async take<T = unknown>(
    token: unknown,
    action: string,
    client: NonceClient,
  ): Promise<{ data: T } | undefined> {
    if (typeof token !== 'string' || !TOKEN.test(token)) return undefined
    return this.#area.update(keyOf(token, action, client), (entry) => [
      undefined,
      entry && { data: decode<T>(entry.value) },
    ])
  }
}

/**
 * The action and the client are part of the key, so an attempt by someone else finds nothing and does not use
 * the nonce up.
 */
function keyOf(token: string, action: string, client: NonceClient): string {
  if (!client?.headers) throw new AtomicError('A nonce is bound to a request. Pass req after the action.')
  const address = client.ip?.replace(/^::ffff:(?=\d+\.)/, '')
  return digest(JSON.stringify([token, requireKey(action), address, client.headers['user-agent']]))
}
