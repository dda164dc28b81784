import { unescape } from 'node:querystring'
import { AtomicError } from '@atomicjs/errors'
import {
  alwaysSo,
  oneOf,
  parameterOf,
  parseUrl,
  readParameters,
  text,
  wholeNumber,
  type Parameter,
  type ParsedUrl,
  type Values,
} from './parse-url.ts'

const LONGEST_TIMEOUT = 600
const LONGEST_WAIT = 3600

const sslMode = oneOf({
  'disable disabled allow prefer preferred false 0': { tls: false },
  'require required verify-full verify-identity true 1': { tls: true },
  'verify-ca': { tls: true, tlsVerifyName: false },
  'no-verify': { tls: true, tlsVerify: false },
})
const authority: Parameter = (value) => (value === 'system' ? { tls: true, tlsCa: null } : { tlsCa: value })
const timeout = (seconds: number): Values => ({
  sqlTimeout: seconds ? Math.max(0.5, seconds) : LONGEST_TIMEOUT,
})

const SHARED: Record<string, Parameter> = {
  host: (value) => (value.includes(',') ? 'one host' : { host: value }),
  port: wholeNumber(1, 65_535, (port) => ({ port })),
  user: text('username'),
  password: text('password'),
  sslmode: sslMode,
  sslrootcert: authority,
  sslca: authority,
  // To Prisma, which has no sslkey, this is the authority. To everyone else it is the client's certificate.
  sslcert: (value, url) => (parameterOf(url, 'sslkey') ? { tlsCert: value } : { tlsCa: value }),
  sslkey: (value, url) => (parameterOf(url, 'sslcert') ? { tlsKey: value } : 'given with sslcert'),
  sslpassword: text('tlsKeyPassword'),
  sslaccept: oneOf({ strict: { tls: true }, accept_invalid_certs: { tls: true, tlsVerify: false } }),
  connection_limit: wholeNumber(1, 1000, (pool) => ({ pool })),
  pool_timeout: wholeNumber(0, LONGEST_WAIT, (seconds) => ({ waitTimeout: seconds || LONGEST_WAIT })),
  // No prepared statement is kept, so there is no such cache to switch off.
  statement_cache_size: alwaysSo('0'),
}

/** Parameters that are settings of the session. They join `options`. */
const SESSION_SETTINGS = [
  'search_path',
  'statement_timeout',
  'lock_timeout',
  'idle_in_transaction_session_timeout',
]

const POSTGRES: Record<string, Parameter> = {
  ...SHARED,
  ...Object.fromEntries(
    [...SESSION_SETTINGS, 'options', 'schema', 'currentSchema'].map((name) => [name, () => ({})]),
  ),
  dbname: text('database'),
  ssl: sslMode,
  application_name: text('applicationName'),
  connect_timeout: wholeNumber(0, LONGEST_TIMEOUT, timeout),
  channel_binding: oneOf({
    disable: {},
    prefer: { channelBinding: 'prefer' },
    require: { channelBinding: 'require', tls: true },
  }),
  // node-postgres's switch for libpq's weaker meaning of sslmode=require.
  uselibpqcompat(value, url) {
    if (value !== 'true' || parameterOf(url, 'sslmode') !== 'require')
      return alwaysSo('true false')(value, url)
    return parameterOf(url, 'sslrootcert') ? { tlsVerifyName: false } : { tlsVerify: false }
  },
  target_session_attrs: alwaysSo('any read-write primary'),
  client_encoding: alwaysSo('utf8'),
  gssencmode: alwaysSo('disable prefer'),
  sslnegotiation: alwaysSo('postgres'),
  keepalives: alwaysSo('1'),
  pgbouncer: alwaysSo('true false'),
  pool_mode: alwaysSo('transaction session'),
  // A label that Supabase adds to its URLs on Vercel.
  supa: () => ({}),
}

const MYSQL: Record<string, Parameter> = {
  ...SHARED,
  socket: text('host'),
  socketPath: text('host'),
  unix_socket: text('host'),
  ssl(value, url) {
    // mysql2 takes TLS options as JSON, and PlanetScale's URLs use that.
    const json = /^\{\s*(?:"rejectUnauthorized"\s*:\s*(true|false)\s*)?\}$/.exec(value)
    if (json) return { tls: true, tlsVerify: json[1] ? json[1] === 'true' : undefined }
    const mode = sslMode(value, url)
    return typeof mode === 'object'
      ? mode
      : 'true, false or {"rejectUnauthorized":true}. Name an authority with ssl-ca'
  },
  useSSL: oneOf({ true: { tls: true }, false: { tls: false } }),
  // Prisma's connect_timeout is in seconds, and mysql2's connectTimeout in milliseconds.
  connect_timeout: (value, url) =>
    (url.query.has('connectTimeout')
      ? wholeNumber(0, LONGEST_TIMEOUT * 1000, (ms) => timeout(ms / 1000))
      : wholeNumber(0, LONGEST_TIMEOUT, timeout))(value, url),
  charset: alwaysSo('utf8mb4 utf8'),
  timezone: alwaysSo('Z UTC'),
  serverTimezone: alwaysSo('UTC'),
  reconnect: alwaysSo('true'),
}

/** The settings that a SQL database's URL gives. Throws for a parameter that would have no effect. */
export function fromSqlUrl(variable: string, source: string): Values {
  if (source.startsWith('sqlite://')) return fromSqliteUrl(variable, source.slice('sqlite://'.length))
  if (/^jdbc:/i.test(source))
    throw new AtomicError(
      `${variable} is a JDBC URL. Remove the jdbc: at its start, so that it starts with postgres:// or mysql://.`,
    )
  if (/^(file|sqlite3?):/i.test(source))
    throw new AtomicError(
      `${variable} names a SQLite file in a form that is not supported. Write sqlite:// and then its path, as in sqlite://./dev.db.`,
    )
  if (!/^\w+:\/\//.test(source)) throw new AtomicError(`${variable} must start with postgres:// or mysql://.`)
  const url = parseUrl(variable, source)
  const postgres = url.scheme.startsWith('postgres')
  if (!postgres && !/^(mysql|mariadb)$/.test(url.scheme))
    throw new AtomicError(`${variable} must start with postgres:// or mysql://.`)
  const values = readParameters(variable, url, postgres ? POSTGRES : MYSQL)
  const mode = parameterOf(url, 'sslmode') ?? ''
  return {
    ...url.address,
    driver: postgres ? 'postgres' : 'mysql',
    database: url.path,
    startupOptions: postgres ? startupOptionsOf(url) : undefined,
    ...values,
    // Whatever their order, a weaker parameter does not undo a demand for TLS.
    ...((/^(require|verify)/i.test(mode) || values.channelBinding === 'require') && { tls: true }),
  }
}

function fromSqliteUrl(variable: string, path: string): Values {
  const parameter = /\?([^=&]*)/.exec(path)?.[1]
  if (parameter === undefined) return { driver: 'sqlite', database: unescape(path) }
  throw new AtomicError(
    `${variable} has the parameter ${parameter}, and SQLite takes none. Remove it, or write %3F for a ? in the file's name.`,
  )
}

/** What PostgreSQL's `options` start-up parameter should be, such as `-c search_path=shop`. */
function startupOptionsOf(url: ParsedUrl): string {
  const schema = parameterOf(url, 'schema')
  // Prisma writes schema=public into every URL. It is the default, and a pooler would refuse the option.
  const searchPath =
    schema && schema !== 'public' ? `"${schema.replaceAll('"', '""')}"` : parameterOf(url, 'currentSchema')
  const settings = SESSION_SETTINGS.flatMap((name) => {
    const value = parameterOf(url, name) ?? (name === 'search_path' ? searchPath : undefined)
    return value ? [`-c ${name}=${value.replace(/[\\\s]/g, '\\$&')}`] : []
  })
  return [parameterOf(url, 'options') ?? '', ...settings].join(' ').trim()
}
