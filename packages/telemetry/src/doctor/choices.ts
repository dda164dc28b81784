import { appSettings } from '@atomicjs/core'
import { usesSqlite } from '../database-kind.ts'
import { fail, ok, warn, type Finding, type CheckContext } from './finding.ts'

/** Each variable that picks a store, with its hive key. */
const DRIVERS = {
  SESSION_DRIVER: 'SESSION_CONFIG.driver',
  CACHE_DRIVER: 'CACHE_CONFIG.driver',
  MUTEX_DRIVER: 'CACHE_CONFIG.locks.driver',
  RATE_LIMITER_DRIVER: 'RATE_LIMITER.driver',
  BROADCAST_DRIVER: 'REALTIME.driver',
}

/** Settings that are valid, and yet a risk. */
export function checkChoices({ app, production }: CheckContext): Finding[] {
  const { key, encryptionKey, debug, domain, trustProxy, securityHeaders } = app.settings(appSettings)
  const get = (name: string): unknown => app.config.get(name)
  const keys =
    key && encryptionKey
      ? ok('keys', 'Both are set.')
      : (production ? fail : warn)('keys', 'APP_KEY or APP_ENCRYPTION_KEY is not set. Run "atomic init/key".')
  if (!production) return [keys]

  const https = domain?.startsWith('https:') ?? false
  const secure = get('SESSION_CONFIG.cookie.secure')
  const findings = [
    keys,
    debug
      ? fail('debug', 'Visitors can see traces and source code. Set DEBUG_MODE=false.')
      : ok('debug', 'Off.'),
    !domain && fail('domain', "Links in mail would point at this machine. Set DOMAIN to the site's address."),
    domain &&
      (https
        ? ok('domain', domain)
        : warn('domain', 'Passwords travel unencrypted. Serve HTTPS, and put https:// in DOMAIN.')),
    app.plugins.has('SessionPlugin') &&
      (secure === false
        ? fail('cookies', 'The session cookie is sent over plain HTTP too. Remove SESSION_SECURE=false.')
        : secure || https
          ? ok('cookies', 'Secure.')
          : warn('cookies', 'The session cookie may be sent over plain HTTP. Put https:// in DOMAIN.')),
    trustProxy === true &&
      warn(
        'proxy',
        "Any visitor can forge their address. Set TRUST_PROXY to your proxy's address, or to loopback.",
      ),
    https &&
      !trustProxy &&
      warn(
        'proxy',
        'All visitors seem to come from your proxy, and share its rate limits. Set TRUST_PROXY to its address.',
      ),
    securityHeaders === false &&
      warn('headers', 'No security headers are sent. Remove SECURITY_HEADERS=false.'),
    get('MAIL.driver') === 'log' &&
      warn('mail', 'Mail is kept on disk and never sent. Set MAIL_DRIVER=smtp and MAIL_HOST.'),
    Number(get('AUTH.passwords.rounds')) < 10 &&
      warn('passwords', 'Hashes are cheap to crack. Set BCRYPT_ROUNDS to 12.'),
    get('DB_CONFIG.database') === ':memory:' &&
      fail('database', 'It is erased at every stop. Remove DB_DATABASE=:memory:.'),
  ]
  return findings.filter((finding) => typeof finding === 'object')
}

/** Stores that one process or one machine keeps to itself. */
export function checkMachines({ app, production }: CheckContext, machines: number): Finding[] {
  const several = machines > 1
  const findings = Object.entries(DRIVERS).flatMap(([variable, key]) => {
    const driver = app.config.get(key)
    const fix = `Set ${variable} to database or redis.`
    if (several && (driver === 'file' || driver === 'memory'))
      return fail('machines', `${variable}=${driver} is not shared by the ${machines} machines. ${fix}`)
    return production && driver === 'memory'
      ? warn(
          'machines',
          `${variable}=memory is not shared between processes, and is lost at a restart. ${fix}`,
        )
      : []
  })
  if (several && usesSqlite(app))
    findings.push(
      fail(
        'machines',
        `SQLite is not shared by the ${machines} machines. Set DATABASE_URL to a MySQL or PostgreSQL server.`,
      ),
    )
  if (several && app.config.get('LOGGING.driver') === 'file')
    findings.push(
      warn('machines', 'Each machine keeps its own logs. Set LOG_DRIVER=both, and collect standard output.'),
    )
  if (findings.length > 0) return findings
  return [
    ok(
      'machines',
      several ? `Every store is shared by the ${machines} machines.` : 'The stores suit one machine.',
    ),
  ]
}
