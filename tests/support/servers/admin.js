// One-off commands to a server, each on a connection of its own and without any of the framework's code.
import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'

const require = createRequire(new URL('../../../packages/database/package.json', import.meta.url))

/** Milliseconds of silence that count as a failure: short during a failover, and long otherwise, so that load causes none. */
export const DOWN_AFTER = { quick: 1000, patient: 60_000 }

export async function onRedis({ port, password, certificate }, ...command) {
  const redis = new (require('ioredis').Redis)({
    host: '127.0.0.1',
    port,
    password,
    tls: certificate && { rejectUnauthorized: false },
    protocol: 2,
    retryStrategy: null,
    enableReadyCheck: false,
    commandTimeout: 5000,
  })
  redis.on('error', () => {})
  return redis.call(...command).finally(() => redis.disconnect())
}

/** Resolves to the rows. */
export async function onMysql(url, sql) {
  const connection = await require('mysql2/promise').createConnection({ uri: url, multipleStatements: true })
  return (await connection.query(sql).finally(() => connection.end()))[0]
}

/** Resolves to the rows. */
export async function onPostgres(url, sql) {
  const client = new (require('pg').Client)(url)
  await client.connect()
  return (await client.query(sql).finally(() => client.end())).rows
}

/** Waits for a condition, which counts as false while it throws. */
export async function until(what, condition, seconds = 60) {
  const deadline = Date.now() + seconds * 1000
  for (let cause; ; await sleep(50)) {
    try {
      if (await condition()) return
    } catch (error) {
      cause = error
    }
    if (Date.now() > deadline) throw new Error(`Waited ${seconds} s for ${what}.`, { cause })
  }
}

/** Resolves to a group of servers once `setUp` has started them, and removes them if it fails. */
export async function launchGroup(group, setUp) {
  try {
    await setUp(group)
    return group
  } catch (error) {
    await group.remove()
    throw error
  }
}
