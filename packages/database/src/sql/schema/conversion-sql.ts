// Each database's SQL for the changes of type whose result would otherwise differ between them.
import type { Driver } from '../client.ts'
import { instantSql } from '../sqlite/instant-sql.ts'

export type Family =
  | 'text'
  | 'integer'
  | 'fraction'
  | 'boolean'
  | 'date'
  | 'datetime'
  | 'time'
  | 'json'
  | 'binary'

/** Each is given the quoted column. A null for a value means that it cannot be converted. */
type Expressions = Partial<Record<`${Family} to ${Family}`, (column: string) => string>>

const TRUE = `'1', 't', 'true', 'y', 'yes', 'on'`
const FALSE = `'0', 'f', 'false', 'n', 'no', 'off'`

function truth(text: string, yes = '1', no = '0'): string {
  return `case when lower(trim(${text})) in (${TRUE}) then ${yes} when lower(trim(${text})) in (${FALSE}) then ${no} end`
}

/** Leaves milliseconds, or microseconds, only where there are some. */
function withoutZeroFraction(text: string): string {
  return `regexp_replace(${text}, '([.]000){0,1}000$', '')`
}

const sqliteFlag = (c: string): string => `coalesce(${truth(c)}, ${c})`

const sqlite: Expressions = {
  'text to boolean': truth,
  'text to datetime': instantSql,
  'text to time': (c) => `time(${c})`,
  'text to binary': (c) => `cast(${c} as blob)`,
  'binary to text': (c) => `cast(${c} as text)`,
  'boolean to text': sqliteFlag,
  'boolean to integer': sqliteFlag,
  'boolean to fraction': sqliteFlag,
  // A cast would keep 15 digits. This finds the fewest decimals that give the same number.
  'fraction to text': (c) =>
    `case when typeof(${c}) <> 'real' then ${c} when ${c} = cast(${c} as integer) then cast(${c} as integer) else
      (with recursive _tried (_places) as (select 0 union all select _places + 1 from _tried where _places < 40)
       select rtrim(rtrim(printf('%!.*f', _places, ${c}), '0'), '.') from _tried where cast(printf('%!.*f', _places, ${c}) as real) = ${c} limit 1) end`,
  'datetime to text': (c) => `coalesce(${instantSql(c)}, ${c})`,
  'datetime to date': (c) => `date(${instantSql(c)})`,
  'date to datetime': instantSql,
}

const postgres: Expressions = {
  'text to boolean': (c) => truth(`${c}::text`, 'true', 'false'),
  'text to binary': (c) => `convert_to(${c}::text, 'UTF8')`,
  'binary to text': (c) => `convert_from(${c}, 'UTF8')`,
  'boolean to text': (c) => `${c}::integer`,
  'boolean to integer': (c) => `${c}::integer`,
  'boolean to fraction': (c) => `${c}::integer`,
  'integer to boolean': (c) => `${c} <> 0`,
  'fraction to boolean': (c) => `${c} <> 0`,
  'integer to json': (c) => `to_json(${c})`,
  'fraction to json': (c) => `to_json(${c})`,
  'fraction to text': (c) => `trim_scale(${c}::text::numeric)`,
  'datetime to text': (c) => withoutZeroFraction(`to_char(${c}, 'YYYY-MM-DD HH24:MI:SS.US')`),
}

/** These give text, and work alike on the column and on its values as text: see mysql-rewrite.ts. */
const mysql: Expressions = {
  'text to boolean': truth,
  'text to datetime'(c) {
    const local = `regexp_replace(${c}, ' {0,1}(Z|[-+][0-9]{2}(:[0-9]{2}){0,1})$', '')`
    const zone = `trim(substr(${c}, char_length(${local}) + 1))`
    const minutes = `if(${zone} like '-%', -1, 1) * (substr(${zone}, 2, 2) * 60 + concat('0', substr(${zone}, 5)))`
    const shifted = `left(cast(${local} as datetime(6)) - interval (${minutes}) minute, char_length(${local}))`
    return `case when char_length(${c}) = 10 then ${c} when ${zone} in ('', 'Z') then ${local} else ${shifted} end`
  },
  'fraction to text'(c) {
    const plain = `if(${c} like '%e%' and abs(${c}) between 1e-13 and 1e34, concat(cast(concat(${c}) as decimal(65, 30))), concat(${c}))`
    return `if(${plain} regexp '[.][0-9]*$', regexp_replace(${plain}, '[.]{0,1}0*$', ''), ${plain})`
  },
  'datetime to text': (c) => withoutZeroFraction(`date_format(${c}, '%Y-%m-%d %H:%i:%s.%f')`),
}

export const EXPRESSIONS: Record<Driver, Expressions> = { sqlite, postgres, mysql }
