import type { IncomingMessage, ServerResponse } from 'node:http'
import type { TLSSocket } from 'node:tls'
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

const SAME_SITE = { lax: 'Lax', strict: 'Strict', none: 'None' }

/** Reads and writes the cookie that holds a session's secret. */
export class SessionCookie {
  readonly #start: string
  readonly #attributes: string
  readonly #persistent: boolean
  readonly #secure: boolean | undefined
  #warn: ((message: string) => void) | undefined

  constructor(options: CookieOptions, warn: (message: string) => void) {
    const { name = 'atomic_session', path = '/', domain, sameSite = 'lax' } = options
    if (!COOKIE_NAME.test(name) || !COOKIE_PATH.test(path) || (domain && !COOKIE_DOMAIN.test(domain))) {
      throw new AtomicError(
        "The session cookie's name, path or domain holds a character that cookies cannot.",
      )
    }
    this.#start = `${name}=`
    this.#attributes = `; Path=${path}${domain ? `; Domain=${domain}` : ''}; HttpOnly; SameSite=${SAME_SITE[sameSite]}`
    this.#persistent = options.persistent ?? false
    // Browsers drop such cookies unless they are Secure.
    this.#secure = sameSite === 'none' || /^__(Host|Secure)-/i.test(name) || options.secure
    this.#warn = warn
  }

  read({ headers: { cookie } }: IncomingMessage): string | undefined {
    if (cookie === undefined) return undefined
    for (let at = cookie.indexOf(this.#start); at !== -1; at = cookie.indexOf(this.#start, at + 1)) {
      if (at > 0 && cookie[at - 1] !== ' ' && cookie[at - 1] !== ';') continue
      const from = at + this.#start.length
      const end = cookie.indexOf(';', from)
      const secret = cookie.slice(from, end === -1 ? undefined : end)
      if (secret.length === SECRET_LENGTH) return secret
    }
    return undefined
  }

  write(res: ServerResponse, secret: string, seconds: number): void {
    this.#send(res, this.#persistent ? `${secret}; Max-Age=${Math.ceil(seconds)}` : secret)
  }

  clear(res: ServerResponse): void {
    this.#send(res, '; Max-Age=0')
  }

  #send(res: ServerResponse, value: string): void {
    const req = res.req as IncomingMessage & { secure?: boolean }
    const https = req.secure ?? (req.socket as TLSSocket).encrypted === true
    const secure = this.#secure ?? https
    if (secure && !https) this.#explainInsecure()
    res.appendHeader('Set-Cookie', `${this.#start}${value}${this.#attributes}${secure ? '; Secure' : ''}`)
    // A shared cache would hand this cookie to everyone.
    if (!/private|no-store/.test(String(res.getHeader('cache-control')))) {
      res.setHeader('Cache-Control', 'private, no-cache')
    }
  }

  #explainInsecure(): void {
    this.#warn?.(
      'The session cookie is Secure, but this request seems to have come over plain HTTP, where browsers drop it. ' +
        'Behind a proxy that ends TLS, set TRUST_PROXY to its address and have it send X-Forwarded-Proto. ' +
        'With no HTTPS at all, set SESSION_SECURE=false.',
    )
    this.#warn = undefined
  }
}
