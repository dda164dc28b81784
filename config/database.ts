import type { DatabaseConfig } from '@atomicjs/database'

export default {
  // DB_DRIVER. SQLite needs no server: it keeps everything in storage/database.sqlite. For 'mysql'
  // (or MariaDB) and 'postgres', set DATABASE_URL, or DB_HOST, DB_DATABASE, DB_USERNAME and DB_PASSWORD.
  driver: 'sqlite',

  // DB_PREFIX. Lets applications share a database. Your queries never mention it.
  prefix: '',

  // Redis and Memcached are only contacted once the cache, sessions, queue or locks are set to use them.
  // REDIS_PREFIX and MEMCACHED_PREFIX. Applications that share a server each need their own.
  redis: { host: '127.0.0.1', port: 6379, prefix: 'atomic:' },
  memcached: { host: '127.0.0.1', port: 11211, prefix: 'atomic:' },
} satisfies DatabaseConfig
