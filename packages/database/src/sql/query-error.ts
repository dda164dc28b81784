import { AtomicError } from '@atomicjs/errors'
import type { Statement } from './client.ts'

export type QueryErrorKind = 'unique' | 'foreign_key' | 'not_null' | 'missing_table' | 'deadlock' | 'other'

interface DriverError extends Error {
  code?: string
  errno?: number
  constraint?: string
  detail?: string
  column?: string
  where?: string
}

// Matched against the code and message of SQLite, MySQL and PostgreSQL, in that order.
const KINDS: [QueryErrorKind, RegExp][] = [
  ['unique', /^(SQLITE\w* UNIQUE constraint|ER_DUP_ENTRY|23505)/],
  ['foreign_key', /^(SQLITE\w* FOREIGN KEY constraint|ER_NO_REFERENCED_ROW|ER_ROW_IS_REFERENCED|23503)/],
  ['not_null', /^(SQLITE\w* NOT NULL constraint|ER_BAD_NULL_ERROR|ER_NO_DEFAULT_FOR_FIELD|23502)/],
  ['missing_table', /^(SQLITE\w* no such table|ER_NO_SUCH_TABLE|42P01 relation)/],
  ['deadlock', /^(ER_LOCK_DEADLOCK|ER_CHECKREAD|40P01|40001)/],
]

// A value of the wrong form or size for its column, or one that breaks a check.
const BAD_VALUE = [
  /^\w*SQLITE\w* (CHECK constraint|datatype mismatch|cannot store|string or blob too big|malformed JSON)/,
  /^(22(?!012)|23514|23P01|5400[01]|42883 function array_ndims)/,
]
// MySQL's numbers for the same. Its driver has no names, or the wrong ones, for those that only MariaDB uses.
const BAD_VALUE_NUMBERS = new Set([
  1118, 1153, 1264, 1265, 1267, 1270, 1271, 1292, 1300, 1366, 1367, 1406, 1411, 1416, 1525, 1690, 3140, 3157,
  3819, 3854, 3988, 4025, 4078,
])

/** What a database says about the cause of a refused write. Each gives a different part. */
export interface Culprit {
  columns: string[]
  /** The position of the binding, from 0. */
  parameter?: number
  /** The name or the text of a check. */
  condition?: string
}

// Where servers quote the data in their messages.
const QUOTED_DATA = [
  /(?<=Duplicate entry ').*(?=' for key)/s,
  /(?<=value: ').*(?=')/s,
  /(?<=near ').*(?=' at line)/s,
  /(?<=: ").*(?="$)/s,
  /(?<=^value ").*(?=" is out of range)/s,
]

/** The database refused a statement. Holds the SQL with its placeholders, and never the values. */
export class QueryError extends Error {
  override readonly name = 'QueryError'
  /** The same on every database. */
  readonly kind: QueryErrorKind
  /** The driver's own code, such as `ER_DUP_ENTRY` or `23505`. */
  readonly code: string | undefined
  readonly errno: number | undefined
  readonly sql: string
  /** For `unique`: the index's name, where the database gives it. */
  readonly constraint: string | undefined
  /** For `unique`: the index's columns, where the database gives them. */
  readonly columns: readonly string[]
  /** Whether the message names the fix, so that commands print it without a trace. */
  readonly expected: boolean
  /** 400 when a value does not fit its column, so that a request that sent it is not answered with a 500. */
  readonly status: 400 | undefined
  /** @internal */
  declare readonly culprit: Culprit

  /** @internal */
  constructor(error: DriverError, { sql, bindings = [] }: Statement) {
    const said = error.message.startsWith(`${sql} - `) ? error.message.slice(sql.length + 3) : error.message
    const kind = KINDS.find(([, pattern]) => pattern.test(`${error.code} ${said}`))?.[0] ?? 'other'
    const hint =
      kind === 'missing_table' ? ' Run "atomic migrations/migrate" if it has not been created yet.' : ''
    const cause = said.startsWith('function array_ndims')
      ? 'where() was given a list for a column that is not an array'
      : withoutData(said, bindings)
    super(`${cause} (in: ${sql.length > 1000 ? `${sql.slice(0, 1000)}…` : sql}).${hint}`)
    this.kind = kind
    this.code = error.code
    this.errno = error.errno
    this.sql = sql
    this.expected = hint !== ''
    const culprit = culpritOf(error, said)
    const badValue =
      culprit.parameter !== undefined ||
      BAD_VALUE.some((pattern) => pattern.test(`${error.code} ${said}`)) ||
      BAD_VALUE_NUMBERS.has(error.errno ?? 0)
    this.status = kind === 'other' && badValue && bindings.length > 0 ? 400 : undefined
    Object.defineProperty(this, 'culprit', { value: culprit })
    this.constraint = error.constraint ?? /(?:for key|index) '(?:[^']*\.)?([^']+)'$/.exec(said)?.[1]
    const listed =
      /^[^(]*\((.+?)\)=\(/.exec(error.detail ?? '') ?? /^UNIQUE constraint failed: (?!index ')(.+)/.exec(said)
    this.columns = listed?.[1]?.split(', ').map((column) => column.replace(/^.*\.|"/g, '')) ?? []
  }
}

// Anchored at the end, because the refused value comes earlier in these messages.
const NAMED_COLUMNS = [
  /^(?:NOT NULL constraint failed:|cannot store \w+ value in \w+ column) [^.]*\.(.+)$/,
  /^(?:Column|Field) '(.+)' (?:cannot be null|doesn't have a default value)$/,
  /(?:for column|in assignment of) (?:`[^`]*`\.)*['`]([^'`]+)['`](?: at row \d+)?\.?$/,
  /^CONSTRAINT `[^`.]*\.([^`]+)` failed/,
  /^Cannot add or update a child row.*? FOREIGN KEY \((.+?)\)/,
]

function culpritOf({ column, where }: DriverError, said: string): Culprit {
  const listed = column ?? NAMED_COLUMNS.map((pattern) => pattern.exec(said)?.[1]).find(Boolean)
  const parameter = /^unnamed portal parameter \$(\d+)/m.exec(where ?? '')?.[1]
  return {
    columns: listed?.replaceAll('`', '').split(', ') ?? [],
    parameter: parameter ? Number(parameter) - 1 : undefined,
    condition:
      /^(?:CHECK constraint failed: |CONSTRAINT `|Check constraint ')(.+?)(?:` failed.*|' is violated\.)?$/s.exec(
        said,
      )?.[1],
  }
}

export function describeFailure(error: Error, statement: Statement): Error {
  if (!(error instanceof AtomicError)) return new QueryError(error, statement)
  error.message = error.message.replace(`${statement.sql} - `, '')
  return error
}

function withoutData(message: string, bindings: readonly unknown[]): string {
  let text = QUOTED_DATA.reduce((result, pattern) => result.replace(pattern, '…'), message)
  for (const value of bindings) {
    if (typeof value === 'string' && value.length >= 8) text = text.replaceAll(value, '…')
  }
  return text
}
