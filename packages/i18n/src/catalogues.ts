import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readCatalogue, type Translation } from './catalogue-file.ts'
import type { Language } from './language.ts'

export interface Entry {
  translation: Translation
  /** The language of this text, whose plural rules apply. After a fallback it differs from the reader's. */
  language: Language
  file: string
}

export type Catalogue = ReadonlyMap<string, Entry>

export interface CataloguesOptions {
  /** These win over a theme's `locales/`, and earlier ones over later. */
  folders: readonly string[]
  /** A theme's `locales/` wins over these. */
  pluginFolders: readonly string[]
  cache: boolean
  report(problem: string): void
}

/** The framework's own messages. */
export const BUILT_IN = fileURLToPath(new URL('../locales', import.meta.url))

const SYMBOLIC = /^[a-z\d]+([_.][a-z\d]+)+$/

/** Whether a key needs a translation in this language. An English sentence needs none in English, but `welcome_message` does. */
export function needsTranslation(key: string, language: Language): boolean {
  return language.chain.at(-1) !== 'en' || SYMBOLIC.test(key)
}

/** Merges the catalogues of the application, a theme, plugins and the framework. */
export class Catalogues {
  readonly #options: CataloguesOptions
  readonly #merged = new Map<string, Catalogue>()

  constructor(options: CataloguesOptions) {
    this.#options = options
  }

  /** The entries for `language`, with those that it falls back on. */
  for(language: Language, fallback: Language, themeDirs: readonly string[]): Catalogue {
    const id = `${language.tag} ${themeDirs[0]}`
    const known = this.#merged.get(id)
    if (known) return known
    const merged = this.own(language, themeDirs)
    for (const [key, entry] of fallback === language ? [] : this.own(fallback, themeDirs)) {
      if (!merged.has(key) && needsTranslation(key, language)) merged.set(key, entry)
    }
    if (this.#options.cache) this.#merged.set(id, merged)
    return merged
  }

  /** The entries of a language and of its wider tags. The narrower tag wins, wherever its file is. */
  own(language: Language, themeDirs: readonly string[]): Map<string, Entry> {
    const { folders, pluginFolders } = this.#options
    const all = [...folders, ...themeDirs.map((dir) => join(dir, 'locales')), ...pluginFolders, BUILT_IN]
    const entries = new Map<string, Entry>()
    for (const file of new Set(language.chain.flatMap((tag) => all.map((at) => join(at, `${tag}.json`))))) {
      for (const [key, translation] of readCatalogue(file, (problem) => this.#options.report(problem))) {
        if (!entries.has(key)) entries.set(key, { translation, language, file })
      }
    }
    return entries
  }
}
