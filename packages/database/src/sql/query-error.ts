import { AtomicError } from '@atomicjs/errors'
import type { Statement } from './client.ts'

export type QueryErrorKind = 'unique' | 'foreign_key' | 'not_null' | 'missing_table' | 'deadlock' | 'other'

interface DriverError extends Error {
  code?: string
  errno?: number
  constraint?: string
  detail?: string
}

// Matched against the code and message of SQLite, MySQL and PostgreSQL, in that order.
const KINDS: [QueryErrorKind, RegExp][] = [
  ['unique', /^(SQLITE\w* UNIQUE constraint|ER_DUP_ENTRY|23505)/],
  ['foreign_key', /^(SQLITE\w* FOREIGN KEY constraint|ER_NO_REFERENCED_ROW|ER_ROW_IS_REFERENCED|23503)/],
  ['not_null', /^(SQLITE\w* NOT NULL constraint|ER_BAD_NULL_ERROR|ER_NO_DEFAULT_FOR_FIELD|23502)/],
  ['missing_table', /^(SQLITE\w* no such table|ER_NO_SUCH_TABLE|42P01 relation)/],
  ['deadlock', /^(ER_LOCK_DEADLOCK|ER_CHECKREAD|40P01|40001)/],
]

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

  /** @internal */
  constructor(error: DriverError, { sql, bindings = [] }: Statement) {
    const said = error.message.startsWith(`${sql} - `) ? error.message.slice(sql.length + 3) : error.message
    const kind = KINDS.find(([, pattern]) => pattern.test(`${error.code} ${said}`))?.[0] ?? 'other'
    const hint =
      kind === 'missing_table' ? ' Run "atomic migrations/migrate" if it has not been created yet.' : ''
    super(
      `${withoutData(said, bindings)} (in: ${sql.length > 1000 ? `${sql.slice(0, 1000)}…` : sql}).${hint}`,
    )
    this.kind = kind
    this.code = error.code
    this.errno = error.errno
    this.sql = sql
    this.expected = hint !== ''
    this.constraint = error.constraint ?? /(?:for key|index) '(?:[^']*\.)?([^']+)'$/.exec(said)?.[1]
    const listed =
      /^Key \((.+?)\)=/.exec(error.detail ?? '') ?? /^UNIQUE constraint failed: (?!index ')(.+)/.exec(said)
    this.columns = listed?.[1]?.split(', ').map((column) => column.replace(/^.*\.|"/g, '')) ?? []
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
