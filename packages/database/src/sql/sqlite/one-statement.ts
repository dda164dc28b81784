import { AtomicError } from '@atomicjs/errors'

const NOT_CODE = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[^]*?\*\//g
const TRIGGER = /^\s*create\s+(temp\w*\s+)?trigger\b[^]*?;\s*end\b/i

/** SQLite would run the first statement and silently drop the rest. */
export function refuseSeveral(sql: string): void {
  if (!sql.includes(';') || !/;\s*[^\s;]/.test(sql.replace(NOT_CODE, ' ').replace(TRIGGER, ''))) return
  throw new AtomicError('A query can hold one statement. Give each its own db.raw().')
}
