import { join, relative } from 'node:path'
import type { App } from '@atomicjs/core'
import { readCatalogue } from '../catalogue-file.ts'
import { catalogueFolders } from '../catalogue-folders.ts'
import { BUILT_IN, Catalogues, needsTranslation, type Entry } from '../catalogues.ts'
import type { Language } from '../language.ts'
import { findMessages, type Use } from './sources.ts'

export interface Problem {
  lang: string
  key: string
  /** `missing`, or what is wrong with the translation. */
  problem: string
  where: string
}

/** What each language lacks: of the messages in the source, and of those that another language has. */
export function findProblems(app: App, languages: readonly Language[]): Problem[] {
  const problems = new Map<string, Problem>()
  const shorten = (text: string): string => text.replaceAll(join(app.paths.root, '/'), '')
  const add = (lang: string, key: string, problem: string, where: string): void => {
    const id = JSON.stringify([lang, key, problem])
    if (!problems.has(id)) problems.set(id, { lang, key, problem, where })
  }
  const report = (problem: string): void => add('', '', shorten(problem), '')
  const catalogues = new Catalogues({ ...catalogueFolders(app), cache: false, report })
  const scopes = findMessages(app)
  const builtIn = join(BUILT_IN, 'uk.json')
  const framework = [...readCatalogue(builtIn, report).keys()].map((key) => ({ key, file: builtIn, line: 0 }))

  for (const language of languages) {
    for (const { themeDirs, uses } of scopes) {
      const entries = catalogues.own(language, themeDirs)
      const elsewhere = app.i18n.languages.all
        .flatMap((other) => [...catalogues.own(other, themeDirs)])
        .map(([key, { file }]) => ({ key, file, line: 0 }))
      for (const use of [...uses, ...elsewhere, ...framework] as Use[]) {
        const entry = entries.get(use.key)
        const where =
          relative(app.paths.root, entry?.file ?? use.file) + (entry || !use.line ? '' : `:${use.line}`)
        const lacking = needsTranslation(use.key, language) ? ['missing'] : []
        const plural = use.plural ?? uses.find(({ key, plural }) => key === use.key && plural)?.plural
        for (const problem of entry ? faultsOf(use.key, plural, entry) : lacking)
          add(language.tag, use.key, problem, where)
      }
    }
  }
  return [...problems.values()]
}

function faultsOf(key: string, plural: string | undefined, { translation, language }: Entry): string[] {
  const faults: string[] = []
  const forms = typeof translation === 'string' ? { other: translation } : translation
  if (typeof translation !== 'string' || plural !== undefined) {
    const absent = everydayForms(language).filter((form) => !(form in forms))
    if (absent.length > 0) faults.push(`lacks the plural forms ${absent.join(', ')}`)
  }
  // A key such as `welcome_message` says nothing of its placeholders.
  const known = placeholdersOf(`${key} ${plural ?? ''}`)
  if (known.length === 0 && !key.includes(' ')) return faults
  const used = placeholdersOf(Object.values(forms).join(' '))
  for (const name of used)
    if (!known.includes(name) && name !== '{count}') faults.push(`has an unknown ${name}`)
  for (const name of known) if (!used.includes(name)) faults.push(`leaves out ${name}`)
  return faults
}

/** French has a plural form that only millions use. It is not required, since `other` can stand in. */
function everydayForms({ plurals }: Language): string[] {
  return [...new Set(Array.from({ length: 200 }, (_, count) => plurals.select(count)))]
}

function placeholdersOf(text: string): string[] {
  return [...new Set(text.match(/\{\w+\}/g))]
}
