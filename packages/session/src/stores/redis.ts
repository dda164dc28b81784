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
  /** On a cluster, no command is given more than one key. */
  readonly isCluster?: boolean
  get(key: string): Promise<string | null>
  mget(keys: string[]): Promise<(string | null)[]>
  del(key: string): Promise<number>
  zrange(key: string, start: string, stop: string): Promise<string[]>
  eval(script: string, keyCount: number, ...args: (string | number)[]): Promise<unknown>
}

// Lists a session under its user. The list goes by Redis's own clock, so that an application
// server whose clock is ahead cannot drop a live session from it.
const DEFINE_LIST = `
local function list(key, id, ttl)
  local now = tonumber(redis.call('TIME')[1])
  redis.call('ZADD', key, now + math.ceil(ttl / 1000) + 1, id)
  redis.call('ZREMRANGEBYSCORE', key, '-inf', now - 1)
  if redis.call('PTTL', key) < ttl + 1000 then redis.call('PEXPIRE', key, ttl + 1000) end
end`

const LIST = `${DEFINE_LIST}
list(KEYS[1], ARGV[1], tonumber(ARGV[2]))`

// Writes a session if it still holds the expected text ('' for none), and lists it if given a second key.
const SWAP = `${DEFINE_LIST}
local expected, text, ttl, id = ARGV[1], ARGV[2], tonumber(ARGV[3]), ARGV[4]
if (redis.call('GET', KEYS[1]) or '') ~= expected then return 0 end
if KEYS[2] then list(KEYS[2], id, ttl) end
redis.call('SET', KEYS[1], text, 'PX', ttl)
return 1`

const MAX_BATCH = 100
const LIST_MARGIN = 60_000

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
    const { redis } = this.#connections
    return (redis.isCluster ? redis.get(keyOf(id)) : this.#reads.add(keyOf(id))).then(decodeRecord)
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
    return new Map(entries.flatMap(([id, record]) => (record?.userId === userId ? [[id, record]] : [])))
  }

  async prune(): Promise<number> {
    return 0
  }

  async #swap(id: string, expected: string, record: SessionRecord): Promise<boolean> {
    const { redis } = this.#connections
    const ttl = Math.max(1, record.expiresAt - Date.now())
    const keys = [keyOf(id)]
    if (record.userId !== null) {
      // On a cluster the list may be on another node. It is written first, so that signing out
      // everywhere cannot miss a session. The margin covers the time between the two writes.
      if (redis.isCluster) await redis.eval(LIST, 1, listOf(record.userId), id, ttl + LIST_MARGIN)
      else keys.push(listOf(record.userId))
    }
    const args = [expected, encodeRecord(record), ttl, id]
    return (await redis.eval(SWAP, keys.length, ...keys, ...args)) === 1
  }
}

function keyOf(id: string): string {
  return `session:${id}`
}

function listOf(userId: string): string {
  return `session:user:${userId}`
}
