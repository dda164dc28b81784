// Makes MySQL read and write values the same way whatever the server has set.
import type * as Mysql from 'mysql2'
import { exactNumber, flag, isZeroDate, utcInstant } from '../values.ts'

// Values are escaped with backslashes, so a server's NO_BACKSLASH_ESCAPES must not stay on. NO_ZERO_DATE stays
// off, because it stops inserts and alterations in old tables whose dates default to zero.
export const SESSION = `set names utf8mb4 collate utf8mb4_general_ci, time_zone = '+00:00',
  sql_mode = 'STRICT_ALL_TABLES,NO_ZERO_IN_DATE,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION',
  autocommit = 1, completion_type = 'NO_CHAIN', foreign_key_checks = 1, unique_checks = 1,
  sql_select_limit = 18446744073709551615, sql_auto_is_null = 0, sql_safe_updates = 0, sql_quote_show_create = 1,
  div_precision_increment = 4, lc_messages = 'en_US', lc_time_names = 'en_US'`

export function typeCast(field: Mysql.TypeCastField, next: Mysql.TypeCastNext): unknown {
  switch (field.type) {
    case 'TINY':
      return field.length === 1 ? fromText(field, (text) => flag(Number(text))) : next()
    case 'BIT': {
      const bits = field.buffer()
      // Some expressions over a bit, such as max(), give it as a digit.
      return bits && field.length === 1 ? bits[0] === 1 || bits[0] === 0x31 : bits
    }
    case 'LONGLONG':
    case 'NEWDECIMAL':
      // A zerofill column pads its digits.
      return fromText(field, (text) => exactNumber(text.replace(/^0+(?=\d)/, '')))
    case 'DATE':
      return fromText(field, (text) => (isZeroDate(text) ? null : text))
    case 'DATETIME':
    case 'TIMESTAMP':
      return fromText(field, utcInstant)
    default:
      return next()
  }
}

function fromText(field: Mysql.TypeCastField, parse: (text: string) => unknown): unknown {
  const text = field.string('ascii')
  return text === null ? null : parse(text)
}
