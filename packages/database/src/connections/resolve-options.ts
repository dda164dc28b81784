import { listFields } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'
import { databaseSettings, DEFAULT_POOL, type ConnectionOptions, type DatabaseSettings } from '../settings.ts'
import type { TlsSettings } from './tls-options.ts'
import { parseAddress, parseUrl, readParameters, type Values } from './urls/parse-url.ts'
import { fromRedisUrl } from './urls/redis-url.ts'
import { fromSqlUrl } from './urls/sql-url.ts'

/** What only the parameters of a URL can set. */
interface UrlSettings {
  /** Takes the place of `timeout` for the SQL server. */
  sqlTimeout?: number
  /** PostgreSQL's `options`, such as `-c search_path=shop`. */
  startupOptions?: string
  applicationName?: string
  channelBinding?: 'prefer' | 'require'
  redis: { family?: number; protocol?: 2 | 3 }
}

interface ReplicaSettings {
  /** The settings of each entry of `replicas` and `replicaUrls`. */
  replicaSettings: ResolvedSettings[]
  isReplica?: boolean
}

export type ResolvedSettings = DatabaseSettings & TlsSettings & UrlSettings & ReplicaSettings

/** Fills in the defaults, then lays each URL over the settings beside it. */
export function resolveOptions(options: ConnectionOptions): ResolvedSettings {
  const tree: Values = { ...options, redis: { ...options.redis }, memcached: { ...options.memcached } }
  for (const { path, field } of listFields(databaseSettings.fields)) {
    const group = path.length > 1 ? (tree[path[0] as string] as Values) : tree
    group[path.at(-1) as string] ??= field.default
  }
  const settings = tree as unknown as ResolvedSettings
  const { url, pool, redis, memcached } = settings
  if (url) overlay(settings, fromSqlUrl('DATABASE_URL', url))
  // The cache and the queue ask for small pools, which a URL's connection_limit must not enlarge.
  if (pool !== DEFAULT_POOL) settings.pool = Math.min(pool, settings.pool)
  if (redis.url) overlay(redis, fromRedisUrl(redis.url))
  if (memcached.url) overlay(memcached, fromMemcachedUrl(memcached.url))
  checkRedisTopology(redis)
  settings.replicaSettings = resolveReplicas(settings)
  return settings
}

function resolveReplicas(primary: ResolvedSettings): ResolvedSettings[] {
  const { driver, replicas = [], replicaUrls = [] } = primary
  if (replicas.some((entry) => entry.includes('://')))
    throw new AtomicError('DB_REPLICAS takes hosts. Put URLs in DB_REPLICA_URLS, which is kept out of logs.')
  const differences: Values[] = [
    ...replicas.map((entry) => parseAddress('DB_REPLICAS', entry)),
    ...replicaUrls.map((entry) => fromSqlUrl('DB_REPLICA_URLS', entry)),
  ]
  if (driver === 'sqlite' && differences.length > 0)
    throw new AtomicError('SQLite has no read replicas. Remove them, or use MySQL or PostgreSQL.')
  return differences.map((values) => {
    const replica = { ...primary, replicaSettings: [], isReplica: true }
    overlay(replica, values)
    if (replica.driver !== driver)
      throw new AtomicError(`Each URL of DB_REPLICA_URLS must start with ${driver}://, like the primary's.`)
    return replica
  })
}

function fromMemcachedUrl(source: string): Values {
  const url = parseUrl('MEMCACHED_URL', source)
  if (url.address.username || url.address.password)
    throw new AtomicError('MEMCACHED_URL holds an account, and signing in is not supported. Remove it.')
  return { ...url.address, ...readParameters('MEMCACHED_URL', url, {}) }
}

function checkRedisTopology({
  sentinels = [],
  clusterNodes = [],
  database,
}: ResolvedSettings['redis']): void {
  for (const address of sentinels) parseAddress('REDIS_SENTINELS', address)
  for (const address of clusterNodes) parseAddress('REDIS_CLUSTER_NODES', address)
  if (clusterNodes.length === 0) return
  if (sentinels.length > 0)
    throw new AtomicError('REDIS_SENTINELS and REDIS_CLUSTER_NODES are both set. Remove one of them.')
  if (database !== 0)
    throw new AtomicError(
      'A Redis Cluster has only database 0. Remove REDIS_DB or the path of REDIS_URL, and use REDIS_PREFIX to keep applications apart.',
    )
}

/** Null clears a setting. */
function overlay(target: object, values: Values): void {
  for (const [name, value] of Object.entries(values))
    if (value !== undefined && value !== '') (target as Values)[name] = value ?? undefined
}
