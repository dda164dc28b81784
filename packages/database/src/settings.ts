import { defineSettings, setting, type Setting, type SettingsInput, type SettingsOf } from '@atomicjs/config'

export const DEFAULT_POOL = 10

const port = { min: 1, max: 65535 }
const keyPrefix = {
  default: 'atomic:',
  pattern: /^[\w.:{}-]{0,64}$/,
  allowed: 'up to 64 letters, digits and _ . : { } -',
}

function tls(name: string): {
  tls: Setting<boolean>
  tlsCa: Setting<string | undefined>
  tlsVerify: Setting<boolean>
} {
  return {
    tls: setting.boolean({ env: `${name}_TLS`, default: false, about: 'Whether to connect over TLS.' }),
    tlsCa: setting.string({
      env: `${name}_TLS_CA`,
      about: "A certificate authority to trust: a PEM file's path, or its text. Turns TLS on.",
    }),
    tlsVerify: setting.boolean({
      env: `${name}_TLS_VERIFY`,
      default: true,
      about: "Whether to check the server's certificate.",
    }),
  }
}

const fields = {
  driver: setting.choice(['sqlite', 'mysql', 'postgres'], {
    env: 'DB_DRIVER',
    default: 'sqlite',
    about: 'The kind of SQL database. MariaDB is mysql.',
  }),
  // Not setting.url, which refuses the form postgres://me@/shop?host=/run/postgresql.
  url: setting.string({
    env: 'DATABASE_URL',
    pattern: /^(postgres|postgresql|mysql|mariadb|sqlite):\/\//,
    allowed: 'a URL starting with postgres:// or postgresql:// or mysql:// or mariadb:// or sqlite://',
    secret: true,
    about: 'The driver, address, account and database in one. What it holds wins over the single settings.',
  }),
  host: setting.string({
    env: 'DB_HOST',
    default: '127.0.0.1',
    about: "The server's name or address, or a Unix socket's path.",
  }),
  port: setting.integer({
    env: 'DB_PORT',
    ...port,
    about: 'By default 3306 for MySQL and 5432 for PostgreSQL.',
  }),
  database: setting.string({
    env: 'DB_DATABASE',
    about: "The database's name. For SQLite, a file under the storage folder: database.sqlite by default.",
  }),
  username: setting.string({ env: 'DB_USERNAME', about: 'The account to sign in to the server with.' }),
  password: setting.string({ env: 'DB_PASSWORD', secret: true, about: "That account's password." }),
  charset: setting.choice(['utf8mb4', 'utf8'], {
    about: 'Either name means all of Unicode, emoji included.',
  }),
  prefix: setting.string({
    env: 'DB_PREFIX',
    default: '',
    pattern: /^([a-z][a-z\d_]{0,15})?$/,
    allowed: 'up to 16 lower-case letters, digits and underscores, starting with a letter',
    about: 'Put before every table name, so that applications can share a database.',
  }),
  pool: setting.integer({
    env: 'DB_POOL',
    default: DEFAULT_POOL,
    min: 1,
    max: 1000,
    about: "The size of each process's pool of SQL connections.",
  }),
  timeout: setting.number({
    env: 'DB_TIMEOUT',
    default: 2,
    min: 0.5,
    max: 600,
    about: 'Seconds within which a call fails when its SQL, Redis or Memcached server does not answer.',
  }),
  waitTimeout: setting.number({
    env: 'DB_WAIT_TIMEOUT',
    default: 10,
    min: 0.1,
    max: 3600,
    about: "Seconds to wait for a free connection, or for SQLite's write lock.",
  }),
  ...tls('DB'),
  replicas: setting.list({
    env: 'DB_REPLICAS',
    about: "Read replicas, each as host or host:port, with the primary's account and database.",
  }),
  replicaUrls: setting.list({
    env: 'DB_REPLICA_URLS',
    secret: true,
    about: "Read replicas, each as a URL. Whatever one leaves out is the same as the primary's.",
  }),
  replicaLag: setting.number({
    env: 'DB_REPLICA_LAG',
    default: 5,
    min: 0.5,
    max: 3600,
    about: 'Seconds that a replica may be behind, and for which a visitor who has written reads the primary.',
  }),
  primaryTables: setting.list({
    env: 'DB_PRIMARY_TABLES',
    about: "Tables that are never read from a replica, besides the framework's own.",
  }),
  redis: {
    url: setting.url({
      env: 'REDIS_URL',
      schemes: ['redis', 'rediss'],
      secret: true,
      about: 'The address, account and database in one. What it holds wins over the single settings.',
    }),
    host: setting.string({
      env: 'REDIS_HOST',
      default: '127.0.0.1',
      about: "The Redis server's name or address.",
    }),
    port: setting.integer({ env: 'REDIS_PORT', default: 6379, ...port, about: "The Redis server's port." }),
    username: setting.string({ env: 'REDIS_USERNAME', about: 'The Redis ACL user.' }),
    password: setting.string({ env: 'REDIS_PASSWORD', secret: true, about: 'The Redis password.' }),
    database: setting.integer({ env: 'REDIS_DB', default: 0, about: 'The number of the Redis database.' }),
    prefix: setting.string({
      env: 'REDIS_PREFIX',
      ...keyPrefix,
      about: 'Put before every Redis key. Give each application its own.',
    }),
    ...tls('REDIS'),
    sentinels: setting.list({
      env: 'REDIS_SENTINELS',
      about:
        'The Sentinels to ask for the primary, each as host:port. They take the place of its host and port.',
    }),
    sentinelName: setting.string({
      env: 'REDIS_SENTINEL_NAME',
      default: 'mymaster',
      about: 'The name under which the Sentinels monitor the primary.',
    }),
    sentinelUsername: setting.string({
      env: 'REDIS_SENTINEL_USERNAME',
      about: "The Sentinels' own ACL user.",
    }),
    sentinelPassword: setting.string({
      env: 'REDIS_SENTINEL_PASSWORD',
      secret: true,
      about: "The Sentinels' own password.",
    }),
    clusterNodes: setting.list({
      env: 'REDIS_CLUSTER_NODES',
      about: 'Some nodes of a Redis Cluster, each as host:port. The others are discovered.',
    }),
  },
  memcached: {
    url: setting.url({ env: 'MEMCACHED_URL', schemes: ['memcached'], about: 'The host and port in one.' }),
    host: setting.string({
      env: 'MEMCACHED_HOST',
      default: '127.0.0.1',
      about: "The Memcached server's name or address.",
    }),
    port: setting.integer({
      env: 'MEMCACHED_PORT',
      default: 11211,
      ...port,
      about: "The Memcached server's port.",
    }),
    prefix: setting.string({
      env: 'MEMCACHED_PREFIX',
      ...keyPrefix,
      about: 'Put before every Memcached key. Give each application its own.',
    }),
    ...tls('MEMCACHED'),
  },
}

type Tree = Record<string, unknown>

/** The settings of `config/database.ts`, published as `DB_CONFIG`. */
export const databaseSettings = defineSettings({
  file: 'database',
  key: 'DB_CONFIG',
  fields,
  fromFile({ default: chosen, connections, ...rest }, env) {
    const named = (connections ?? {}) as Record<string, Tree>
    const name = typeof chosen === 'string' ? chosen : Object.keys(named)[0]
    const driverOf = (key: string): unknown => named[key]?.driver ?? key
    // DB_DRIVER chooses a whole connection. Otherwise it would pair its driver with the default connection's host.
    const candidates = name === undefined ? [] : [name, ...Object.keys(named)]
    const key = candidates.find((each) => !env.DB_DRIVER || driverOf(each) === env.DB_DRIVER)
    return key === undefined ? rest : { ...rest, ...named[key], driver: driverOf(key) }
  },
  check: ({ driver, url, database }) =>
    driver === 'sqlite' || url || database
      ? []
      : [`DB_DATABASE is not set. It must name the ${driver} database to use.`],
})

export type DatabaseSettings = SettingsOf<typeof databaseSettings>

/** The settings as options of `Connections`. All are optional. */
export type ConnectionOptions = SettingsInput<typeof databaseSettings>

/** What `config/database.ts` exports: the settings, or named `connections` and the `default` one. */
export type DatabaseConfig = ConnectionOptions & {
  default?: string
  connections?: Record<string, ConnectionOptions>
}
