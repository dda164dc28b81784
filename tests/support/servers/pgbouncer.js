import { Server } from './server.js'

const DEFAULTS = {
  listen_addr: '127.0.0.1',
  unix_socket_dir: '',
  auth_type: 'trust',
  auth_file: 'users.txt',
  pool_mode: 'transaction',
  max_client_conn: 500,
  default_pool_size: 5,
  // Each transaction gets the next server connection, so code that relies on session state fails its tests.
  server_round_robin: 1,
  // The default of 15 s would keep a restarted or promoted PostgreSQL out of use for that long.
  server_login_retry: 1,
  log_connections: 0,
  log_disconnections: 0,
}

/** PgBouncer in transaction mode, for one account and every database of a PostgreSQL server. */
export function launchPgBouncer({ host = '127.0.0.1', port, user, password = '' }, settings = {}) {
  const ini = (listen_port) => [
    '[databases]',
    `* = host=${host} port=${port}`,
    '[pgbouncer]',
    ...Object.entries({ ...DEFAULTS, listen_port, ...settings }).map(([name, value]) => `${name} = ${value}`),
  ]
  return Server.launch({
    label: 'PgBouncer',
    programs: ['pgbouncer'],
    ready: /process up/,
    url: (own) => `postgres://${user}@127.0.0.1:${own}/postgres`,
    files: (place) => ({
      'pgbouncer.ini': `${ini(place.port).join('\n')}\n`,
      'users.txt': `"${user}" "${password}"\n`,
    }),
    run: () => ['pgbouncer', 'pgbouncer.ini'],
  })
}
