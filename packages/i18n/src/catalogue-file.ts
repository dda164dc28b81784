import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'

/** By CLDR category, such as `few`, or by an exact count, such as `=0`. */
export type PluralForms = Readonly<Record<string, string | undefined>> & { readonly other: string }

export type Translation = string | PluralForms

const FORM = /^(zero|one|two|few|many|other|=\d+)$/

/** Stands between a context and its message in a key: `navigation::Menu`. */
export const CONTEXT = '::'

/** The entries of one `<language>.json`. What is wrong is reported and left out, so that pages still render. */
export function readCatalogue(file: string, report: (problem: string) => void): Map<string, Translation> {
  const entries = new Map<string, Translation>()
  for (const [key, value] of Object.entries(parse(file, report))) {
    if (value === '') continue
    if (typeof value === 'string' || isPluralForms(value)) entries.set(key, value)
    else report(`${file}: "${key}" must be text, or plural forms such as { "one": "…", "other": "…" }.`)
  }
  return entries
}

function parse(file: string, report: (problem: string) => void): object {
  try {
    const bytes = readFileSync(file)
    // A file in a legacy encoding would still parse as JSON, but with its non-ASCII letters garbled.
    if (!isUtf8(bytes)) throw new Error('it is not UTF-8. Save the file as UTF-8.')
    const parsed: unknown = JSON.parse(bytes.toString().replace(/^\uFEFF/, ''))
    if (typeof parsed === 'object' && parsed !== null && !Array.isArray(parsed)) return parsed
    report(`${file} must hold a JSON object of messages and their translations.`)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code !== 'ENOENT' && code !== 'ENOTDIR') report(`${file} was not loaded: ${message}`)
  }
  return {}
}

function isPluralForms(value: unknown): value is PluralForms {
  if (typeof value !== 'object' || value === null || !('other' in value)) return false
  return Object.entries(value).every(([form, text]) => FORM.test(form) && typeof text === 'string')
}
