import type { Request } from '@atomicjs/core'
import { freezeMethods } from '@atomicjs/core/internal'
import { HttpError } from '@atomicjs/errors'
import { Detection, type LanguageSource } from './detection.ts'
import type { I18n } from './i18n.ts'
import type { Language } from './language.ts'
import { Translator } from './translator.ts'

/** The current page in one language. */
export interface Alternate {
  lang: string
  /** In that language, such as `Українська`. */
  name: string
  dir: 'ltr' | 'rtl'
  url: string
  current: boolean
}

/** The translator of one request, as `req.i18n`. The language is detected when it is first needed. */
export class RequestI18n extends Translator {
  readonly #detection: Detection
  readonly #i18n: I18n
  readonly #req: Request

  /** @internal */
  constructor(i18n: I18n, req: Request, themeDirs: () => readonly string[]) {
    const detection = new Detection(i18n, req)
    super(i18n, () => detection.result.language, themeDirs)
    this.#detection = detection
    this.#i18n = i18n
    this.#req = req
  }

  get source(): LanguageSource {
    return this.#detection.result.source
  }

  /** Changes the language of this request, and with `remember` of later ones too. One not on offer is a 422. */
  set(lang: string, { remember = false }: { remember?: boolean } = {}): this {
    const language: Language | undefined = this.#i18n.languages.match(lang)
    if (!language) throw new HttpError(422, 'This language is not available.')
    this.#detection.choose(language, 'set')
    if (remember) this.#detection.remember(language)
    return this
  }

  /** @internal */
  usePrefix(language: Language): void {
    this.#detection.choose(language, 'prefix')
  }

  /** A path in each language, for a switcher. By default this page, or the home page after a form was sent. */
  alternates(path: string = this.#page()): Alternate[] {
    const { languages, urls } = this.#i18n
    const bare = urls.bare(path)
    return languages.all.map((language) => {
      const { tag, name, dir } = language
      return { lang: tag, name, dir, url: urls.localize(bare, language), current: tag === this.lang }
    })
  }

  /** Someone who asked for the default language by address stays in it, even with cookies off. */
  protected override keepsLanguageInLinks(): boolean {
    return super.keepsLanguageInLinks() || this.source === 'prefix' || this.source === 'query'
  }

  #page(): string {
    const { method, originalUrl } = this.#req
    return method === 'GET' || method === 'HEAD' ? originalUrl.replace(/^https?:\/\/[^/?]*/i, '') : '/'
  }
}

freezeMethods(Translator, RequestI18n)
