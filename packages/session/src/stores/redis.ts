import { Batcher } from '@atomicjs/core/internal'
import {
  decodeRecord,
  encodeRecord,
  untilUncontested,
  type SessionRecord,
  type SessionStore,
} from '../store.ts'

/** What the store uses of an ioredis client. */
export interface RedisCommands {
  get(key: string): Promise<string | null>
  mget(keys: string[]): Promise<(string | null)[]>
  del(key: string): Promise<number>
  zrange(key: string, start: string, stop: string): Promise<string[]>
  eval(script: string, keyCount: number, ...args: (string | number)[]): Promise<unknown>
}

// Writes a session if it still holds the expected text ('' for none), and lists it under its user.
// The list goes by Redis's own clock, so that a fast machine cannot drop a live session from it.
const SWAP = `
local expected, text, ttl, id = ARGV[1], ARGV[2], tonumber(ARGV[3]), ARGV[4]
if (redis.call('GET', KEYS[1]) or '') ~= expected then return 0 end
if KEYS[2] then
  local now = tonumber(redis.call('TIME')[1])
  redis.call('ZADD', KEYS[2], now + math.ceil(ttl / 1000) + 1, id)
  redis.call('ZREMRANGEBYSCORE', KEYS[2], '-inf', now - 1)
  if redis.call('PTTL', KEYS[2]) < ttl + 1000 then redis.call('PEXPIRE', KEYS[2], ttl + 1000) end
end
redis.call('SET', KEYS[1], text, 'PX', ttl)
return 1`

const MAX_BATCH = 100

/** Sessions in Redis, which expires them itself. Reads that arrive together share one command. */
export class RedisStore implements SessionStore {
  readonly #connections: { readonly redis: RedisCommands }
  readonly #reads = new Batcher<string, string | null>({
    maxSize: MAX_BATCH,
    send: (keys) => this.#connections.redis.mget(keys),
  })

  /** Takes a `Connections`, or `{ redis }` with an ioredis client. */
  constructor(connections: { readonly redis: RedisCommands }) {
    this.#connections = connections
  }

  read(id: string): Promise<SessionRecord | undefined> {
    return this.#reads.add(keyOf(id)).then(decodeRecord)
  }

  async create(id: string, record: SessionRecord): Promise<void> {
    await this.#swap(id, '', record)
  }

  update(id: string, change: (current: SessionRecord) => SessionRecord): Promise<boolean> {
    return untilUncontested(async () => {
      const text = await this.#connections.redis.get(keyOf(id))
      const current = decodeRecord(text)
      if (!text || !current) return false
      return (await this.#swap(id, text, change(current))) || undefined
    })
  }

  async delete(id: string): Promise<boolean> {
    return (await this.#connections.redis.del(keyOf(id))) > 0
  }

  async ofUser(userId: string): Promise<Map<string, SessionRecord>> {
    const ids = await this.#connections.redis.zrange(listOf(userId), '0', '-1')
    const entries = await Promise.all(ids.map(async (id) => [id, await this.read(id)] as const))
    return new Map(entries.flatMap(([id, record]) => (record ? [[id, record]] : [])))
  }

  async prune(): Promise<number> {
    return 0
  }

  async #swap(id: string, expected: string, record: SessionRecord): Promise<boolean> {
    const keys = record.userId === null ? [keyOf(id)] : [keyOf(id), listOf(record.userId)]
    const ttl = Math.max(1, record.expiresAt - Date.now())
    const args = [expected, encodeRecord(record), ttl, id]
    return (await this.#connections.redis.eval(SWAP, keys.length, ...keys, ...args)) === 1
  }
}

function keyOf(id: string): string {
  return `session:${id}`
}

function listOf(userId: string): string {
  return `session:user:${userId}`
}
