import type { Connections } from '@atomicjs/database'
import { NEVER, type Entry, type CacheStore, type StoredEntry } from '../store.ts'

// An empty string stands for no entry, and for no expiry.
const SWAP = `if (redis.call('get', KEYS[1]) or '') ~= ARGV[1] then return 0 end
if ARGV[2] == '' then redis.call('del', KEYS[1])
elseif ARGV[3] == '' then redis.call('set', KEYS[1], ARGV[2])
else redis.call('set', KEYS[1], ARGV[2], 'px', ARGV[3]) end
return 1`

/** Keeps entries in Redis, whose own clock expires them. */
export class RedisStore implements CacheStore {
  readonly #connections: Connections

  constructor(connections: Connections) {
    this.#connections = connections
  }

  async read(area: string, key: string): Promise<StoredEntry | undefined> {
    const text = await this.#connections.redis.get(nameOf(area, key))
    if (text === null) return undefined
    const gap = text.indexOf(' ')
    return { value: text.slice(gap + 1), expiresAt: Number(text.slice(0, gap)), revision: text }
  }

  async write(area: string, key: string, entry: Entry): Promise<void> {
    const { redis } = this.#connections
    const life = lifeOf(entry)
    await (life
      ? redis.set(nameOf(area, key), textOf(entry), 'PX', life)
      : redis.set(nameOf(area, key), textOf(entry)))
  }

  async delete(area: string, key: string): Promise<boolean> {
    return (await this.#connections.redis.del(nameOf(area, key))) === 1
  }

  async swap(
    area: string,
    key: string,
    seen: StoredEntry | undefined,
    next: Entry | undefined,
  ): Promise<boolean> {
    const wanted = next ? [textOf(next), lifeOf(next)] : ['', '']
    return (
      (await this.#connections.redis.eval(SWAP, 1, nameOf(area, key), seen?.revision ?? '', ...wanted)) === 1
    )
  }

  async clear(area: string): Promise<void> {
    const { redis, redisPrefix } = this.#connections
    const pattern = redisPrefix + nameOf(area, '*')
    for (const server of await this.#connections.redisPrimaries()) {
      let cursor = '0'
      do {
        const [next, names] = await server.scan(cursor, 'MATCH', pattern, 'COUNT', 1000)
        const keys = names.map((name) => name.slice(redisPrefix.length))
        // A cluster refuses one command for keys of several hash slots.
        if (redis.isCluster) await Promise.all(keys.map((key) => redis.unlink(key)))
        else if (keys.length > 0) await redis.unlink(...keys)
        cursor = next
      } while (cursor !== '0')
    }
  }

  async prune(): Promise<number> {
    return 0
  }
}

/** No `REDIS_PREFIX` can hold a slash, so the pattern of `clear` cannot match another application's keys. */
function nameOf(area: string, key: string): string {
  return `${area}/${key}`
}

function textOf({ value, expiresAt }: Entry): string {
  return `${expiresAt} ${value}`
}

function lifeOf({ expiresAt }: Entry): string {
  return expiresAt === NEVER ? '' : String(Math.max(1, expiresAt - Date.now()))
}
