// Left to themselves, the databases disagree on a change of type: one cuts a value short, one rounds it, one keeps it.
import type { Driver } from '../client.ts'
import { EXPRESSIONS, type Family } from './conversion-sql.ts'
import type { NewColumn } from './editor.ts'

export interface Conversion {
  /** A condition for the rows whose value would not come through whole, and the same, on every database. */
  misfit?: string
  using?: string
}

/** Tried in order against a column's declared type. */
const FAMILIES: [Family, RegExp][] = [
  ['boolean', /^(bool|tinyint\(1\))/],
  ['integer', /^((tiny|small|medium|big)?int(eger|\d)?|(big)?serial)\b/],
  ['fraction', /^(decimal|numeric|float|double|real)/],
  ['text', /^((var)?char|(tiny|medium|long)?text|enum|uuid|clob)/],
  ['datetime', /^(datetime|timestamp)/],
  ['date', /^date\b/],
  ['time', /^time\b/],
  ['json', /^json/],
  ['binary', /^((var)?binary|(tiny|medium|long)?blob|bytea)/],
]

const CONVERTIBLE: Record<Family, Family[]> = {
  text: ['integer', 'fraction', 'boolean', 'json', 'date', 'datetime', 'time', 'binary'],
  integer: ['fraction', 'text', 'boolean', 'json'],
  fraction: ['integer', 'text', 'boolean', 'json'],
  boolean: ['integer', 'fraction', 'text'],
  date: ['datetime', 'text'],
  datetime: ['date', 'text'],
  time: ['text'],
  json: ['text'],
  binary: ['text'],
}

const DAY = '[0-9]{4}-[0-9]{2}-[0-9]{2}'
const MINUTE = '([01][0-9]|2[0-3]):[0-5][0-9]'
const ZONE = ' {0,1}(Z|[-+](0[0-9]|1[0-4])(:[0-5][0-9]){0,1})'
/** The text that all three read alike. */
const FORMS: Record<string, string> = {
  integer: ' *[-+]{0,1}[0-9]+ *',
  fraction: ' *[-+]{0,1}([0-9]+[.]{0,1}[0-9]*|[.][0-9]+)([eE][-+]{0,1}[0-9]{1,2}){0,1} *',
  date: DAY,
  datetime: `${DAY}([ T]${MINUTE}(:[0-5][0-9]([.][0-9]{1,6}){0,1}){0,1}(${ZONE}){0,1}){0,1}`,
  time: `${MINUTE}(:[0-5][0-9]){0,1}`,
  uuid: '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}',
}
/** Bytes, in hexadecimal, that are UTF-8 with no NUL. A `+` stands for a continuation byte. */
const UTF8 =
  '0[1-9A-F]|[1-7].|C[2-9A-F]+|D.+|E0[AB].+|ED[89].+|E[1-9ABCEF]++|F0[9AB].++|F[1-3]+++|F48.++'.replaceAll(
    '+',
    '[89AB].',
  )

/** `column` is quoted. A type that is particular to one database is left to that database. */
export function conversionOf(driver: Driver, column: string, oldType: string, next: NewColumn): Conversion {
  const [from, to] = [familyOf(oldType), next.method === 'specifictype' ? undefined : familyOf(next.type)]
  const cast = driver === 'postgres' ? postgresCast(column, oldType, next) : undefined
  if (!from || !to) return { using: cast }
  const packed = from === 'text' && to === 'binary' && next.method === 'uuid'
  if (packed || (from !== to && !CONVERTIBLE[from].includes(to))) return { misfit: '1 = 1', using: cast }

  const converted = EXPRESSIONS[driver][`${from} to ${to}`]?.(column)
  const textOf = (value: string): string =>
    ({ sqlite: `cast(${value} as text)`, mysql: value, postgres: `(${value})::text collate "C"` })[driver]
  const text = textOf(to === 'text' ? (converted ?? column) : column)
  const misfits: string[] = []
  const form = next.method === 'uuid' ? to === 'text' && FORMS.uuid : from === 'text' && FORMS[to]
  if (form) misfits.push(`not (${text} ${driver === 'postgres' ? '~' : 'regexp'} '^${form}$')`)
  if (converted) misfits.push(`(${converted}) is null`)
  const length = to === 'text' ? lengthOf(next.type) : Infinity
  if (length < (from === 'text' ? lengthOf(oldType) : Infinity))
    misfits.push(`${driver === 'mysql' ? 'char_length' : 'length'}(${text}) > ${length}`)
  if (from === 'fraction' && to === 'integer') misfits.push(`${column} <> round(${column})`)
  if ((from === 'integer' || from === 'fraction') && to === 'boolean') misfits.push(`${column} not in (0, 1)`)
  const own = driver === 'sqlite' ? onSqlite(converted ?? column, column, from, to, next) : {}
  // MySQL takes a number for the position of an enum's value. So it goes by way of text, which must be in the list.
  if (driver === 'mysql' && next.method === 'enu')
    misfits.push(`concat(${text}) not in ${next.type.slice('enum'.length)}`)
  const byPosition =
    driver === 'mysql' && (next.method === 'enu' ? from !== 'text' : /^enum/i.test(oldType) && to !== 'text')
  return {
    misfit: [...misfits, own.misfit].filter(Boolean).join(' or '),
    using: own.using ?? converted ?? (byPosition ? column : cast),
  }
}

/** SQLite enforces no types, so it is asked what the servers find out as they convert. */
function onSqlite(
  value: string,
  column: string,
  from: Family,
  to: Family,
  { method, args }: NewColumn,
): Conversion {
  if (to === 'json' && from === 'text') return { misfit: `not json_valid(${column})` }
  if (to === 'text' && from === 'binary') return { misfit: `not (hex(${column}) regexp '^(${UTF8})*$')` }
  const day = `substr(${column}, 1, 10)`
  if (from === 'text' && to.startsWith('date')) return { misfit: `date(${day}, '+0 days') is not ${day}` }
  if (method === 'decimal' && args[1] !== null) {
    const [precision, scale] = [Number(args[1] ?? 8), Number(args[2] ?? 2)]
    const using = `round(${value}, ${scale})`
    return { misfit: `abs(${using}) >= 1e${precision - scale}`, using }
  }
  const bits = { tinyint: 16, smallint: 16, mediumint: 32, int: 32, integer: 32 }[method]
  return bits ? { misfit: `${column} + 0 not between ${-(2 ** (bits - 1))} and ${2 ** (bits - 1) - 1}` } : {}
}

function postgresCast(column: string, oldType: string, { type, method }: NewColumn): string | undefined {
  // A cast would cut long text short. With none, PostgreSQL refuses it.
  if (/^((var)?char|text)/i.test(type) && (oldType.endsWith(']') || !type.endsWith(']'))) return undefined
  if (method.endsWith('increments')) return undefined
  if (familyOf(oldType) === 'boolean' && familyOf(type) === 'integer') return `${column}::integer`
  if (familyOf(oldType) === 'integer' && familyOf(type) === 'boolean') return `${column} <> 0`
  return `${column}${method === 'enu' ? '::text' : ''}::${type}`
}

export function familyOf(type: string): Family | undefined {
  return type.endsWith(']')
    ? undefined
    : FAMILIES.find(([, pattern]) => pattern.test(type.toLowerCase()))?.[0]
}

function lengthOf(type: string): number {
  return Number(/char[a-z ]*\((\d+)\)/i.exec(type)?.[1] ?? Infinity)
}
