import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const DEBIAN_POSTGRES = '/usr/lib/postgresql'
const postgresFolders = existsSync(DEBIAN_POSTGRES)
  ? readdirSync(DEBIAN_POSTGRES)
      .sort((a, b) => b - a)
      .map((version) => join(DEBIAN_POSTGRES, version, 'bin'))
  : []
const folders = [...postgresFolders, ...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']

export function findProgram(name) {
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path))
}

const MARIADB_SMALL = ['--innodb-buffer-pool-size=32M', '--innodb-log-file-size=8M']

/** How to run each server cheaply, losing recent writes in a crash unless `durable`. `tls` holds the paths of a `cert` and its `key`. */
export const KINDS = {
  redis: {
    label: 'Redis',
    variable: 'TEST_REDIS_URL',
    programs: ['redis-server'],
    ready: /Ready to accept connections/,
    url: (port) => `redis://127.0.0.1:${port}`,
    run: ({ port, tls, durable }) => [
      'redis-server',
      ...(durable ? ['--appendonly', 'yes', '--appendfsync', 'always'] : []),
      '--bind',
      '127.0.0.1',
      '--save',
      '',
      '--repl-diskless-sync-delay',
      0,
      '--port',
      tls ? 0 : port,
      ...(tls ? ['--tls-port', port, '--tls-auth-clients', 'no'] : []),
      ...(tls ? ['--tls-cert-file', tls.cert, '--tls-key-file', tls.key] : []),
    ],
  },
  memcached: {
    label: 'Memcached',
    variable: 'TEST_MEMCACHED_URL',
    programs: ['memcached'],
    url: (port) => `memcached://127.0.0.1:${port}`,
    run: ({ port, tls }) => [
      'memcached',
      '-l',
      '127.0.0.1',
      '-p',
      port,
      '-t',
      1,
      '-m',
      64,
      ...(tls ? ['-Z', '-o', `ssl_chain_cert=${tls.cert},ssl_key=${tls.key}`] : []),
    ],
  },
  mysql: {
    label: 'MariaDB',
    variable: 'TEST_MYSQL_URL',
    programs: ['mariadbd', 'mariadb-install-db'],
    ready: /ready for connections/,
    url: (port) => `mysql://root@127.0.0.1:${port}/mysql`,
    install: ({ folder }) => [
      'mariadb-install-db',
      '--no-defaults',
      `--datadir=${folder}/data`,
      ...MARIADB_SMALL,
      '--auth-root-authentication-method=normal',
      '--skip-test-db',
      '--debug-no-sync',
    ],
    run: ({ folder, port, tls, durable }) => [
      'mariadbd',
      '--no-defaults',
      `--datadir=${folder}/data`,
      `--socket=${folder}/socket`,
      '--bind-address=127.0.0.1',
      `--port=${port}`,
      '--max-connections=400',
      '--skip-name-resolve',
      ...(durable ? [] : ['--innodb-flush-log-at-trx-commit=0', '--innodb-doublewrite=0', '--debug-no-sync']),
      '--innodb-file-per-table=0',
      ...MARIADB_SMALL,
      // Not UTC, so that code which relies on the server's time zone fails its tests.
      '--default-time-zone=+05:30',
      ...(tls ? [`--ssl-cert=${tls.cert}`, `--ssl-key=${tls.key}`] : []),
    ],
  },
  postgres: {
    label: 'PostgreSQL',
    variable: 'TEST_POSTGRES_URL',
    programs: ['postgres', 'initdb'],
    ready: /ready to accept connections/,
    stopSignal: 'SIGQUIT',
    url: (port) => `postgres://postgres@127.0.0.1:${port}/postgres`,
    install: ({ folder }) => [
      'initdb',
      '-D',
      `${folder}/data`,
      '-U',
      'postgres',
      '-A',
      'trust',
      '-E',
      'UTF8',
      '--locale=C',
      '--no-sync',
    ],
    run: ({ folder, port, tls, durable }) => [
      'postgres',
      '-D',
      `${folder}/data`,
      '-h',
      '127.0.0.1',
      '-p',
      port,
      '-k',
      folder,
      '--shared_buffers=32MB',
      '--max_connections=300',
      ...(durable ? [] : ['-F', '--synchronous_commit=off', '--full_page_writes=off']),
      '--jit=off',
      '--timezone=Asia/Kolkata',
      ...(tls ? ['--ssl=on', `--ssl_cert_file=${tls.cert}`, `--ssl_key_file=${tls.key}`] : []),
    ],
  },
}
