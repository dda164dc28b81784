import type * as IoRedis from 'ioredis'
import type { Cluster, Redis, RedisOptions } from 'ioredis'
import { loadDriver } from '../load-driver.ts'
import type { ResolvedSettings } from '../resolve-options.ts'
import { closeWhenSilent, FailFast } from './fail-fast.ts'
import { followPrimary } from './follow-primary.ts'
import { clusterNodes, clusterOptions, DEMOTED, describeRedis, redisOptions } from './options.ts'

const ioredis = (): typeof IoRedis => loadDriver<typeof IoRedis>('ioredis', 'Redis')

/** A client with ioredis's usual patience. On a cluster it is a `Cluster`, which has the same commands. */
export function createRedis(settings: ResolvedSettings, options: RedisOptions): Redis {
  const nodes = clusterNodes(settings)
  if (nodes.length === 0) return new (ioredis().Redis)({ ...redisOptions(settings), ...options } as never)
  const { lazyConnect = false } = options
  return asRedis(
    new (ioredis().Cluster)(nodes, { ...clusterOptions(settings, options), lazyConnect } as never),
  )
}

/** The shared client: it prefixes keys, follows a failover, and fails quickly instead of queueing through an outage. */
export function createSharedRedis(settings: ResolvedSettings, others: ReadonlySet<Redis>): Redis {
  if (clusterNodes(settings).length > 0) return asRedis(createSharedCluster(settings))
  const redis: Redis = new (ioredis().Redis)({
    ...redisOptions(settings),
    keyPrefix: settings.redis.prefix,
    lazyConnect: true,
    enableAutoPipelining: true,
    // A command whose reply was lost may have run, so it is never sent again.
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    reconnectOnError(error: Error) {
      if (DEMOTED.test(error.message)) reconnect()
      return false
    },
  } as never)
  closeWhenSilent(redis, settings.timeout, (reason) => failFast.silent(reason))
  const failFast = FailFast.applyTo(redis, describeRedis(settings), settings.timeout)
  const reconnect = followPrimary(redis, others)
  return redis
}

function createSharedCluster(settings: ResolvedSettings): Cluster {
  const cluster: Cluster = new (ioredis().Cluster)(clusterNodes(settings), {
    ...clusterOptions(settings),
    keyPrefix: settings.redis.prefix,
    lazyConnect: true,
    // A command whose reply was lost may have run, so it is never sent again.
    retryDelayOnFailover: 0,
    retryDelayOnClusterDown: 0,
  } as never)
  cluster.on('+node', (node: Redis) =>
    closeWhenSilent(node, settings.timeout, () => cluster.refreshSlotsCache()),
  )
  FailFast.applyTo(cluster, describeRedis(settings), settings.timeout)
  return cluster
}

/** Lets the replies under way arrive, unless the server is not answering. */
export async function closeRedis(redis: Redis): Promise<void> {
  if (redis.status === 'ready') {
    // Replies come in order, so each server's answer to a PING is its last.
    const servers = redis.isCluster ? (redis as unknown as Cluster).nodes('master') : [redis]
    await Promise.allSettled(servers.filter(({ status }) => status !== 'wait').map((server) => server.ping()))
  }
  disconnectRedis(redis)
}

export function disconnectRedis(redis: Redis): void {
  // Ending a TLS handshake midway raises two errors. ioredis listens for one; the other would end the process.
  redis.stream?.on('error', () => {})
  redis.disconnect()
}

function asRedis(cluster: Cluster): Redis {
  return cluster as unknown as Redis
}
