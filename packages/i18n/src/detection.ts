import type { Request, Response } from '@atomicjs/core'
import { cookieValues } from '@atomicjs/core/internal'
import type { I18n } from './i18n.ts'
import type { Language } from './language.ts'

/** Where a request's language came from. `set` is a call of `req.i18n.set`. */
export type LanguageSource = 'prefix' | 'query' | 'cookie' | 'session' | 'header' | 'default' | 'set'

interface WithSession {
  session?: { get?(key: string): unknown } & Record<string, unknown>
}

/** Which language one request gets, and the headers that say so. Nothing is read until it is asked. */
export class Detection {
  readonly #i18n: I18n
  readonly #req: Request
  #found: { language: Language; source: LanguageSource } | undefined

  constructor(i18n: I18n, req: Request) {
    this.#i18n = i18n
    this.#req = req
  }

  get result(): { language: Language; source: LanguageSource } {
    return this.#found ?? this.#detect()
  }

  choose(language: Language, source: LanguageSource): { language: Language; source: LanguageSource } {
    const res = this.#response
    res?.setHeader('Content-Language', language.tag)
    // The language is remembered so that it survives a redirect to a path with no prefix. Only a page that the
    // visitor opened counts as a choice, not an image or a fetch.
    const isPage = (this.#req.headers['sec-fetch-dest'] ?? 'document') === 'document'
    if (isPage && (source === 'prefix' || source === 'query')) this.remember(language)
    return (this.#found = { language, source })
  }

  remember({ tag }: Language): void {
    const { cookie, cookieLifetime } = this.#i18n
    if (cookieLifetime === 0 || this.#cookie() === tag) return
    const options = { maxAge: cookieLifetime * 1000, httpOnly: true, secure: this.#req.secure }
    this.#response?.cookie(cookie, tag, { ...options, sameSite: 'lax' })
  }

  #detect(): { language: Language; source: LanguageSource } {
    const { languages } = this.#i18n
    if (languages.all.length === 1) return this.choose(languages.default, 'default')

    let language = languages.match(this.#query())
    if (language) return this.choose(language, 'query')

    // Each header that is consulted could have changed the answer, so caches must key on it.
    this.#response?.vary('Cookie')
    if ((language = languages.match(this.#cookie()))) return this.choose(language, 'cookie')
    if ((language = languages.match(this.#session()))) return this.choose(language, 'session')

    this.#response?.vary('Accept-Language')
    const header = this.#req.headers['accept-language']
    language = header ? languages.negotiate(header) : undefined
    return language ? this.choose(language, 'header') : this.choose(languages.default, 'default')
  }

  get #response(): Response | undefined {
    return this.#req.res?.headersSent ? undefined : this.#req.res
  }

  /** Not from `req.query`, which a route's schema may have stripped. */
  #query(): string | null {
    const url = this.#req.originalUrl
    const at = url.indexOf('?')
    return at === -1 ? null : new URLSearchParams(url.slice(at)).get(this.#i18n.urls.query)
  }

  /** Of several cookies with this name, the last is the one set most recently. */
  #cookie(): string | undefined {
    return cookieValues(this.#req, this.#i18n.cookie).at(-1)
  }

  /** Reads what is loaded already, never the store. express-session keeps values as properties. */
  #session(): unknown {
    if (this.#req.headers.cookie === undefined) return undefined
    const { session } = this.#req as unknown as WithSession
    return typeof session?.get === 'function'
      ? session.get(this.#i18n.sessionKey)
      : session?.[this.#i18n.sessionKey]
  }
}
