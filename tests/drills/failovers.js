// Sites whose servers fail over. `mayLose` names what asynchronous replication can drop in a drill.
import { launchPgBouncer } from '../support/servers/pgbouncer.js'
import { RedisCluster } from '../support/servers/redis-cluster.js'
import { RedisSentinel } from '../support/servers/redis-sentinel.js'
import { ReplicatedPair } from '../support/servers/replicated-pair.js'
import { Server } from '../support/servers/server.js'
import { freeze, outage } from './drills.js'

const OUTAGE = { mayFail: [503], maxMs: 2000 }
// A request makes several calls, and a failover can hold up more than one of them.
const FAILOVER = { mayFail: [503], maxMs: 4000 }

async function switchOver(site, pair) {
  await pair.demote()
  await site.readiness(503)
  await pair.caughtUp()
  await pair.promote()
}

const MOVING_ADDRESSES = {
  name: 'MariaDB and Redis, each behind an address that follows its primary',
  drills: [
    {
      name: 'Demote Redis',
      ...FAILOVER,
      mayLose: ['jobs'],
      run: (site) => switchOver(site, site.servers.redis),
    },
    { name: 'Demote MariaDB', ...FAILOVER, run: (site) => switchOver(site, site.servers.mariadb) },
    {
      name: 'Freeze Redis, and promote its replica',
      ...FAILOVER,
      mayLose: ['jobs'],
      async run({ servers: { redis } }) {
        redis.primary.freeze()
        await redis.promote()
      },
    },
  ],
  async launch(servers) {
    servers.redis = await ReplicatedPair.launch('redis')
    servers.mariadb = await ReplicatedPair.launch('mysql')
    return { env: { DATABASE_URL: servers.mariadb.url, REDIS_URL: servers.redis.url } }
  },
}

const sentinelFailover = (how) => (site) => site.servers.sentinel.failover(how)

const POOLER_AND_SENTINEL = {
  name: 'PostgreSQL with PgBouncer and a read replica, and three Sentinels',
  drills: [
    { name: 'SENTINEL FAILOVER', ...FAILOVER, mayLose: ['jobs'], run: sentinelFailover('ask') },
    { name: "Kill the Sentinels' primary", ...FAILOVER, mayLose: ['jobs'], run: sentinelFailover('stop') },
    {
      name: "Freeze the Sentinels' primary",
      ...FAILOVER,
      mayLose: ['jobs'],
      run: sentinelFailover('freeze'),
    },
    {
      name: 'Kill and restart the read replica',
      mayFail: [],
      run: (site) => outage(site.servers.postgres.replica, 1),
    },
    {
      name: 'Kill PostgreSQL, and promote its replica',
      ...FAILOVER,
      mayLose: ['writes', 'jobs'],
      async run({ servers: { postgres } }) {
        await postgres.primary.stop()
        await postgres.promote()
      },
    },
  ],
  async launch(servers) {
    servers.sentinel = await RedisSentinel.launch({ sentinels: 3 })
    const postgres = (servers.postgres = await ReplicatedPair.launch('postgres', { durable: true }))
    servers.pgbouncer = await launchPgBouncer(
      { port: postgres.address.port, user: 'postgres' },
      { default_pool_size: 10 },
    )
    const env = { DATABASE_URL: servers.pgbouncer.url, DB_REPLICA_URLS: postgres.urlOf(postgres.replica) }
    return { env: { ...env, ...servers.sentinel.env }, adminUrl: postgres.url }
  },
}

const CLUSTER = {
  name: 'PostgreSQL, which also keeps the jobs, and a Redis Cluster',
  drills: [
    {
      name: 'Kill and restart PostgreSQL',
      ...OUTAGE,
      run: (site, seconds) => outage(site.servers.postgres, seconds),
    },
    {
      name: 'Freeze PostgreSQL',
      ...OUTAGE,
      run: (site, seconds) => freeze(site.servers.postgres, seconds),
    },
    {
      name: "Kill one of the cluster's primaries",
      ...FAILOVER,
      run: (site) => site.servers.cluster.failover(0, 'stop'),
    },
    {
      name: "Freeze one of the cluster's primaries",
      ...FAILOVER,
      run: (site) => site.servers.cluster.failover(1, 'freeze'),
    },
  ],
  async launch(servers) {
    servers.cluster = await RedisCluster.launch({ replicas: true })
    servers.postgres = await Server.launch('postgres', { durable: true })
    return { env: { DATABASE_URL: servers.postgres.url, QUEUE_DRIVER: 'database', ...servers.cluster.env } }
  },
}

export const FAILOVERS = [MOVING_ADDRESSES, POOLER_AND_SENTINEL, CLUSTER]
