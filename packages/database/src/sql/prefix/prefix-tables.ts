// Comments, strings, quoted names, words, and single characters.
const TOKENS = /--.*|\/\*[^]*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\w+|\S/g
const BEFORE_TABLE = new Set('join into table view references truncate using of'.split(' '))
// Words that may stand between a keyword such as `into` and the table's name.
const MODIFIERS = new Set('only if not exists ignore or replace lateral'.split(' '))
const AFTER_TABLES = new Set(
  'where set group order having limit union except intersect window returning select values for'.split(' '),
)

interface Token {
  /** Lower-cased, or the empty string for a quoted name. */
  word: string
  name?: string
  at: number
}

/** What is known at one depth of parentheses. */
interface Level {
  /** `from` names tables here, unlike in `extract(year from x)`. */
  statement: boolean
  /** A comma is followed by another table. */
  listing: boolean
  /** The parentheses stand where a table does. */
  derived?: boolean
}

/**
 * Puts a prefix before each quoted table name in a statement, and before the same name where it qualifies
 * a column. Working on the finished SQL reaches subqueries, joins and the `??` of raw queries alike.
 */
export function prefixTables(sql: string, prefix: string): string {
  const tokens = tokenize(sql)
  const defined = commonTableNames(tokens)
  const sources = findSources(tokens)
  const tables = sources.filter(({ name }) => name !== undefined && !defined.has(name))
  const names = new Set(tables.map(({ name }) => name))
  const qualifiers = tokens.filter((token, index) => names.has(token.name) && tokens[index + 1]?.word === '.')
  // An alias that repeats a table's name is prefixed too, because the columns that it qualifies are.
  const aliases = tokens.filter(
    (token, index) =>
      names.has(token.name) &&
      tokens[index - 1]?.word === 'as' &&
      sources.includes(tokens[index - 2] as Token),
  )

  const places = [...new Set([...tables, ...qualifiers, ...aliases])]
    .map(({ at }) => at + 1)
    .sort((a, b) => a - b)
  return [0, ...places].map((start, index) => sql.slice(start, places[index])).join(prefix)
}

function tokenize(sql: string): Token[] {
  return [...sql.matchAll(TOKENS)]
    .filter(([text]) => !text.startsWith('--') && !text.startsWith('/*'))
    .map(({ 0: text, index: at }) =>
      /^["`]./s.test(text) ? { word: '', name: text.slice(1, -1), at } : { word: text.toLowerCase(), at },
    )
}

/** The names of tables, and the closing parenthesis of each subquery that stands for one. */
function findSources(tokens: Token[]): Token[] {
  const sources: Token[] = []
  const outer: Level[] = []
  let level: Level = { statement: false, listing: false }
  let expecting = false
  let indexing = false

  for (const [index, token] of tokens.entries()) {
    const { word } = token
    const previous = tokens[index - 1]?.word
    if (expecting && (MODIFIERS.has(word) || word === '.' || tokens[index + 1]?.word === '.')) continue
    if ((expecting && token.name !== undefined) || (word === ')' && level.derived)) sources.push(token)
    const derived = expecting

    const updating =
      word === 'update' && (previous === undefined || ['(', ')', ';', 'begin'].includes(previous))
    const from = word === 'from' && level.statement && previous !== 'distinct'
    // MySQL names the table twice in `delete t from t join u`.
    expecting = BEFORE_TABLE.has(word) || updating || from || word === 'delete'
    expecting ||=
      (word === ',' && level.listing) ||
      (word === 'on' && indexing) ||
      (word === 'to' && previous === 'rename')

    if (word === 'index' || word === 'trigger' || word === 'on')
      indexing = word !== 'on' && tokens[0]?.word !== 'select'
    if (updating || ['select', 'delete', 'show'].includes(word)) level.statement = true
    if (from || word === 'using' || word === 'truncate') level.listing = true
    else if (AFTER_TABLES.has(word) || word === 'conflict' || word === 'duplicate') level.listing = false
    if (word === '(') {
      outer.push(level)
      level = { statement: false, listing: false, derived }
    } else if (word === ')') level = outer.pop() ?? level
  }
  return sources
}

/** The names that `with name as (…)` and `with name (columns) as (…)` define. */
function commonTableNames(tokens: Token[]): Set<string | undefined> {
  const names = new Set<string | undefined>()
  for (const [index, { name }] of tokens.entries()) {
    if (name === undefined || !['with', 'recursive', ','].includes(tokens[index - 1]?.word ?? '')) continue
    let next = index + 1
    if (tokens[next]?.word === '(') next = tokens.findIndex(({ word }, at) => at > index && word === ')') + 1
    if (tokens[next]?.word === 'as' && ['(', 'materialized', 'not'].includes(tokens[next + 1]?.word ?? ''))
      names.add(name)
  }
  return names
}
