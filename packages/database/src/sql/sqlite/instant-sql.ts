const FORMAT = `'%Y-%m-%d %H:%M:%f'`
const TWO = '[0-9][0-9]'

/**
 * SQL for a stored instant in the form that Atomic writes, from milliseconds since 1970 or from ISO text with any
 * zone. It is null for anything else.
 */
export function instantSql(value: string): string {
  // SQLite would round microseconds, which JavaScript cuts off.
  const text = `iif(substr(${value}, 20, 5) glob '.${TWO}${TWO}', substr(${value}, 1, 23) || ltrim(substr(${value}, 24), '0123456789'), ${value})`
  // SQLite takes a zone only as Z or +02:00.
  const otherZone = `case when ${value} glob '*:*[+-]${TWO}' then ${text} || ':00'
    when ${value} glob '*:*[+-]${TWO}${TWO}' then substr(${text}, 1, length(${text}) - 2) || ':' || substr(${value}, -2)
    else replace(${text}, ' UTC', '') end`
  return `replace(iif(typeof(${value}) = 'text', strftime(${FORMAT}, ${otherZone}), strftime(${FORMAT}, ${value} / 1000.0, 'unixepoch')), '.000', '')`
}
