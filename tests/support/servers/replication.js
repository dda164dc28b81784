// How each kind of server is copied, demoted and promoted.
import { onMysql, onPostgres, onRedis, until } from './admin.js'
import { KINDS } from './kinds.js'
import { Server } from './server.js'

export async function followRedis(replica, primary) {
  await onRedis(replica, 'replicaof', '127.0.0.1', primary.port)
  await until('the replica to catch up', async () => (await onRedis(replica, 'role'))[3] === 'connected')
  // After a full copy the primary holds back further writes until the replica's first acknowledgement.
  await onRedis(primary, 'publish', 'replication', 'test')
  await until('the replica to get new writes', () => redis.caughtUp(replica, primary))
}

const redis = {
  launchPrimary: (options) => Server.launch('redis', options),
  launchReplica: (_primary, options) => Server.launch('redis', options),
  follow: followRedis,
  async caughtUp(replica, primary) {
    const offsetOf = async (server) =>
      Number(/master_repl_offset:(\d+)/.exec(await onRedis(server, 'info', 'replication'))[1])
    const written = await offsetOf(primary)
    return (await offsetOf(replica)) >= written
  },
  demote: (server, next) => onRedis(server, 'replicaof', '127.0.0.1', next.port),
  promote: (server) => onRedis(server, 'replicaof', 'no', 'one'),
}

const postgres = {
  launchPrimary: (options) => Server.launch('postgres', options),
  launchReplica(primary, options) {
    const from = ['-d', primary.url, '--write-recovery-conf', '--checkpoint=fast', '--no-sync']
    const install = ({ folder }) => ['pg_basebackup', '-D', `${folder}/data`, ...from]
    return Server.launch({ ...KINDS.postgres, install, ready: /ready to accept read.only/ }, options)
  },
  async follow() {},
  async caughtUp(replica, primary) {
    // A commit that waits for the disk, so that everything before it can be sent.
    const flush = `select set_config('synchronous_commit', 'local', true), pg_logical_emit_message(true, '', '')`
    const [{ pg_logical_emit_message: lsn }] = await onPostgres(primary.url, flush)
    return (await onPostgres(replica.url, `select pg_last_wal_replay_lsn() >= '${lsn}' as done`))[0].done
  },
  /** A running PostgreSQL cannot become a standby. This is how hosts fence one: its connections stay open. */
  async demote({ url }) {
    await onPostgres(url, 'alter system set default_transaction_read_only = on')
    await onPostgres(url, 'select pg_reload_conf()')
    await until('the fence', async () => {
      return (await onPostgres(url, 'show transaction_read_only'))[0].transaction_read_only === 'on'
    })
  },
  promote: ({ url }) => onPostgres(url, 'select pg_promote()'),
  pause: ({ url }) => onPostgres(url, 'select pg_wal_replay_pause()'),
  resume: ({ url }) => onPostgres(url, 'select pg_wal_replay_resume()'),
}

const launchMysql = (id, options) =>
  Server.launch('mysql', { ...options, args: [`--server-id=${id}`, '--log-bin=log', '--log-slave-updates'] })

const mysql = {
  // The application's account is not root, which may write to a read-only server.
  account: { username: 'app', password: 'app-password', pathname: '/app' },
  async launchPrimary(options) {
    const server = await launchMysql(1, options)
    await onMysql(
      server.url,
      `create database app; create user app@'127.0.0.1' identified by 'app-password';
       grant all on app.* to app@'127.0.0.1'`,
    )
    return server
  },
  launchReplica: (_primary, options) => launchMysql(2, options),
  follow: ({ url }, { port }) =>
    onMysql(
      url,
      `set global read_only = 1; change master to master_host = '127.0.0.1', master_port = ${port},
       master_user = 'root', master_use_gtid = current_pos; start slave`,
    ),
  async caughtUp(replica, primary) {
    const [{ position }] = await onMysql(primary.url, 'select @@gtid_binlog_pos as position')
    return (await onMysql(replica.url, `select master_gtid_wait('${position}', 1) as late`))[0].late === 0
  },
  demote: ({ url }) => onMysql(url, 'set global read_only = 1'),
  promote: ({ url }) => onMysql(url, 'stop slave; reset slave all; set global read_only = 0'),
  pause: ({ url }) => onMysql(url, 'stop slave sql_thread'),
  resume: ({ url }) => onMysql(url, 'start slave sql_thread'),
}

export const REPLICATION = { redis, postgres, mysql }
