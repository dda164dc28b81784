import type { DatabaseConfig } from '@atomicjs/database'

export default {
  // DB_DRIVER. SQLite needs no server: it keeps everything in storage/database.sqlite. For 'mysql'
  // (or MariaDB) and 'postgres', set DATABASE_URL, or DB_HOST, DB_DATABASE, DB_USERNAME and DB_PASSWORD.
  driver: 'sqlite',

  // DB_PREFIX. Lets applications share a database. Your queries never mention it.
  prefix: '',

  // DB_REPLICAS. Read replicas for GET requests, such as ['10.0.0.2']. See docs/failover.md.
  replicas: [],

  // Redis and Memcached are only contacted once the cache, sessions, queue or locks are set to use them.
  // REDIS_PREFIX and MEMCACHED_PREFIX. Applications that share a server each need their own.
  // For Redis Sentinel or Cluster, set REDIS_SENTINELS or REDIS_CLUSTER_NODES in place of the host.
  redis: { host: '127.0.0.1', port: 6379, prefix: 'atomic:' },
  memcached: { host: '127.0.0.1', port: 11211, prefix: 'atomic:' },
} satisfies DatabaseConfig
