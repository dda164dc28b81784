import type { Cluster, Redis } from 'ioredis'
import { ConnectionError } from '../connection-error.ts'

/** Keys are spread evenly, so with this many for each primary the chance of missing one is 1 in 3,000. */
const PROBES_PER_PRIMARY = 8

/** The servers that hold keys: the client itself, or each primary of a cluster. Rejects if one is missing. */
export async function primariesOf(redis: Redis): Promise<Redis[]> {
  if (!redis.isCluster) return [redis]
  const cluster = redis as unknown as Cluster
  await cluster.ping()
  // ioredis forgets a node whose connection has failed, until it reads the cluster's layout again.
  await new Promise<void>((resolve, reject) =>
    cluster.refreshSlotsCache((error) =>
      error ? reject(new ConnectionError(`The Redis Cluster cannot be used: ${error.message}`)) : resolve(),
    ),
  )
  return cluster.nodes('master')
}

/** Rejects unless every primary would take a write. Stores nothing, since `XX` sets only a key that exists. */
export async function checkRedisWritable(redis: Redis): Promise<void> {
  if (redis.isCluster) await redis.ping()
  const count = redis.isCluster ? (redis as unknown as Cluster).nodes('all').length * PROBES_PER_PRIMARY : 1
  const probes = Array.from({ length: count }, (_, index) => redis.set(`health-check:${index}`, '', 'XX'))
  await Promise.all(probes).catch((error: Error) => {
    // An account may be limited to the application's own keys, or to publishing.
    if (!error.message.startsWith('NOPERM ')) throw error
  })
}
