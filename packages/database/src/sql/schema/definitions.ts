// Splits the SQL that defines a table into its columns and constraints, and keeps the text of each as it is.
import type { Driver } from '../client.ts'

/** A word, a string, a quoted name, a sign, or a whole group in parentheses. */
export interface Token {
  text: string
  /** Whether white space comes before it. */
  spaced: boolean
}

/** What follows a column's type, such as `not null` or `constraint positive check (n > 0)`. */
export interface Clause {
  /** Its first keyword after any name, in lower case, with `null` for `not null` too. */
  kind: string
  name?: string
  text: string
}

export interface ColumnDefinition {
  name: string
  type: string
  clauses: Clause[]
}

const NAMES = /"(?:[^"]|"")*"|`(?:[^`]|``)*`/.source
const REST = /\/\*[^]*?\*\/|--.*|[\p{L}\p{N}_$]+|\S/u.source
const TOKENS: Record<Driver, RegExp> = {
  sqlite: new RegExp(`'(?:[^']|'')*'|\\[[^\\]]*\\]|${NAMES}|${REST}`, 'gu'),
  mysql: new RegExp(`'(?:[^'\\\\]|''|\\\\[^])*'|${NAMES}|${REST}`, 'gu'),
  postgres: new RegExp(`'(?:[^']|'')*'|${NAMES}|${REST}`, 'gu'),
}
// MySQL runs what is in a comment that begins with an exclamation mark.
const COMMENT = /^(--|\/\*(?!M?!))/
const KEYWORDS = new Set(
  'constraint primary not null unique check default collate references generated as'.split(' '),
)
const MYSQL_KEYWORDS = new Set('character auto_increment comment on first after invisible'.split(' '))
/** After one of these, a keyword carries on the same clause. */
const CONTINUED_BY = new Set(['default', 'collate', 'not', 'set', 'always', 'by', 'after'])

export function tokenize(sql: string, driver: Driver): Token[] {
  const tokens: Token[] = []
  let [depth, end] = [0, 0]
  for (const { 0: text, index } of sql.matchAll(TOKENS[driver])) {
    if (COMMENT.test(text)) continue
    const spaced = index > end
    end = index + text.length
    const group = tokens.at(-1)
    if (depth > 0 && group) group.text += spaced ? ` ${text}` : text
    else tokens.push({ text, spaced })
    if (text === '(') depth++
    else if (text === ')') depth--
  }
  return tokens
}

export function textOf(tokens: Token[]): string {
  return tokens.map(({ text, spaced }, index) => (spaced && index > 0 ? ` ${text}` : text)).join('')
}

export function isGroup({ text }: Token): boolean {
  return text.startsWith('(')
}

/** The items of the first list in parentheses, and the text around it. */
export function splitList(sql: string, driver: Driver): { before: string; items: Token[][]; after: string } {
  const tokens = tokenize(sql, driver)
  const at = tokens.findIndex(isGroup)
  const items: Token[][] = [[]]
  for (const token of tokenize(tokens[at]?.text.slice(1, -1) ?? '', driver)) {
    if (token.text === ',') items.push([])
    else items.at(-1)?.push(token)
  }
  return { before: textOf(tokens.slice(0, at)), items, after: textOf(tokens.slice(at + 1)) }
}

export function unquote(text: string): string {
  const [quote = ''] = /^["`']/.exec(text) ?? []
  if (quote) return text.slice(1, -1).replaceAll(quote + quote, quote)
  return text.startsWith('[') ? text.slice(1, -1) : text
}

/** Every name in a piece of SQL that could be a column's. */
export function namesIn(sql: string, driver: Driver): string[] {
  const texts = [...sql.matchAll(TOKENS[driver])].map(([text]) => text)
  return texts.filter((text, index) => /^["`[\p{L}_]/u.test(text) && texts[index + 1] !== '(').map(unquote)
}

/** Whether an item of a table's definition is a constraint or an index, and not a column. */
export function isKey([first]: Token[], driver: Driver): boolean {
  // MySQL quotes the name of every column that it shows.
  if (driver === 'mysql') return !first?.text.startsWith('`')
  return /^(constraint|primary|unique|check|foreign)$/i.test(first?.text ?? '')
}

export function parseColumn([name, ...tokens]: Token[], driver: Driver): ColumnDefinition {
  const words = tokens.map(({ text }) => text.toLowerCase())
  const parts: Token[][] = [[]]
  for (const [index, token] of tokens.entries()) {
    const word = words[index] as string
    const part = parts.at(-1) as Token[]
    const keyword = KEYWORDS.has(word) || (driver === 'mysql' && index > 0 && MYSQL_KEYWORDS.has(word))
    const named = part.length <= 2 && part[0]?.text.toLowerCase() === 'constraint'
    // In `on delete set default`, the last word takes no value.
    const continues = CONTINUED_BY.has(words[index - 1] ?? '') && words[index - 2] !== 'set'
    if (keyword && !named && !continues && words[index + 1] !== 'deferrable') parts.push([token])
    else part.push(token)
  }
  return {
    name: unquote(name?.text ?? ''),
    type: textOf(parts[0] ?? []),
    clauses: parts.slice(1).map(toClause),
  }
}

export function toClause(tokens: Token[]): Clause {
  const named = tokens[0]?.text.toLowerCase() === 'constraint'
  const word = tokens[named ? 2 : 0]?.text.toLowerCase() ?? ''
  return {
    kind: word === 'not' ? 'null' : word === 'as' ? 'generated' : word,
    name: named ? unquote(tokens[1]?.text ?? '') : undefined,
    text: textOf(tokens),
  }
}

export function columnSql(
  { name, type, clauses }: ColumnDefinition,
  quote: (name: string) => string,
): string {
  return [quote(name), type, ...clauses.map(({ text }) => text)].filter(Boolean).join(' ')
}

export function clauseOf(column: ColumnDefinition, kind: string): Clause | undefined {
  return column.clauses.find((clause) => clause.kind === kind)
}

export function isNotNull({ clauses }: ColumnDefinition): boolean {
  return clauses.some(({ kind, text }) => kind === 'null' && /\bnot\s+null\b/i.test(text))
}

export function withNotNull(column: ColumnDefinition, notNull: boolean): ColumnDefinition {
  const clauses = column.clauses.filter(
    ({ kind, text }) => kind !== 'null' && !(notNull && /^default null$/i.test(text)),
  )
  // MySQL wants it after the character set, and before a check.
  const at = clauses.findLastIndex(({ kind }) => kind === 'character' || kind === 'collate') + 1
  const given = clauses.findIndex(({ kind }) => kind === 'default' || kind === 'comment')
  const clause = { kind: 'null', text: notNull ? 'not null' : 'null' }
  return { ...column, clauses: clauses.toSpliced(given >= 0 ? Math.min(at, given) : at, 0, clause) }
}

/** The columns in the first list of an index or a constraint. */
export function listedColumns(sql: string, driver: Driver): string[] {
  return splitList(sql, driver).items.map(([first]) => unquote(first?.text ?? ''))
}
