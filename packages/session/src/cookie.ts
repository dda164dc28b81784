import type { IncomingMessage, ServerResponse } from 'node:http'
import type { TLSSocket } from 'node:tls'
import { cookieValues } from '@atomicjs/core/internal'
import { AtomicError } from '@atomicjs/errors'
import { SECRET_LENGTH } from './session-id.ts'

export const COOKIE_NAME = /^[\w!#$%&'*+.^`|~-]{1,64}$/
export const COOKIE_PATH = /^\/[\w./~%-]*$/
export const COOKIE_DOMAIN = /^[a-z0-9.-]+$/i

export interface CookieOptions {
  name?: string
  path?: string
  /** Set it to share the session with subdomains. */
  domain?: string | undefined
  /** By default, whenever the request came over HTTPS. */
  secure?: boolean | undefined
  sameSite?: 'lax' | 'strict' | 'none'
  /** Keeps the cookie when the browser is closed. */
  persistent?: boolean
}

export const DEFAULT_COOKIE_NAME = 'atomic_session'

const SAME_SITE = { lax: 'Lax', strict: 'Strict', none: 'None' }

/** The attributes that the cookie is sent with in answer to one request. */
export interface CookieAttributes {
  path: string
  domain: string | undefined
  sameSite: 'lax' | 'strict' | 'none'
  secure: boolean
  httpOnly: true
}

/** Browsers drop a cookie with `SameSite=None`, or with one of these prefixes, unless it is Secure. */
export function mustBeSecure({ name = '', sameSite }: CookieOptions): boolean {
  return sameSite === 'none' || /^__(Host|Secure)-/i.test(name)
}

/** Whether browsers accept a cookie for `domain` from this host. */
export function domainCovers(domain: string, host: string): boolean {
  return `.${host.toLowerCase()}`.endsWith(`.${domain.toLowerCase().replace(/^\./, '')}`)
}

/** Reads and writes the cookie that holds a session's secret. */
export class SessionCookie {
  readonly #name: string
  readonly #options: CookieOptions
  readonly #warn: (message: string) => void
  readonly #warned = new Set<string>()

  constructor(options: CookieOptions, warn: (message: string) => void) {
    const { name = DEFAULT_COOKIE_NAME, path = '/', domain } = options
    if (!COOKIE_NAME.test(name) || !COOKIE_PATH.test(path) || (domain && !COOKIE_DOMAIN.test(domain))) {
      throw new AtomicError(
        "The session cookie's name, path or domain holds a character that cookies cannot.",
      )
    }
    this.#name = name
    this.#options = options
    this.#warn = warn
  }

  /** There are several after the cookie's domain or path was changed, since browsers keep the old one too. */
  secrets(req: IncomingMessage): string[] {
    return cookieValues(req, this.#name).filter((value) => value.length === SECRET_LENGTH)
  }

  attributes(req: IncomingMessage): CookieAttributes {
    const { path = '/', domain, sameSite = 'lax' } = this.#options
    const secure = mustBeSecure(this.#options) || (this.#options.secure ?? isHttps(req))
    return { path, domain, sameSite, secure, httpOnly: true }
  }

  /** With no `seconds`, the cookie lasts until the browser closes. */
  write(res: ServerResponse, secret: string, seconds: number | undefined): void {
    this.#send(res, seconds === undefined ? secret : `${secret}; Max-Age=${Math.ceil(seconds)}`)
  }

  clear(res: ServerResponse): void {
    this.#send(res, '; Max-Age=0')
  }

  #send(res: ServerResponse, value: string): void {
    const attributes = this.attributes(res.req)
    const { path, domain, sameSite, secure } = attributes
    this.#warnIfDropped(res.req, attributes)
    res.appendHeader(
      'Set-Cookie',
      `${this.#name}=${value}; Path=${path}${domain ? `; Domain=${domain}` : ''}; HttpOnly; SameSite=${SAME_SITE[sameSite]}${secure ? '; Secure' : ''}`,
    )
    // A shared cache would hand this cookie to everyone.
    if (!/private|no-store/.test(String(res.getHeader('cache-control')))) {
      res.setHeader('Cache-Control', 'private, no-cache')
    }
  }

  #warnIfDropped(req: IncomingMessage & { hostname?: string }, { secure, domain }: CookieAttributes): void {
    if (secure && !isHttps(req)) {
      this.#warnOnce(
        'The session cookie is Secure, but this request seems to have come over plain HTTP, where browsers drop it. ' +
          'Behind a proxy that ends TLS, set TRUST_PROXY to its address and have it send X-Forwarded-Proto. ' +
          'With no HTTPS at all, set SESSION_SECURE=false.',
      )
    }
    if (domain && req.hostname && !domainCovers(domain, req.hostname)) {
      this.#warnOnce(
        `The session cookie is for ${domain}, but this request seems to have come to another host, where browsers drop it. ` +
          'Correct or remove SESSION_DOMAIN, or have your proxy pass the Host header on.',
      )
    }
  }

  #warnOnce(message: string): void {
    if (!this.#warned.has(message)) this.#warn(message)
    this.#warned.add(message)
  }
}

function isHttps(req: IncomingMessage & { secure?: boolean }): boolean {
  return req.secure ?? (req.socket as TLSSocket).encrypted === true
}
