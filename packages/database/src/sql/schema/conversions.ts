// Left to themselves, the databases disagree on a change of type: one cuts a value short, one rounds it, one keeps it.
import type { Driver } from '../client.ts'
import type { NewColumn } from './editor.ts'

type Family = 'text' | 'integer' | 'fraction' | 'boolean' | 'date' | 'datetime' | 'time' | 'json' | 'binary'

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

const CONVERTIBLE: Partial<Record<Family, Family[]>> = {
  text: ['integer', 'fraction', 'json', 'date', 'datetime'],
  integer: ['fraction', 'text', 'boolean'],
  fraction: ['integer'],
  boolean: ['integer'],
  date: ['datetime', 'text'],
  datetime: ['date'],
  json: ['text'],
}

const DAY = '[0-9]{4}-[0-9]{2}-[0-9]{2}'
/** The text that all three read alike. */
const FORMS: Record<string, string> = {
  integer: '-{0,1}[0-9]+',
  fraction: '-{0,1}[0-9]+([.][0-9]+){0,1}',
  date: DAY,
  datetime: `${DAY} [0-9]{2}:[0-9]{2}:[0-9]{2}([.][0-9]{3}){0,1}`,
  uuid: '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}',
}

/** `column` is quoted. A type that is particular to one database is left to that database. */
export function conversionOf(driver: Driver, column: string, oldType: string, next: NewColumn): Conversion {
  const [from, to] = [familyOf(oldType), next.method === 'specifictype' ? undefined : familyOf(next.type)]
  const using = driver === 'postgres' ? postgresUsing(column, oldType, next) : undefined
  if (!from || !to) return { using }
  // MySQL takes a number for the position of an enum's value.
  const byPosition = (next.method === 'enu' && from !== 'text') || (/^enum/i.test(oldType) && to !== 'text')
  if (byPosition || (from !== to && !CONVERTIBLE[from]?.includes(to))) return { misfit: '1 = 1', using }

  const text = { sqlite: `cast(${column} as text)`, mysql: column, postgres: `${column}::text collate "C"` }[
    driver
  ]
  const misfits: string[] = []
  const form = next.method === 'uuid' ? FORMS.uuid : from === 'text' && FORMS[to]
  if (form) misfits.push(`not (${text} ${driver === 'postgres' ? '~' : 'regexp'} '^${form}$')`)
  const length = to === 'text' ? lengthOf(next.type) : Infinity
  if (length < (from === 'text' ? lengthOf(oldType) : Infinity))
    misfits.push(`${driver === 'mysql' ? 'char_length' : 'length'}(${text}) > ${length}`)
  if (from === 'fraction' && to === 'integer') misfits.push(`${column} <> round(${column})`)
  if (from === 'integer' && to === 'boolean') misfits.push(`${column} not in (0, 1)`)
  const own = driver === 'sqlite' ? onSqlite(column, from, to, next) : {}
  return { misfit: [...misfits, own.misfit].filter(Boolean).join(' or '), using: using ?? own.using }
}

/** SQLite enforces no types, so it is asked what the servers find out as they convert. */
function onSqlite(column: string, from: Family, to: Family, { method, args }: NewColumn): Conversion {
  if (to === 'json' && from === 'text') return { misfit: `not json_valid(${column})` }
  if (to === 'date' || to === 'datetime') {
    const misfit = from === 'text' ? `date(${column}, '+0 days') is not substr(${column}, 1, 10)` : undefined
    if (from === 'datetime' && to === 'date')
      return {
        using: `iif(typeof(${column}) = 'text', date(${column}), date(${column} / 1000, 'unixepoch'))`,
      }
    return { misfit, using: from === 'date' && to === 'datetime' ? `datetime(${column})` : undefined }
  }
  if (method === 'decimal' && args[1] !== null) {
    const [precision, scale] = [Number(args[1] ?? 8), Number(args[2] ?? 2)]
    const using = `round(${column}, ${scale})`
    return { misfit: `abs(${using}) >= 1e${precision - scale}`, using }
  }
  const bits = { tinyint: 16, smallint: 16, mediumint: 32, int: 32, integer: 32 }[method]
  return bits ? { misfit: `${column} + 0 not between ${-(2 ** (bits - 1))} and ${2 ** (bits - 1) - 1}` } : {}
}

function postgresUsing(column: string, oldType: string, { type, method }: NewColumn): string | undefined {
  const [from, to] = [familyOf(oldType), familyOf(type)]
  // A cast would cut long text short. With none, PostgreSQL refuses it.
  if (/^((var)?char|text)/i.test(type) && (oldType.endsWith(']') || !type.endsWith(']'))) return undefined
  if (method.endsWith('increments')) return undefined
  if (from === 'boolean' && to === 'integer') return `${column}::integer`
  if (from === 'integer' && to === 'boolean') return `${column} <> 0`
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
