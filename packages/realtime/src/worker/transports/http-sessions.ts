import type { ServerResponse } from 'node:http'
import { resolve } from 'node:path'
import { FileStore, RedisStore, Sessions } from '@atomicjs/session'
import { RedisClient } from '../../redis/redis-client.ts'
import type { Context } from './transport.ts'

const PRUNE_EVERY_MS = 3_600_000
const REDIS_TIMEOUT_MS = 2000

/** The sessions of an `http://` worker, which prunes them itself since it has no scheduler. */
export function openSessions(
  { options, dispatcher }: Context,
  onSaveError: (error: unknown, res: ServerResponse) => void,
): { sessions: Sessions; close: () => Promise<void> } {
  const { folder, redis: url, store, cookie, ...rest } = options.session ?? {}
  const redis =
    url === undefined ? undefined : new RedisClient(url, { ioredis: { commandTimeout: REDIS_TIMEOUT_MS } })
  const files = resolve(folder ?? resolve(process.env.STORAGE_PATH || 'storage', 'sessions'))
  const sessions = new Sessions({
    ...rest,
    store: store ?? (redis ? new RedisStore({ redis: redis.raw }) : new FileStore(files)),
    // Cookies ignore ports, so the usual name would sign people out of an application on the same host.
    cookie: { name: 'worker_session', ...cookie },
    onSaveError,
  })
  const timer = setInterval(() => dispatcher.run(undefined, () => sessions.prune()), PRUNE_EVERY_MS).unref()
  return {
    sessions,
    async close() {
      clearInterval(timer)
      await redis?.close()
    },
  }
}
