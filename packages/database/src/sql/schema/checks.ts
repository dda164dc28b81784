// Which of a column's checks an alteration replaces, and how an enum is told from a check that lists values.
import type { Driver, Internal } from '../client.ts'
import { sameName, type ExistingKey, type Shape, type Target } from './editor.ts'

const QUOTED = /'(?:[^']|'')*'/.source
const ENUM = /(\bin\s*\(|=).*' ?(::text)?[\])]* is not false\)+$/is
const VALUE_LISTS = [
  new RegExp(`check\\s*\\(\\s*\\S+\\s+(in\\s*\\((\\s*${QUOTED}\\s*,?)*\\s*\\)|= ${QUOTED})\\s*\\)$`, 'i'),
  // How PostgreSQL shows one, on text and on varchar.
  new RegExp(
    `^CHECK \\(\\(\\(?("[^"]+"|\\w+)\\)?(::text)? = (ANY \\(\\(?ARRAY\\['.*\\]\\)?(::text\\[\\])?\\)|${QUOTED}::text)\\)\\)$`,
    's',
  ),
]

/**
 * Escapes an enum's values, which knex does not. Outside MySQL an enum is text with a check, exactly as `checkIn` is, so
 * that check gets an `is not false`. This changes nothing in what it allows, and marks it as part of the column's type.
 */
export function withPortableEnum(compiler: Internal, driver: Driver): Internal {
  const enu = compiler.enu.bind(compiler) as (values: unknown, options: unknown) => string
  // A migration may have escaped its apostrophes itself.
  const special = driver === 'mysql' ? /\\'|''?|\\/g : /''?/g
  const escape = (value: unknown): string =>
    String(value).replace(special, (found) => (found === '\\' ? '\\\\' : "''"))
  compiler.enu = (values: unknown[] | null, options: unknown) =>
    enu(values?.map(escape), options).replace(/^(text check .*)\)$/s, '$1 is not false)')
  return compiler
}

/** What an alteration declares in place of the column's earlier checks. */
export interface Replacement {
  type: boolean
  enum: boolean
  checks: boolean
}

/** Only a check that reads this column alone, and that was given no name, is the column's own. */
export function replacedCheck(
  target: Target,
  { columns, keys }: Shape,
  column: string,
  by: Replacement,
): ExistingKey | undefined {
  const same = (a: string, b: string): boolean => sameName(a, b, target.driver)
  return keys.find(({ kind, name, sql = '', columns: names, inColumn }) => {
    if (kind !== 'check' || !isDerived(name, target.name, column)) return false
    const read = [...names, inColumn ?? ''].filter((each) => columns.some(({ name }) => same(name, each)))
    if (read.length === 0 || !read.every((each) => same(each, column))) return false
    if (ENUM.test(sql)) return by.type
    return by.checks || (by.enum && VALUE_LISTS.some((pattern) => pattern.test(sql)))
  })
}

/** Whether a database or knex made the name up. It outlives a rename of the table or of the column. */
function isDerived(name: string | undefined, table: string, column: string): boolean {
  if (!name || /^CONSTRAINT_\d+$|_chk_\d+$/.test(name)) return true
  const stem = /^(.+_.+)_(check\d*|\d)$/s.exec(name)?.[1]
  const cutShort = Buffer.byteLength(name) === 63
  return stem !== undefined && (cutShort || stem.startsWith(`${table}_`) || stem.endsWith(`_${column}`))
}
