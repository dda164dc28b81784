import { domainCovers, mustBeSecure, type CookieOptions } from './cookie.ts'

const LOOPBACK = /^(localhost|.+\.localhost|127\.[\d.]+|\[::1\])$/

interface Site {
  /** The `DOMAIN` setting. */
  domain: string | undefined
  trustProxy: unknown
}

/** Why browsers would drop the session cookie, if they would. Nobody could then sign in or send a form. */
export function cookieProblem(cookie: CookieOptions, site: Site): string | undefined {
  const { name = '', domain, path = '/' } = cookie
  if (/^__Host-/i.test(name) && (domain || path !== '/')) {
    return 'Browsers drop a __Host- cookie that has a domain or a path. Remove SESSION_DOMAIN and SESSION_PATH, or start SESSION_COOKIE with __Secure-.'
  }
  if (!site.domain) return undefined
  const { hostname, protocol } = new URL(site.domain)
  if (domain && (!domainCovers(domain, hostname) || (!/\w\.\w/.test(domain) && hostname.includes('.')))) {
    return `Browsers drop a cookie for ${domain} that comes from ${hostname}. Set SESSION_DOMAIN to the host in DOMAIN or to a domain of yours above it, or remove it.`
  }
  // Behind a proxy the visitors may be on HTTPS, whatever DOMAIN says. Browsers exempt loopback.
  const plainHttp = protocol === 'http:' && !site.trustProxy && !LOOPBACK.test(hostname)
  if (!plainHttp || !(cookie.secure || mustBeSecure(cookie))) return undefined
  const cause = cookie.secure
    ? 'SESSION_SECURE=true'
    : cookie.sameSite === 'none'
      ? 'SESSION_SAME_SITE=none'
      : 'the prefix of SESSION_COOKIE'
  return `Browsers drop a Secure cookie over plain HTTP. Put https:// in DOMAIN, or remove ${cause}.`
}
