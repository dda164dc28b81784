// What must still work once the starter's changes have been taken.
import { randomBytes, randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { MERGE_FIRST } from './report.js'

const BOOT_SECONDS = 120

/**
 * @param {import('./application.js').Application} application
 * @param {string} storage An empty folder, for whatever the boot writes.
 * @returns {import('./transaction.js').Step[]}
 */
export function starterChecks({ root, manifest }, storage) {
  const packages = { ...manifest.dependencies, ...manifest.devDependencies }
  const compiles = {
    command: ['node', 'node_modules/typescript/bin/tsc', '--noEmit'],
    advice: `The starter's changes do not compile with the files that you edited. ${MERGE_FIRST}`,
  }
  // This command boots as a server does, with every route, job and plugin, but does not listen.
  const boots = {
    command: ['node', 'node_modules/@atomicjs/cli/bin/atomic.js', 'routes'],
    env: throwAwaySettings(storage),
    seconds: BOOT_SECONDS,
    advice: `The application does not boot with the starter's changes. If you kept a file that the starter has moved or removed, delete one of the two. ${MERGE_FIRST}`,
  }
  return [
    ...(packages.typescript && existsSync(join(root, 'tsconfig.json')) ? [compiles] : []),
    ...(packages['@atomicjs/cli'] ? [boots] : []),
  ]
}

/**
 * These win over `.env` and `config/`, and keep the boot away from the application's data and servers. The rest of
 * `.env` is still read, since a plugin may not boot without its settings.
 * @param {string} storage
 */
function throwAwaySettings(storage) {
  const inDatabase = ['BROADCAST', 'CACHE', 'MUTEX', 'QUEUE', 'RATE_LIMITER', 'SESSION']
  return {
    ...Object.fromEntries(inDatabase.map((kind) => [`${kind}_DRIVER`, 'database'])),
    APP_ENV: 'test',
    APP_KEY: randomBytes(32).toString('base64'),
    APP_ENCRYPTION_KEY: randomBytes(32).toString('base64'),
    APP_UUID: randomUUID(),
    STORAGE_PATH: storage,
    DATABASE_URL: `sqlite://${encodeURI(join(storage, 'database.sqlite'))}`,
    // An empty list. An empty variable would count as unset.
    DB_REPLICAS: ',',
    DB_REPLICA_URLS: ',',
    MAIL_DRIVER: 'log',
    UPLOAD_DRIVER: 'disk',
    UPLOAD_PATH: 'uploads',
  }
}
