/** The framework's own state, which must never be read stale. A test compares this with its migrations. */
export const FRAMEWORK_TABLES = [
  'auth_\\w+',
  'broadcasts',
  'cache_entries',
  'maintenance',
  'migrations\\w*',
  'queue_\\w+',
  'scheduled_tasks',
  'sessions',
  'telemetry_\\w+',
]

const LOCKS_ROWS = /\bfor (no key update|key share|update|share)\b|\block in share mode\b/i
// A replica would run these without an error, but their locks and values belong to one server.
const SERVER_BOUND =
  /\b(pg_(try_)?advisory\w*|(get|release|is_free|is_used)_lock|currval|lastval|last_insert_id)\s*\(/i
const CHANGES_ROWS = /\b(insert\s+into|delete\s+from|merge\s+into|update\s+\S+\s+(as\s+\S+\s+)?set)\b/i
const CHANGES_NOTHING =
  /^[\s(]*(select|with|show|explain|values|begin|start|commit|rollback|savepoint|release|set)\b/i

/** Judges statements by their SQL, before any `DB_PREFIX` is added. A doubt is settled for the primary. */
export class StatementClassifier {
  readonly #namesPrimaryTable: RegExp
  readonly #writesPrimaryTable: RegExp

  constructor(primaryTables: readonly string[]) {
    const own = primaryTables.map((table) => table.replace(/\W/g, '\\$&'))
    const table = `["\`]?(${[...FRAMEWORK_TABLES, ...own].join('|')})\\b`
    this.#namesPrimaryTable = new RegExp(`(?<!\\w)${table}`, 'i')
    this.#writesPrimaryTable = new RegExp(`^(insert (ignore )?into|update|delete from) ${table}`, 'i')
  }

  /** Whether a query builder's select gives the same answer on a replica, but for the lag. */
  suitsReplica(sql: string): boolean {
    return (
      /\bfrom\b/i.test(sql) &&
      ![LOCKS_ROWS, SERVER_BOUND, CHANGES_ROWS, this.#namesPrimaryTable].some((pattern) => pattern.test(sql))
    )
  }

  /** Whether a replica may now be behind on something that is read from it. Saving a session is no such write. */
  isReplicatedWrite(sql: string): boolean {
    return CHANGES_NOTHING.test(sql) ? CHANGES_ROWS.test(sql) : !this.#writesPrimaryTable.test(sql)
  }
}
