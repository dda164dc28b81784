import { readFileSync } from 'node:fs'
import { isIP } from 'node:net'
import { unescape } from 'node:querystring'
import type { ConnectionOptions as TlsOptions } from 'node:tls'
import { listFields } from '@atomicjs/config'
import { AtomicError } from '@atomicjs/errors'
import { databaseSettings, type ConnectionOptions, type DatabaseSettings } from '../settings.ts'

type Tree = Record<string, unknown>

/** Fills in the defaults, then lays each URL over the settings beside it. */
export function resolveOptions(options: ConnectionOptions): DatabaseSettings {
  const tree: Tree = { ...options, redis: { ...options.redis }, memcached: { ...options.memcached } }
  for (const { path, field } of listFields(databaseSettings.fields)) {
    const group = path.length > 1 ? (tree[path[0] as string] as Tree) : tree
    group[path.at(-1) as string] ??= field.default
  }
  const settings = tree as DatabaseSettings
  const { url, redis, memcached } = settings
  if (url) overlay(settings, fromSqlUrl(url))
  if (redis.url) overlay(redis, fromRedisUrl(new URL(redis.url)))
  if (memcached.url) overlay(memcached, addressOf(new URL(memcached.url)))
  return settings
}

/** Options for `tls.connect`, or undefined for a plain connection. */
export function tlsOptions(settings: {
  host: string
  tls: boolean
  tlsCa?: string
  tlsVerify: boolean
}): TlsOptions | undefined {
  const { host, tls, tlsCa, tlsVerify } = settings
  if (!tls && !tlsCa) return undefined
  return {
    ca: tlsCa && readAuthority(tlsCa),
    rejectUnauthorized: tlsVerify,
    host,
    servername: isIP(host) ? undefined : host,
  }
}

function readAuthority(source: string): string {
  try {
    return source.includes('-----BEGIN') ? source : readFileSync(source, 'utf8')
  } catch (cause) {
    throw new AtomicError(`The certificate authority ${source} cannot be read. Correct the TLS_CA setting.`, {
      cause,
    })
  }
}

function fromSqlUrl(text: string): Tree {
  if (text.startsWith('sqlite://'))
    return { driver: 'sqlite', database: unescape(text.slice('sqlite://'.length)) }
  const url = new URL(text)
  const query = url.searchParams
  const mode = (query.get('sslmode') ?? query.get('ssl-mode') ?? query.get('ssl'))?.toLowerCase()
  return {
    ...addressOf(url),
    driver: url.protocol.startsWith('postgres') ? 'postgres' : 'mysql',
    database: unescape(url.pathname.slice(1)),
    tls: mode && !/^(disabled?|allow|prefer(red)?|false|0)$/.test(mode),
    tlsCa: query.get('sslrootcert') ?? undefined,
    tlsVerify: mode === 'no-verify' ? false : undefined,
  }
}

function fromRedisUrl(url: URL): Tree {
  const database = url.pathname.slice(1)
  if (!/^\d*$/.test(database))
    throw new AtomicError('The path of REDIS_URL must be a database number, such as /0.')
  return {
    ...addressOf(url),
    database: database && Number(database),
    tls: url.protocol === 'rediss:' || undefined,
  }
}

function addressOf(url: URL): Tree {
  return {
    host: unescape(url.hostname).replace(/^\[|\]$/g, ''),
    port: url.port && Number(url.port),
    username: unescape(url.username),
    password: unescape(url.password),
  }
}

function overlay(target: Tree, values: Tree): void {
  for (const [name, value] of Object.entries(values))
    if (value !== undefined && value !== '') target[name] = value
}
