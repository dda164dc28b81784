import type { Client, Internal } from '../client.ts'
import { compileInsert, ORDER_WITH_NULLS, replaceWrittenValues, writtenValuesOf } from '../knex-internals.ts'

/** Replaces the SQL with which knex would give SQLite other results than the servers. */
export function withPortableSql(Base: typeof Client): typeof Client {
  return class extends Base {
    override queryCompiler(...args: unknown[]): Internal {
      return Object.assign(super.queryCompiler(...args), OVERRIDES)
    }
  }
}

const OVERRIDES = {
  insert,
  whereLike: escaping('whereLike'),
  whereILike: escaping('whereILike'),
  whereBasic: escaping('whereBasic'),
  ...ORDER_WITH_NULLS,
}

function inherited(compiler: Internal, method: string, ...args: unknown[]): unknown {
  return (Object.getPrototypeOf(compiler) as Internal)[method].apply(compiler, args)
}

/** Knex writes null for undefined, and joins rows with `union all`, of which SQLite takes 500. */
function insert(this: Internal): unknown {
  const given: unknown[] = [writtenValuesOf(this).insert].flat()
  if (!given.every(isRow)) return inherited(this, 'insert')
  const rows = given.map((row) =>
    Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined)),
  )
  replaceWrittenValues(this, { insert: rows })
  return rows.length < 2 ? inherited(this, 'insert') : compileInsert(this, rows)
}

/** Whether an inserted value is a plain row, and not raw SQL or a subquery. */
function isRow(value: unknown): value is object {
  return typeof value === 'object' && value !== null && typeof (value as Internal).toSQL !== 'function'
}

/** On the servers, a backslash in a pattern makes the next character literal. */
function escaping(method: string) {
  return function (this: Internal, condition: Internal): unknown {
    const sql = inherited(this, method, condition) as string
    const like = method !== 'whereBasic' || /^(not )?like$/i.test(condition.operator)
    return like && typeof condition.value === 'string' ? `${sql} escape '\\'` : sql
  }
}
