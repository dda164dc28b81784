import type { App, Terminal } from '@atomicjs/core'
import { AtomicError } from '@atomicjs/errors'
import { i18nSettings } from '../i18n-settings.ts'
import { Language } from '../language.ts'
import { problemsOfLanguages } from '../languages.ts'
import { findProblems } from './find-problems.ts'

export function runCheck(
  app: App,
  terminal: Terminal,
  { lang, json }: { lang?: string; json?: boolean },
): void {
  if (lang !== undefined && problemsOfLanguages([lang], undefined).length > 0) {
    throw new AtomicError(`"${lang}" is not a language tag. Write it as in en, pt-BR or zh-Hant.`)
  }
  const languages = lang === undefined ? app.i18n.languages.all : [new Language(lang)]
  const problems = findProblems(app, languages)

  if (json) terminal.json(problems)
  else if (problems.length === 0)
    terminal.line(`Nothing is missing in ${languages.map(({ tag }) => tag).join(', ')}.`)
  else {
    for (const { lang: tag, key, problem, where } of problems) {
      terminal.line(key ? `${tag}  ${problem}  ${JSON.stringify(key)}  ${where}` : problem)
    }
  }
  if (problems.length === 0) return
  const count = problems.length === 1 ? '1 translation is' : `${problems.length} translations are`
  const file = `${app.settings(i18nSettings).path}/${lang ?? '<language>'}.json`
  throw new AtomicError(`${count} missing or faulty. Add or correct them in ${file}.`)
}
