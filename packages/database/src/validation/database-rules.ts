import { AtomicError } from '@atomicjs/errors'
import type { Knex } from 'knex'
import { comparable } from '../sql/comparable.ts'
import { recoverable, unlessRefused } from '../sql/look-up.ts'
import type { Rule, RuleContext } from './types.ts'

export const TAKEN = 'This is already taken.'

interface UniqueOptions {
  /** The model's table and the field's own name, by default. */
  table?: string
  column?: string
  /** Only rows that agree on these columns count, as in an index over several. */
  scope?: readonly string[]
  message?: string
}

/** No other row has this value. Give the column a unique index too: only that settles a race. */
export function unique({ table, column, scope = [], message = TAKEN }: UniqueOptions = {}): Rule {
  return {
    name: 'unique',
    message,
    watch: scope,
    async test(value, context) {
      const others = (query: Knex.QueryBuilder): void => {
        for (const name of scope) query.where(name, comparable(query, context.data[name] ?? null))
        if (context.self && (table ?? context.table) === context.table) query.whereNot(context.self)
      }
      return (
        (await storedValue(context, table ?? context.table, column ?? context.field, value, others)) ===
        undefined
      )
    },
  }
}

/** The value is in a table's column: `id`, unless written as `table.column`. */
export function exists(target: string, message = 'Choose one that exists.'): Rule {
  const [table, column = 'id'] = target.split('.')
  return {
    name: 'exists',
    message,
    async test(value, context) {
      const found = await storedValue(context, table, column, value)
      // MySQL finds the number 1 for the text "1x".
      return found !== undefined && (typeof found !== 'number' || String(found) === String(value))
    },
  }
}

async function storedValue(
  { db, field }: RuleContext,
  table: string | undefined,
  column: string,
  value: unknown,
  narrow: (query: Knex.QueryBuilder) => void = () => {},
): Promise<unknown> {
  if (!db || !table)
    throw new AtomicError(`A rule of ${field} looks in the database. Give checkRules() a db and a table.`)
  const query = db(table).where(column, comparable(db, value)).modify(narrow).first({ value: column })
  return ((await unlessRefused(recoverable(query))) as { value: unknown } | undefined)?.value
}
