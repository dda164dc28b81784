import { createHash } from 'node:crypto'
import { AtomicError } from '@atomicjs/errors'
import type { DatabaseSettings } from '../settings.ts'
import { MemcachedSocket, type Reply } from './memcached-socket.ts'

type Value = string | Buffer

const MAX_KEY_BYTES = 250
const LONGEST_RELATIVE_TTL = 30 * 86_400
const LAST_TIMESTAMP = 2 ** 31 - 1

/**
 * A Memcached client with TLS and compare-and-swap. Any string is a key. A `ttl` is in seconds, rounded up:
 * 0 never expires, and a negative one has expired already.
 */
export class Memcached {
  readonly #socket: MemcachedSocket
  readonly #prefix: string

  /** @internal */
  constructor(settings: DatabaseSettings) {
    this.#socket = new MemcachedSocket(settings)
    this.#prefix = settings.memcached.prefix
  }

  async get(key: string): Promise<Buffer | undefined> {
    return (await this.#send(`get ${this.#key(key)}`)).value
  }

  /** The value, with the token that {@link cas} needs. */
  async gets(key: string): Promise<{ value: Buffer; token: string } | undefined> {
    const { line, value } = await this.#send(`gets ${this.#key(key)}`)
    return value && { value, token: line.split(' ')[4] as string }
  }

  async set(key: string, value: Value, ttl = 0): Promise<void> {
    await this.#store('set', key, value, ttl)
  }

  /** Stores only if the key is absent, and says whether it did. */
  add(key: string, value: Value, ttl = 0): Promise<boolean> {
    return this.#store('add', key, value, ttl)
  }

  /** Stores only if the value is unchanged since {@link gets} gave the token, and says whether it did. */
  async cas(key: string, value: Value, token: string, ttl = 0): Promise<boolean> {
    if (!/^\d{1,20}$/.test(token)) throw new AtomicError('cas() needs the token that gets() returned.')
    return this.#store('cas', key, value, ttl, ` ${token}`)
  }

  async delete(key: string): Promise<boolean> {
    return (await this.#send(`delete ${this.#key(key)}`)).line === 'DELETED'
  }

  async touch(key: string, ttl: number): Promise<boolean> {
    return (await this.#send(`touch ${this.#key(key)} ${expiry(ttl)}`)).line === 'TOUCHED'
  }

  /** The new count, or undefined if the key is absent. A negative step subtracts, and stops at 0. */
  async increment(key: string, step = 1): Promise<number | undefined> {
    if (!Number.isSafeInteger(step)) throw new AtomicError(`Memcached counts in whole numbers, not ${step}.`)
    const { line } = await this.#send(`${step < 0 ? 'decr' : 'incr'} ${this.#key(key)} ${Math.abs(step)}`)
    return line === 'NOT_FOUND' ? undefined : Number(line)
  }

  async ping(): Promise<void> {
    await this.#send('version')
  }

  /** @internal */
  close(): Promise<void> {
    return this.#socket.close()
  }

  async #store(verb: string, key: string, value: Value, ttl: number, token = ''): Promise<boolean> {
    const data = typeof value === 'string' ? Buffer.from(value) : value
    const { line } = await this.#send(
      `${verb} ${this.#key(key)} 0 ${expiry(ttl)} ${data.length}${token}`,
      data,
    )
    return line === 'STORED'
  }

  async #send(command: string, data?: Buffer): Promise<Reply> {
    const reply = await this.#socket.send(command, data)
    if (!/^(SERVER|CLIENT)_ERROR/.test(reply.line)) return reply
    const hint = reply.line.includes('too large') ? ' Store less, or raise its 1 MiB limit with -I.' : ''
    throw new AtomicError(
      `Memcached refused the command: ${reply.line.slice('SERVER_ERROR '.length)}.${hint}`,
    )
  }

  /** What the protocol cannot carry is hashed. `#` marks a hash, so a key holding one is hashed too. */
  #key(key: string): string {
    const plain = /^[!"$-~]+$/.test(key) && this.#prefix.length + key.length <= MAX_KEY_BYTES
    return (
      this.#prefix + (plain ? key : `#${createHash('sha256').update(key, 'utf16le').digest('base64url')}`)
    )
  }
}

function expiry(ttl: number): number {
  if (Number.isNaN(ttl)) throw new AtomicError('A TTL must be a number of seconds.')
  if (ttl < 0) return -1
  if (ttl <= LONGEST_RELATIVE_TTL) return Math.ceil(ttl)
  const timestamp = Math.ceil(Date.now() / 1000 + ttl)
  return timestamp > LAST_TIMESTAMP ? 0 : timestamp
}
