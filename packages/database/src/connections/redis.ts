import type * as IoRedis from 'ioredis'
import type { DatabaseSettings } from '../settings.ts'
import { unreachable } from './connection-error.ts'
import { loadDriver } from './load-driver.ts'
import { tlsOptions } from './resolve-options.ts'
import { Watchdog } from './watchdog.ts'

type Send = Parameters<IoRedis.Redis['sendCommand']>

export function redisClass(): typeof IoRedis.Redis {
  return loadDriver<typeof IoRedis>('ioredis', 'Redis').Redis
}

export function redisOptions({ redis, timeout }: DatabaseSettings): IoRedis.RedisOptions {
  const { host, port, username, password, database } = redis
  return {
    host,
    port,
    username,
    password,
    db: database,
    tls: tlsOptions(redis),
    connectTimeout: timeout * 1000,
    disconnectTimeout: 200,
    retryStrategy: (attempt) => Math.min((attempt - 1) * 50, 250),
  }
}

/** The shared client: it prefixes keys, pipelines, and fails quickly instead of queueing through an outage. */
export function createSharedRedis(settings: DatabaseSettings): IoRedis.Redis {
  const server = `Redis at ${settings.redis.host}:${settings.redis.port}`
  const redis = new (redisClass())({
    ...redisOptions(settings),
    keyPrefix: settings.redis.prefix,
    lazyConnect: true,
    enableAutoPipelining: true,
    // A command whose reply was lost may have run, so it is never sent again.
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
  })
  const queues = redis as unknown as Record<'commandQueue' | 'offlineQueue', { length: number }>
  let problem: unknown

  const watchdog = new Watchdog(settings.timeout, {
    waiting: () => queues.commandQueue.length + queues.offlineQueue.length > 0,
    giveUp(reason) {
      problem = reason
      redis.options.enableOfflineQueue = false
      redis.stream?.destroy()
    },
  })
  redis.on('error', (error) => (problem = error))
  redis.on('ready', () => {
    problem = undefined
    redis.options.enableOfflineQueue = true
    watchdog.heard()
    redis.stream.on('data', () => watchdog.heard())
  })

  const send = redis.sendCommand.bind(redis)
  redis.sendCommand = (...[command, stream]: Send) => {
    // The handshake's own commands must see their errors as they are.
    const handshake = redis.status === 'connect' && /^(hello|auth|select|client|info)$/.test(command.name)
    const { reject } = command
    if (!handshake) {
      command.reject = (error: Error) => {
        const answered = error.name === 'ReplyError' && redis.status === 'ready'
        reject(
          answered
            ? error
            : unreachable(
                server,
                'REDIS',
                problem ?? (error.name === 'ReplyError' ? error : 'the connection closed'),
              ),
        )
      }
    }
    watchdog.watch()
    return send(command, stream)
  }
  return redis
}

/** Lets the replies under way arrive, unless the server is not answering. */
export async function closeRedis(redis: IoRedis.Redis): Promise<void> {
  if (redis.status === 'ready') {
    // Auto-pipelined commands are only sent on the next turn of the event loop.
    const flushed = redis.options.enableAutoPipelining ? redis.ping() : Promise.resolve()
    await flushed.catch(() => {})
  }
  disconnectRedis(redis)
}

export function disconnectRedis(redis: IoRedis.Redis): void {
  // Ending a TLS handshake midway raises two errors. ioredis listens for one; the other would end the process.
  redis.stream?.on('error', () => {})
  redis.disconnect()
}
