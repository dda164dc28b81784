import { Connections } from '@atomicjs/database'
import { onMysql, onPostgres } from '../../../tests/support/servers/admin.js'
import { describeOn, describeWith, startPgBouncer, startServer } from '../../../tests/support/servers.ts'
import { resolveOptions } from '../src/connections/resolve-options.ts'
import { boot, failure } from './boot.ts'

const urlOf = (env, query) =>
  `${env.DB_DRIVER}://${env.DB_USERNAME}:${env.DB_PASSWORD}@${env.DB_HOST}:${env.DB_PORT}/${env.DB_DATABASE}?${query}`
const ask = async (url, sql) => {
  const { db } = await boot({ DATABASE_URL: url })
  return Object.values(await db.first(db.raw(sql)))[0]
}

// These are only parsed.
describe('the URLs that platforms hand out', () => {
  test.each([
    [
      'Neon',
      'postgresql://u:p@ep-1-pooler.example/db?sslmode=require&channel_binding=require',
      { tls: true, tlsVerify: true, channelBinding: 'require' },
    ],
    [
      'Neon, without SNI',
      'postgres://u:p@h.example/db?options=endpoint%3Dep-1&connect_timeout=10',
      { startupOptions: 'endpoint=ep-1', sqlTimeout: 10, timeout: 2 },
    ],
    [
      'Supabase',
      'postgres://postgres.ref:p@h.example:6543/postgres?sslmode=require&supa=base-pooler.x&pgbouncer=true',
      { username: 'postgres.ref', port: 6543, tls: true },
    ],
    ['Heroku', 'postgres://u:p@h.example:5432/d?sslmode=no-verify', { tls: true, tlsVerify: false }],
    ['Heroku ClearDB', 'mysql://u:p@h.example/d?reconnect=true', { driver: 'mysql', tls: false }],
    [
      'RDS',
      'postgres://u:p@h.example/d?sslmode=verify-full&sslrootcert=/rds.pem',
      { tlsCa: '/rds.pem', tlsVerify: true },
    ],
    [
      'Cloud SQL',
      'postgres://u:p@/d?host=/cloudsql/project:region:db',
      { host: '/cloudsql/project:region:db', username: 'u', database: 'd' },
    ],
    ['Cloud SQL, MySQL', 'mysql://u:p@/d?unix_socket=/cloudsql/p:r:i', { host: '/cloudsql/p:r:i' }],
    [
      'Cloud SQL, by address',
      'postgres://u@10.0.0.3/d?sslmode=verify-ca&sslrootcert=ca&sslcert=c&sslkey=k',
      { tlsVerifyName: false, tlsCa: 'ca', tlsCert: 'c', tlsKey: 'k' },
    ],
    [
      'PlanetScale',
      'mysql://u:p@h.example/d?ssl={"rejectUnauthorized":true}',
      { tls: true, tlsVerify: true },
    ],
    [
      'PlanetScale for Prisma',
      'mysql://u:p@h.example/d?sslaccept=strict&sslcert=/etc/ssl/cert.pem',
      { tls: true, tlsCa: '/etc/ssl/cert.pem' },
    ],
    [
      'PlanetScale, PostgreSQL',
      'postgresql://u:p@h.example/d?sslmode=verify-full&sslrootcert=system',
      { tls: true, tlsCa: undefined },
    ],
    ['DigitalOcean', 'mysql://u:p@h.example:25060/d?ssl-mode=REQUIRED', { tls: true }],
    [
      'Prisma',
      'postgresql://u:p@h/d?schema=public&connection_limit=25&pool_timeout=20',
      { pool: 25, waitTimeout: 20 },
    ],
    ['node-postgres', 'postgres://h/d?uselibpqcompat=true&sslmode=require', { tls: true, tlsVerify: false }],
    [
      'mysql2',
      'mysql://h/d?connectTimeout=5000&connectionLimit=3&charset=utf8mb4',
      { sqlTimeout: 5, pool: 3 },
    ],
    [
      'libpq',
      'postgresql://?host=h&port=6432&user=me@corp&password=p&dbname=d',
      { host: 'h', port: 6432, username: 'me@corp', password: 'p', database: 'd' },
    ],
    ['libpq, a socket as the host', 'postgresql://%2Frun%2Fpostgresql/d', { host: '/run/postgresql' }],
  ])('%s', (_platform, url, expected) => expect(resolveOptions({ url })).toMatchObject(expected))

  test.each([
    ['redis://default:p@h.example:6379?family=6', { family: 6, password: 'p' }],
    ['rediss://:p@h.example:6380/0?ssl_cert_reqs=CERT_NONE', { tls: true, tlsVerify: false }],
    ['redis://h?db=4&password=p&ssl=true', { database: 4, password: 'p', tls: true }],
  ])('%s', (url, expected) => expect(resolveOptions({ redis: { url } }).redis).toMatchObject(expected))

  test("connection_limit does not enlarge the cache's and the queue's small pools", () => {
    const pool = (limit) => resolveOptions({ url: `postgres://h/d?connection_limit=${limit}`, pool: 4 }).pool
    expect([pool(1), pool(50)]).toEqual([1, 4])
  })

  test.each([
    [{ DATABASE_URL: 'postgres://u:hunter2@h/d?service=shop' }, 'DATABASE_URL has the parameter service,'],
    [{ DATABASE_URL: 'postgres://u:hunter2@h/d?sslmode=requird' }, 'sslmode of DATABASE_URL must be one of'],
    [{ DATABASE_URL: 'postgres://h/d?target_session_attrs=standby' }, 'target_session_attrs of'],
    [{ DATABASE_URL: 'postgres://h/d?sslidentity=me.p12' }, 'parameter sslidentity'],
    [{ DATABASE_URL: 'postgres://h/d?constructor=1' }, 'parameter constructor'],
    [{ DATABASE_URL: 'postgres://h/d?port=none' }, 'port of DATABASE_URL must be a whole number'],
    [{ DATABASE_URL: 'postgres://u:hunter2@a:5432,b:5432/d' }, 'several hosts'],
    [{ DATABASE_URL: 'postgres://u:12#hunter2@h/d' }, 'Percent-encode'],
    [{ DATABASE_URL: 'postgres://u:12?hunter2=x@h/d' }, 'Percent-encode'],
    [{ DATABASE_URL: 'postgres://u:hunter2/x@h/d' }, 'Percent-encode'],
    [{ DATABASE_URL: 'mysql://h/d?ssl=Amazon RDS' }, 'ssl of DATABASE_URL must be'],
    [{ DATABASE_URL: 'mysql://h/d?charset=latin1' }, 'charset of'],
    [{ DATABASE_URL: 'mysql://h/d?multipleStatements=true' }, 'parameter multipleStatements'],
    [{ DATABASE_URL: 'mysql://h/d?schema=shop' }, 'parameter schema'],
    [{ DATABASE_URL: 'sqlite://a.db?mode=ro' }, 'parameter mode'],
    [{ REDIS_URL: 'redis://:hunter2@h?keyPrefix=a' }, 'REDIS_URL has the parameter keyPrefix'],
    [{ MEMCACHED_URL: 'memcached://u:hunter2@h' }, 'MEMCACHED_URL holds an account'],
    [{ REDIS_SENTINELS: 'redis://:hunter2@h' }, 'Each entry of REDIS_SENTINELS'],
    [{ REDIS_SENTINELS: 'a', REDIS_CLUSTER_NODES: 'b' }, 'both set'],
    [{ REDIS_CLUSTER_NODES: 'a:7000', REDIS_DB: '1' }, 'only database 0'],
  ])('%j stops the boot', async (env, expected) => {
    const { message } = await failure(boot(env))
    expect(message).toContain(expected)
    expect(message).not.toContain('hunter2')
  })

  test.each([
    ['jdbc:postgresql://h/d', 'Remove the jdbc:'],
    ['file:./dev.db', 'sqlite://./dev.db'],
  ])('%s is refused with the form to use', (url, expected) => {
    expect(() => new Connections({ url }).sql).toThrow(expected)
  })

  test("Kubernetes' service variables count as unset", async () => {
    const link = 'tcp://10.96.0.7:6380'
    const app = await boot(
      { REDIS_PORT: link, DB_PORT: link, MEMCACHED_PORT: link },
      { files: { '.env': 'MEMCACHED_PORT=11212' } },
    )
    expect(app.config.get('DB_CONFIG')).toMatchObject({ redis: { port: 6379 }, memcached: { port: 11212 } })
    await expect(boot({ REDIS_PORT: 'tcp' })).rejects.toThrow('REDIS_PORT is "tcp"')
  })
})

describeOn('postgres', 'parameters', ({ fresh }) => {
  test('name the schema in which tables are made, and settings of the session', async () => {
    const env = await fresh()
    const schema = `${env.DB_USERNAME} Shop`
    await onPostgres(
      process.env.TEST_POSTGRES_URL,
      `create schema "${schema}" authorization ${env.DB_USERNAME}`,
    )
    try {
      const spellings = [`options=-c%20search_path%3D"${schema.replace(' ', '\\ ')}"`, `schema=${schema}`]
      for (const query of spellings) expect(await ask(urlOf(env, query), 'current_schema()')).toBe(schema)
      const app = await boot({ DATABASE_URL: urlOf(env, spellings[0]) })
      await app.migrator.migrate()
      const tables = await app.db('pg_tables').where({ tableowner: env.DB_USERNAME }).distinct('schemaname')
      expect(tables).toEqual([{ schemaname: schema }])
    } finally {
      await onPostgres(process.env.TEST_POSTGRES_URL, `drop schema "${schema}" cascade`)
    }
    const url = urlOf(env, 'application_name=shop&statement_timeout=5s')
    expect(
      await ask(url, `current_setting('application_name') || current_setting('statement_timeout')`),
    ).toBe('shop5s')
  })

  describeWith('pgbouncer')('through PgBouncer', () => {
    test('options that it refuses or ignores are an error, unless the role has the same setting', async () => {
      const env = await fresh()
      const query = 'options=-c%20search_path%3Dshop'
      const strict = await startPgBouncer(env)
      await expect(ask(urlOf(strict.env, query), '1')).rejects.toThrow('startup parameter')
      const lax = () => startPgBouncer(env, { ignore_startup_parameters: 'options' })
      await expect(ask(urlOf((await lax()).env, query), '1')).rejects.toThrow("ignored the URL's search_path")
      await expect(ask(urlOf((await lax()).env, 'statement_timeout=1000'), '1')).rejects.toThrow(
        'statement_timeout',
      )
      await onPostgres(urlOf(env, ''), 'alter role current_user set search_path = shop')
      expect(await ask(urlOf((await lax()).env, query), `current_setting('search_path')`)).toBe('shop')
    })
  })
})

describeOn('postgres', 'a server of its own', () => {
  test('is reached by its socket, and over TLS with the checks that the URL asks for', async () => {
    const server = await startServer('postgres', { tls: true })
    const { port, folder, certificate } = server
    const overSocket = `postgres://postgres@/postgres?host=${folder}&port=${port}`
    expect(await ask(overSocket, 'inet_server_addr() is null')).toBe(true)

    await onPostgres(
      server.url,
      `create role scram login password 'secret'; create role clear login password 'secret';
       copy (values ('hostssl all scram all scram-sha-256'), ('hostssl all clear all password'), ('host all postgres all trust'))
       to '${folder}/data/pg_hba.conf'`,
    )
    await onPostgres(server.url, 'alter system set ssl_ca_file = ' + `'${certificate}'`)
    await onPostgres(server.url, 'select pg_reload_conf(), pg_sleep(0.1)')
    const as = (user, query, sql = '1') =>
      ask(`postgres://${user}:secret@127.0.0.1:${port}/postgres?${query}`, sql)
    const trusted = `sslmode=verify-ca&sslrootcert=${certificate}`
    await expect(as('scram', 'sslrootcert=system')).rejects.toThrow('self-signed')
    await expect(as('scram', `sslmode=verify-full&sslrootcert=${certificate}`)).rejects.toThrow(
      'does not match',
    )
    expect(await as('scram', `${trusted}&channel_binding=require`)).toBe(1)
    for (const user of ['clear', 'postgres'])
      await expect(as(user, `${trusted}&channel_binding=require`)).rejects.toThrow('channel binding')
    const own = `${trusted}&sslcert=${certificate}&sslkey=${folder}/key.pem`
    expect(await as('scram', own, '(select client_dn from pg_stat_ssl where pid = pg_backend_pid())')).toBe(
      '/CN=localhost',
    )
  })
})

describeOn('mysql', 'socketPath', ({ fresh }) => {
  test('wins over the host', async () => {
    const env = await fresh()
    const [{ socket }] = await onMysql(process.env.TEST_MYSQL_URL, 'select @@socket as socket')
    const connections = new Connections({ url: urlOf({ ...env, DB_PORT: 1 }, `socketPath=${socket}`) })
    const [[row]] = await connections.sql.raw('select database() as name').finally(() => connections.close())
    expect(row.name).toBe(env.DB_DATABASE)
  })
})
