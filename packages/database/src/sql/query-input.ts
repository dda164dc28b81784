// Values that applications pass from a request straight to the query builder, and that each database would fail on in its own way.
import type { Knex } from 'knex'
import type { Client, Internal } from './client.ts'
import { quoteColumn } from './knex-internals.ts'
import { badValue } from './values.ts'

type BuilderClass = new (client: Client) => {
  limit(...args: unknown[]): unknown
  offset(...args: unknown[]): unknown
}

/** Refuses a limit or an offset that is out of range. */
export function withCheckedRanges(Base: typeof Client): typeof Client {
  let Checked: BuilderClass | undefined
  return class extends Base {
    override queryBuilder(): Knex.QueryBuilder {
      Checked ??= class extends (super.queryBuilder().constructor as BuilderClass) {
        override limit(value: unknown, options: unknown): unknown {
          return super.limit(inRange('limit', value), options)
        }

        override offset(value: unknown, options: unknown): unknown {
          return super.offset(inRange('offset', value), options)
        }
      }
      return new Checked(this) as Knex.QueryBuilder
    }
  }
}

function inRange(method: string, value: unknown): unknown {
  // As knex reads it. Raw SQL and subqueries are not numbers.
  const number = typeof value === 'object' && !Array.isArray(value) ? 0 : Number.parseInt(value as string, 10)
  if (number < 0 || number > Number.MAX_SAFE_INTEGER)
    throw badValue(`${method}() was given ${number}. It needs a whole number of 0 or more.`)
  return value
}

export function refuseList(): never {
  throw badValue(
    'where() was given a list or an object in place of one value. Check the value first, or use whereIn().',
  )
}

/**
 * PostgreSQL would compare a text column with the text of a list, and find nothing. The added condition is always true
 * and is dropped by the planner, but only an array column passes its type check. query-error.ts makes the failure a 400.
 */
export function withListsForArraysOnly(compiler: Internal): Internal {
  const { whereBasic } = compiler
  compiler.whereBasic = (condition: Internal): string => {
    const sql = whereBasic.call(compiler, condition) as string
    const { column, operator, value } = condition
    if (
      !Array.isArray(value) ||
      typeof column !== 'string' ||
      !/^(=|[<>!]=|<>|[<>]|(not )?i?like)$/i.test(operator)
    )
      return sql
    return `(${sql} and (true or array_ndims(${quoteColumn(compiler, column)}) = 0))`
  }
  return compiler
}
