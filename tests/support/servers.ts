import { envOf, fresh, uniqueName, type Env, type Kind } from './servers/fresh.ts'
import { findProgram, KINDS } from './servers/kinds.js'
import { launchPgBouncer } from './servers/pgbouncer.js'
import { TcpProxy } from './servers/proxy.js'
import { RedisCluster } from './servers/redis-cluster.js'
import { RedisSentinel } from './servers/redis-sentinel.js'
import { ReplicatedPair } from './servers/replicated-pair.js'
import { Server } from './servers/server.js'

export interface Backend<K = Kind | 'sqlite'> {
  driver: K
  /** Variables for an empty database, or an unused key prefix: `bootApp({ env: await fresh() })`. */
  fresh: () => Promise<Env>
}

const disposals: (() => Promise<unknown>)[] = []
afterAll(() => Promise.all(disposals.splice(0).map((dispose) => dispose())))

/** `describe` for one backend, or `describe.skip` when the global setup announced it missing. */
export function describeOn<K extends Kind | 'sqlite'>(
  driver: K,
  title: string,
  suite: (backend: Backend<K>) => void,
) {
  const url = driver === 'sqlite' ? 'sqlite:' : process.env[KINDS[driver as Kind].variable]
  if (!url && process.env.CI) throw new Error(`There is no ${driver} server, and CI does not skip its tests.`)
  const group = url ? describe : describe.skip
  group(`${title} on ${driver}`, () => {
    suite({ driver, fresh: () => fresh(driver, url as string) })
  })
}

/** The same suite on one Redis, on Sentinel and on a cluster. */
export function describeEachRedis(title: string, suite: (backend: Backend<'redis'>) => void) {
  describeOn('redis', title, suite)
  for (const topology of ['sentinel', 'cluster'] as const) describeOnRedis(topology, title, suite)
}

// What the global setup has not started is started once for each test file.
const { TEST_REDIS_CLUSTER_NODES: REDIS_CLUSTER_NODES } = process.env
const topologies: Record<string, Promise<{ env: Env }> | undefined> = {
  cluster: REDIS_CLUSTER_NODES ? Promise.resolve({ env: { REDIS_CLUSTER_NODES } }) : undefined,
}

export function describeOnRedis(
  topology: 'sentinel' | 'cluster',
  title: string,
  suite: (backend: Backend<'redis'>) => void,
) {
  const [program, start] =
    topology === 'sentinel' ? ['redis-sentinel', startSentinel] : ['redis-server', startCluster]
  describeWith(program)(`${title} on Redis ${topology}`, () => {
    suite({
      driver: 'redis',
      fresh: async () => ({
        ...(await (topologies[topology] ??= start())).env,
        REDIS_PREFIX: `${uniqueName()}:`,
      }),
    })
  })
}

/** The same suite on SQLite, MariaDB and PostgreSQL. */
export function describeEachDatabase(
  title: string,
  suite: (backend: Backend<'sqlite' | 'mysql' | 'postgres'>) => void,
) {
  for (const driver of ['sqlite', 'mysql', 'postgres'] as const) describeOn(driver, title, suite)
}

/** A proxy to `stop()`, `start()`, `freeze()` and `thaw()`, whose `env` is the given one led through it. */
export async function startProxy(env: Env, service?: 'DB' | 'REDIS' | 'MEMCACHED') {
  const name = service ?? ['DB', 'REDIS', 'MEMCACHED'].find((each) => env[`${each}_PORT`])
  const proxy = new TcpProxy(env[`${name}_HOST`] as string, Number(env[`${name}_PORT`]))
  await proxy.start()
  disposals.push(() => proxy.stop())
  return Object.assign(proxy, {
    env: { ...env, [`${name}_HOST`]: '127.0.0.1', [`${name}_PORT`]: `${proxy.port}` },
  })
}

/** A server of the test's own, with the same four controls. Memcached restarts empty, and so does Redis unless `durable`. */
export async function startServer(
  kind: Kind,
  options?: { tls?: boolean; durable?: boolean; args?: string[] },
) {
  const server = removeLater(await Server.launch(kind, options))
  return Object.assign(server, { env: envOf(kind, server.url) })
}

/** PgBouncer in transaction mode before the PostgreSQL of `env`. `settings` go into its ini file. */
export async function startPgBouncer(env: Env, settings: Record<string, string | number> = {}) {
  const upstream = { host: env.DB_HOST, port: env.DB_PORT, user: env.DB_USERNAME, password: env.DB_PASSWORD }
  const server = removeLater(await launchPgBouncer(upstream, settings))
  return Object.assign(server, { env: { ...env, DB_HOST: '127.0.0.1', DB_PORT: `${server.port}` } })
}

/** A Redis primary and its replica under Sentinel, with `env` and `failover()`. */
export async function startSentinel(options?: Parameters<typeof RedisSentinel.launch>[0]) {
  return removeLater(await RedisSentinel.launch(options))
}

/** A Redis Cluster of three primaries, with `env`. */
export async function startCluster(options?: Parameters<typeof RedisCluster.launch>[0]) {
  return removeLater(await RedisCluster.launch(options))
}

/** A primary and its replica. `env` holds an address that follows the primary through `switchOver()` and `promote()`. */
export async function startReplicated(kind: 'mysql' | 'postgres' | 'redis') {
  const pair = removeLater(await ReplicatedPair.launch(kind))
  return Object.assign(pair, { env: envOf(kind, pair.url) })
}

/** Whether tests that start this program should run. They always do in CI, where a missing one fails them. */
export function describeWith(program: string) {
  return process.env.CI || findProgram(program) ? describe : describe.skip
}

function removeLater<T extends { remove(): Promise<unknown> }>(servers: T) {
  disposals.push(() => servers.remove())
  return servers
}
