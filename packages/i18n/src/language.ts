const RIGHT_TO_LEFT = ['Adlm', 'Arab', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa']
const MAX_FORMATTERS = 200

/** What `Intl` knows of one language. Its objects are slow to make, so each is made once, when first needed. */
export class Language {
  /** The tag, then each wider one: `zh-Hant-TW`, `zh-Hant`, `zh`. */
  readonly chain: readonly string[]
  readonly #formatters = new Map<string, unknown>()
  #dir: 'ltr' | 'rtl' | undefined
  #name: string | undefined
  #plurals: Intl.PluralRules | undefined

  constructor(readonly tag: string) {
    this.chain = widening(tag)
  }

  get dir(): 'ltr' | 'rtl' {
    this.#dir ??= RIGHT_TO_LEFT.includes(new Intl.Locale(this.tag).maximize().script ?? '') ? 'rtl' : 'ltr'
    return this.#dir
  }

  /** In the language itself, as a switcher shows it. */
  get name(): string {
    this.#name ??= (new Intl.DisplayNames(this.tag, { type: 'language' }).of(this.tag) ?? this.tag).replace(
      /^./u,
      (letter) => letter.toLocaleUpperCase(this.tag),
    )
    return this.#name
  }

  get plurals(): Intl.PluralRules {
    return (this.#plurals ??= new Intl.PluralRules(this.tag))
  }

  numbers(options?: Intl.NumberFormatOptions): Intl.NumberFormat {
    return this.#once(`number ${JSON.stringify(options)}`, () => new Intl.NumberFormat(this.tag, options))
  }

  dates(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return this.#once(`date ${JSON.stringify(options)}`, () => new Intl.DateTimeFormat(this.tag, options))
  }

  #once<T>(key: string, create: () => T): T {
    if (!this.#formatters.has(key)) {
      if (this.#formatters.size >= MAX_FORMATTERS) this.#formatters.clear()
      this.#formatters.set(key, create())
    }
    return this.#formatters.get(key) as T
  }
}

export function widening(tag: string): string[] {
  const parts = tag.split('-')
  return parts.map((_, index) => parts.slice(0, parts.length - index).join('-'))
}
