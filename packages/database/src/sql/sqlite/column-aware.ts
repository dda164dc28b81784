// What a server works out from a column's type as it runs a query, SQLite must be told as the query is compiled.
import { types } from 'node:util'
import type { Client, Internal } from '../client.ts'
import { mapOrder, replaceWrittenValues, tablesOf, writtenValuesOf } from '../knex-internals.ts'
import { refuseList } from '../query-input.ts'
import { utcInstant } from '../values.ts'
import { instantSql } from './instant-sql.ts'
import type { SqliteColumn, SqliteColumns } from './sqlite-columns.ts'

const COMPARISON = /^(=|[<>!]=|<>|[<>]|is( not)?)$/i
const ISO = /^\d{4}-\d\d-\d\dT\d\d:\d\d/
const AS_INSTANT = `(select coalesce(${instantSql('_given')}, _given) from (select ? as _given))`

/** Makes instants compare and sort rightly in whatever form rows hold them. Atomic's own columns keep plain SQL, which can use an index. */
export function withColumnTypes(
  Base: typeof Client,
  columnsOf: (table: string) => SqliteColumns,
): typeof Client {
  /** The tables of the queries being compiled, innermost first. Conditions in parentheses have a compiler of their own, with none. */
  let inScope: [alias: string, table: string][] = []

  function find(reference: unknown): SqliteColumn | undefined {
    if (typeof reference !== 'string') return undefined
    const [name = '', qualifier] = reference.toLowerCase().split('.').reverse()
    for (const [alias, table] of inScope) {
      const column = !qualifier || qualifier === alias.toLowerCase() ? columnsOf(table).get(name) : undefined
      if (column) return column
    }
    return undefined
  }

  function asStored(row: unknown): unknown {
    if (Array.isArray(row)) return row.map(asStored)
    if (typeof row !== 'object' || row === null || 'toSQL' in row) return row
    const entries = Object.entries(row).map(([name, given]): [string, unknown] => {
      const value = asDate(given)
      const instants = types.isDate(value) && !Number.isNaN(value.getTime()) && find(name)?.instants
      return [name, instants ? (instants.write?.(value) ?? value) : given]
    })
    return Object.fromEntries(entries)
  }

  return class extends Base {
    override queryCompiler(...args: unknown[]): Internal {
      const compiler = super.queryCompiler(...args)
      const column = (name: string): unknown => this.raw(AS_INSTANT, [this.raw('??', [name])])
      const isForeign = (name: unknown): name is string => find(name)?.instants?.foreign === true
      const operand = (value: unknown): unknown =>
        value == null || typeof value === 'function' ? value : this.raw(AS_INSTANT, [value])

      const compared = (condition: Internal, several: boolean): Internal => {
        const { column: name, value, asColumn } = condition
        if (asColumn)
          return isForeign(name) || isForeign(value)
            ? { ...condition, column: column(name), value: column(value) }
            : condition
        const instants = find(name)?.instants
        if (!instants) return condition
        const convert = instants.foreign ? operand : asDate
        // The rows of a subquery are not converted, so the column must stay as it is too.
        if (several ? !Array.isArray(value) : typeof value === 'function') return condition
        return {
          ...condition,
          column: instants.foreign ? column(name) : name,
          value: several ? value.map(convert) : convert(value),
        }
      }

      const { toSQL, whereBasic, whereIn, whereBetween } = compiler
      mapOrder(compiler, (name) => (isForeign(name) ? column(name) : name))
      return Object.assign(compiler, {
        toSQL: (...given: unknown[]): unknown => {
          const outer = inScope
          inScope = [
            ...tablesOf(compiler).map(([alias, table]): [string, string] => [
              alias,
              this.tablePrefix + table,
            ]),
            ...outer,
          ]
          try {
            const { insert, update, merge } = writtenValuesOf(compiler)
            if (insert || update)
              replaceWrittenValues(compiler, {
                insert: asStored(insert),
                update: asStored(update),
                merge: merge && { updates: asStored(merge.updates) },
              })
            return toSQL.apply(compiler, given)
          } finally {
            inScope = outer
          }
        },
        whereBasic(condition: Internal): unknown {
          if (Array.isArray(condition.value) && find(condition.column)?.type !== 'json') refuseList()
          return whereBasic.call(
            compiler,
            COMPARISON.test(condition.operator) ? compared(condition, false) : condition,
          )
        },
        whereIn: (condition: Internal): unknown => whereIn.call(compiler, compared(condition, true)),
        whereBetween: (condition: Internal): unknown =>
          whereBetween.call(compiler, compared(condition, true)),
      })
    }
  }
}

/** ISO text with a T sorts after every instant of its day in Atomic's form, so it is taken for the instant that it names. */
function asDate(value: unknown): unknown {
  return typeof value === 'string' && ISO.test(value) ? utcInstant(value) : value
}
