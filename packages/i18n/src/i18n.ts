import type { NextFunction, Request, Response } from '@atomicjs/core'
import { Catalogues } from './catalogues.ts'
import { Languages } from './languages.ts'
import { LocalizedUrls } from './localized-urls.ts'
import { RequestI18n } from './request-i18n.ts'
import { Translator } from './translator.ts'

export interface I18nOptions {
  /** Tags such as `en` or `pt-BR`. */
  languages: readonly string[]
  /** The first language unless given. */
  default?: string | undefined
  /** Folders of `<language>.json` files. Earlier ones win. */
  folders?: readonly string[]
  /** Like `folders`, but a theme's catalogues win over these. */
  pluginFolders?: readonly string[]
  /** The folders of a request's theme and its ancestors, or of the default theme. */
  themeDirs?: (req?: Request) => readonly string[] | undefined
  /** Reads each catalogue only once. True unless given. */
  cache?: boolean
  prefix?: boolean
  query?: string
  cookie?: string
  /** In seconds. 0 sets no cookie. */
  cookieLifetime?: number
  sessionKey?: string
  timeZone?: string
  log?: { error(message: string): void }
}

const NO_THEME: readonly string[] = []

/** The languages and catalogues of one application. It holds nothing of any request. */
export class I18n {
  /** @internal */
  readonly languages: Languages
  /** @internal */
  readonly catalogues: Catalogues
  /** @internal */
  readonly urls: LocalizedUrls
  readonly cookie: string
  readonly cookieLifetime: number
  readonly sessionKey: string
  readonly timeZone: string
  readonly #themeDirs: I18nOptions['themeDirs']

  constructor(options: I18nOptions) {
    const { folders = [], pluginFolders = [], cache = true, log = console } = options
    this.languages = new Languages(options.languages, options.default)
    this.catalogues = new Catalogues({
      folders,
      pluginFolders,
      cache,
      report: (problem) => log.error(problem),
    })
    this.urls = new LocalizedUrls(this.languages, options.prefix ?? true, options.query ?? 'lang')
    this.cookie = options.cookie ?? 'lang'
    this.cookieLifetime = options.cookieLifetime ?? 365 * 86_400
    this.sessionKey = options.sessionKey ?? 'locale'
    this.timeZone = options.timeZone ?? 'UTC'
    this.#themeDirs = options.themeDirs
  }

  /** The language on offer that is nearest to a tag, if any is. */
  match(tag: unknown): string | undefined {
    return this.languages.match(tag)?.tag
  }

  /** A translator for work with no request. A language that is not on offer, or none, gives the default. */
  in(lang?: string | null, themeDirs?: readonly string[]): Translator {
    const language = this.languages.match(lang) ?? this.languages.default
    return new Translator(
      this,
      () => language,
      () => (themeDirs ??= this.#themeDirs?.() ?? NO_THEME),
    )
  }

  /** For a plain Express app, ahead of every route and guard: gives requests `req.i18n` and `req.t`. */
  readonly middleware = (req: Request, _res: Response, next: NextFunction): void => {
    req.i18n = this.forRequest(req)
    req.t = req.i18n.t
    if (this.urls.prefix) this.takePrefix(req)
    next()
  }

  /** @internal */
  forRequest(req: Request): RequestI18n {
    return new RequestI18n(this, req, () => this.#themeDirs?.(req) ?? NO_THEME)
  }

  /** @internal Routes and guards then see one path for all languages. */
  takePrefix(req: Request): void {
    const language = this.languages.ofPrefix(req.url)
    if (!language) return
    req.url = this.languages.withoutPrefix(req.url)
    req.i18n.usePrefix(language)
  }
}
