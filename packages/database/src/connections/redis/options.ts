import type { ClusterOptions, RedisOptions } from 'ioredis'
import type { ResolvedSettings } from '../resolve-options.ts'
import { tlsOptions } from '../tls-options.ts'
import { parseAddress } from '../urls/parse-url.ts'

type Address = { host: string; port: number }

const SENTINEL_PORT = 26_379
/** What a demoted primary answers to a write (inside a script's error before Redis 7), and to a blocked command. */
export const DEMOTED = /(^|-)READONLY |^UNBLOCKED .*instance state changed/

const retryDelay = (attempt: number): number => Math.min((attempt - 1) * 50, 250)

/** For one server, or the primary that the Sentinels name. For a cluster, they reach its first node. */
export function redisOptions(settings: ResolvedSettings): RedisOptions {
  const { redis, timeout } = settings
  const { host, port } = clusterNodes(settings)[0] ?? redis
  return {
    ...accountOptions(settings),
    host,
    port,
    db: redis.database,
    tls: tlsOptions({ ...redis, host }),
    retryStrategy: retryDelay,
    reconnectOnError: (error) => DEMOTED.test(error.message),
    ...(redis.sentinels?.length && {
      sentinels: addressesOf('REDIS_SENTINELS', redis.sentinels, SENTINEL_PORT),
      name: redis.sentinelName,
      sentinelUsername: redis.sentinelUsername,
      sentinelPassword: redis.sentinelPassword,
      tls: tlsForAnyHost(settings),
      sentinelTLS: tlsForAnyHost(settings),
      enableTLSForSentinelMode: true,
      // A quarter of the timeout, so that the next Sentinel is asked before the waiting calls fail.
      sentinelCommandTimeout: timeout * 250,
      sentinelRetryStrategy: () => 250,
      sentinelReconnectStrategy: () => 1000,
      // Leaves the old primary as soon as the Sentinels announce a new one. It takes writes for ten more seconds.
      failoverDetector: true,
    }),
  }
}

/** The nodes from which a cluster is discovered. Empty unless Redis is a cluster. */
export function clusterNodes({ redis }: ResolvedSettings): Address[] {
  return addressesOf('REDIS_CLUSTER_NODES', redis.clusterNodes ?? [], redis.port)
}

export function clusterOptions(settings: ResolvedSettings, forNodes: RedisOptions = {}): ClusterOptions {
  return {
    redisOptions: { ...accountOptions(settings), tls: tlsForAnyHost(settings), ...forNodes },
    // Names stay names, since a certificate is issued for those.
    dnsLookup: (host, resolved) => resolved(null, host),
    clusterRetryStrategy: retryDelay,
    // Nothing else tells an idle subscriber that its node has failed.
    slotsRefreshInterval: 1500,
    slotsRefreshTimeout: settings.timeout * 250,
    // Otherwise a cluster that has lost one primary cannot be connected to, even for the keys that it still serves.
    enableReadyCheck: false,
  } as ClusterOptions
}

/** Such as `Redis at 127.0.0.1:6379`, for messages. */
export function describeRedis({ redis }: ResolvedSettings): string {
  if (redis.clusterNodes?.length) return `Redis Cluster at ${redis.clusterNodes.join(', ')}`
  if (redis.sentinels?.length)
    return `Redis "${redis.sentinelName}" of the Sentinels at ${redis.sentinels.join(', ')}`
  return `Redis at ${redis.host}:${redis.port}`
}

function accountOptions({ redis, timeout }: ResolvedSettings): RedisOptions {
  const { username, password, family, protocol } = redis
  return {
    username,
    password,
    ...(family && { family }),
    ...(protocol && { protocol }),
    connectTimeout: timeout * 1000,
    disconnectTimeout: 200,
  }
}

/** ioredis lays TLS options over each address that it discovers, so they must not name a host. */
function tlsForAnyHost({ redis }: ResolvedSettings): RedisOptions['sentinelTLS'] {
  const tls = tlsOptions(redis)
  return tls && { ca: tls.ca, rejectUnauthorized: tls.rejectUnauthorized }
}

function addressesOf(variable: string, list: readonly string[], defaultPort: number): Address[] {
  return list.map((entry) => {
    const { host, port = defaultPort } = parseAddress(variable, entry)
    return { host, port }
  })
}
