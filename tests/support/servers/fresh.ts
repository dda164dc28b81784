import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { makeFolder } from '../folder.ts'
import { onMysql, onPostgres } from './admin.js'

export type Env = Record<string, string>
export type Kind = 'mysql' | 'postgres' | 'redis' | 'memcached'

const cleanups: (() => Promise<unknown>)[] = []
afterAll(async () => {
  for (const cleanup of cleanups.splice(0)) await cleanup()
})

/** The variables that point an application at a server. */
export function envOf(kind: Kind, address: string): Env {
  const url = new URL(address)
  const password = decodeURIComponent(url.password)
  if (kind === 'memcached') return { MEMCACHED_HOST: url.hostname, MEMCACHED_PORT: url.port }
  if (kind === 'redis') return { REDIS_HOST: url.hostname, REDIS_PORT: url.port, REDIS_PASSWORD: password }
  return {
    DB_DRIVER: kind,
    DB_HOST: url.hostname,
    DB_PORT: url.port,
    DB_DATABASE: url.pathname.slice(1),
    DB_USERNAME: url.username,
    DB_PASSWORD: password,
  }
}

export function uniqueName() {
  return `test_${randomBytes(6).toString('hex')}`
}

/** Variables for an empty database or an unused key prefix. Databases are dropped after the test file. */
export async function fresh(kind: Kind | 'sqlite', url: string): Promise<Env> {
  if (kind === 'sqlite') return { DB_DRIVER: kind, DB_DATABASE: join(makeFolder(), 'test.sqlite') }
  const name = uniqueName()
  const env = envOf(kind, url)
  if (kind === 'redis') return { ...env, REDIS_PREFIX: `${name}:` }
  if (kind === 'memcached') return { ...env, MEMCACHED_PREFIX: `${name}:` }
  if (kind === 'mysql') {
    await onMysql(url, `create database ${name}`)
    cleanups.push(() => onMysql(url, `drop database ${name}`))
    return { ...env, DB_DATABASE: name }
  }
  // A role sees the schema of its own name first, and making one is far quicker than making a database.
  await onPostgres(
    url,
    `create role ${name} login password 'pw-${name}'; create schema authorization ${name}`,
  )
  cleanups.push(() => onPostgres(url, `drop schema ${name} cascade; drop role ${name}`))
  return { ...env, DB_USERNAME: name, DB_PASSWORD: `pw-${name}` }
}
