import { AtomicError, escapeHtml } from '@atomicjs/errors'
import { CONTEXT } from './catalogue-file.ts'
import type { Catalogue, Entry } from './catalogues.ts'
import type { I18n } from './i18n.ts'
import type { Language } from './language.ts'

type Params = Readonly<Record<string, unknown>>

/** Options that change how a date is worked out, not which parts of it are shown. */
const NOT_A_PART = ['timeZone', 'hour12', 'hourCycle', 'calendar', 'numberingSystem']

/** Text, numbers, dates and links for a reader of one language. Its functions can be passed on alone. */
export class Translator {
  readonly #i18n: I18n
  readonly #language: () => Language
  readonly #themeDirs: () => readonly string[]
  #loaded: { language: Language; dirs: readonly string[]; catalogue: Catalogue } | undefined

  /** @internal */
  constructor(i18n: I18n, language: () => Language, themeDirs: () => readonly string[]) {
    this.#i18n = i18n
    this.#language = language
    this.#themeDirs = themeDirs
  }

  /** A tag such as `uk` or `pt-BR`. */
  get lang(): string {
    return this.#language().tag
  }

  get dir(): 'ltr' | 'rtl' {
    return this.#language().dir
  }

  /** Plain text, which a template escapes. A translation with plural forms follows `count`, or the first number. */
  readonly t = (message: string, params?: Params): string => this.#fill(this.#text(message, params), params)

  /** The plural form for a count, which `{count}` shows formatted. `one` is the key. */
  readonly tn = (one: string, other: string, count: number, params?: Params): string => {
    const entry = this.#find(one)
    return this.#fill(entry ? formOf(entry, count) : Math.abs(count) === 1 ? one : other, {
      count,
      ...params,
    })
  }

  /** For a message that reads differently in different places. Falls back to the message with no context. */
  readonly tx = (message: string, context: string, params?: Params): string => {
    const key = context + CONTEXT + message
    const inContext = this.#find(key)
    // Prefer a translation without the context in the reader's language to one with it in the default language.
    const useKey =
      inContext &&
      (inContext.language === this.#language() || this.#find(message)?.language !== this.#language())
    return this.t(useKey ? key : message, params)
  }

  /** HTML, for a message with markup in it: the translation is trusted, and the values are escaped. */
  readonly tHtml = (message: string, params?: Params): string =>
    this.#fill(this.#text(message, params), params, escapeHtml)

  /** A path of this site in a language: `url('/about', 'fr')` is `/fr/about`. Other addresses are left alone. */
  readonly url = (path: string, lang?: string): string => {
    const { languages, urls } = this.#i18n
    if (lang === undefined) return this.keepsLanguageInLinks() ? urls.localize(path, this.#language()) : path
    const language = languages.match(lang)
    if (language) return urls.localize(path, language)
    throw new AtomicError(`"${lang}" is not on offer. Add it to the languages in config/i18n.ts.`)
  }

  readonly number = (value: number | bigint, options?: Intl.NumberFormatOptions): string =>
    this.#language().numbers(options).format(value)

  /** `amount` is in whole units, such as dollars, and `code` is ISO 4217, such as `USD`. */
  readonly currency = (amount: number | bigint, code: string, options?: Intl.NumberFormatOptions): string =>
    this.number(amount, { style: 'currency', currency: code, ...options })

  /** A `Date`, ISO text or milliseconds. With no options, the day in full, as in `5 March 2026`. */
  readonly date = (value: Date | string | number, options: Intl.DateTimeFormatOptions = {}): string => {
    const date = new Date(value)
    if (value === null || Number.isNaN(date.getTime())) {
      throw new AtomicError(`"${String(value)}" is not a date. Pass a Date, ISO text or milliseconds.`)
    }
    const style = Object.keys(options).every((name) => NOT_A_PART.includes(name)) ? 'long' : undefined
    // A calendar day has no zone, and would be the day before anywhere west of Greenwich.
    const isDay = typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value)
    const timeZone = isDay ? 'UTC' : (options.timeZone ?? this.#i18n.timeZone)
    return this.#language()
      .dates({ dateStyle: style, ...options, timeZone })
      .format(date)
  }

  /** The default language has the bare paths. */
  protected keepsLanguageInLinks(): boolean {
    return this.#language() !== this.#i18n.languages.default
  }

  #text(message: string, params: Params | undefined): string {
    const entry = this.#find(message)
    if (!entry) return message
    if (typeof entry.translation === 'string') return entry.translation
    return formOf(entry, params?.count ?? Object.values(params ?? {}).find(isNumeric))
  }

  /** The catalogue changes when the request switches its theme or language. */
  #find(key: string): Entry | undefined {
    const language = this.#language()
    const dirs = this.#themeDirs()
    if (this.#loaded?.language !== language || this.#loaded.dirs !== dirs) {
      const catalogue = this.#i18n.catalogues.for(language, this.#i18n.languages.default, dirs)
      this.#loaded = { language, dirs, catalogue }
    }
    return this.#loaded.catalogue.get(key)
  }

  /** One pass, so that a value which looks like a placeholder stays as it is. */
  #fill(text: string, params: Params | undefined, escape: (text: string) => string = String): string {
    if (!params) return text
    return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      if (!Object.hasOwn(params, name)) return placeholder
      const value = params[name] as string | number | null | undefined
      return escape(name === 'count' && isNumeric(value) ? this.number(value) : String(value ?? ''))
    })
  }
}

function formOf({ translation, language }: Entry, count: unknown): string {
  if (typeof translation === 'string') return translation
  const amount = Number(count)
  return translation[`=${amount}`] ?? translation[language.plurals.select(amount)] ?? translation.other
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}
