import { ConfigError } from './config-error.ts'
import { decodeEnv } from './decode-env.ts'

export interface EnvValue {
  text: string
  /** A quoted value is never coerced. */
  quoted: boolean
}

export interface EnvFile {
  values: Map<string, EnvValue>
  warnings: string[]
}

const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)(?:\s*=|:(?=\s))/
const QUOTES = new Set(['"', "'", '`'])

/** Reads the variables in the contents of a `.env` file, in UTF-8 or UTF-16. */
export function parseEnv(source: Buffer | string): Record<string, string> {
  return Object.fromEntries([...scanEnv(source).values].map(([name, { text }]) => [name, text]))
}

export function scanEnv(source: Buffer | string): EnvFile {
  const { text, lossy } = decodeEnv(source)
  const file: EnvFile = { values: new Map(), warnings: [] }

  for (let start = 0, number = 1; start < text.length; number++) {
    let end = endOfLine(text, start)
    const line = text.slice(start, end).trimStart()
    const [assignment, name] = ASSIGNMENT.exec(line) ?? []

    if (assignment && name) {
      const rest = line.slice(assignment.length)
      const opening = end - rest.trimStart().length
      const closing = closingQuote(text, opening)
      const raw = closing ? text.slice(opening, closing + 1) : withoutComment(rest)
      const value = unquote(raw)
      if (lossy && raw.includes('\uFFFD')) {
        throw new ConfigError(
          `.env line ${number}: the value of ${name} is not UTF-8. Save the file as UTF-8.`,
        )
      }
      if (!value.quoted && QUOTES.has(raw.charAt(0))) {
        file.warnings.push(
          `.env line ${number}: the quote in ${name} is not closed, so it is part of the value.`,
        )
      }
      file.values.set(name, value)
      number += raw.split('\n').length - 1
      if (closing) end = endOfLine(text, closing)
    } else if (line && !line.startsWith('#')) {
      file.warnings.push(`.env line ${number} was skipped. Write NAME=value, or start a comment with #.`)
    }
    start = end + 1
  }
  return file
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from)
  return end === -1 ? text.length : end
}

/**
 * Where a quoted value ends: at the last quote that only a comment follows on its line, looking no further
 * than the first unescaped quote.
 */
function closingQuote(text: string, opening: number): number | undefined {
  const quote = text.charAt(opening)
  if (!QUOTES.has(quote)) return undefined
  const endsValue = /[^\S\n]*(?:#|\n|$)/y
  let closing: number | undefined
  for (let at = text.indexOf(quote, opening + 1); at !== -1; at = text.indexOf(quote, at + 1)) {
    endsValue.lastIndex = at + 1
    if (endsValue.test(text)) closing = at
    if (text[at - 1] !== '\\') break
  }
  return closing
}

function withoutComment(rest: string): string {
  const comment = rest.search(/\s#/)
  return (comment === -1 ? rest : rest.slice(0, comment)).trim()
}

function unquote(raw: string): EnvValue {
  const first = raw.charAt(0)
  const quoted = raw.length > 1 && QUOTES.has(first) && raw.endsWith(first)
  const text = quoted ? raw.slice(1, -1) : raw
  return { quoted, text: first === '"' ? text.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : text }
}
