import { AtomicError } from '@atomicjs/errors'
import type { Client } from '../client.ts'
import { compileLike, ORDER_WITH_NULLS, tableStateOf, type Internal } from '../knex-internals.ts'

// A column as `show create table` gives it: its name and type, then whether it takes null.
const NULLABILITY =
  /^((?:`[^`]*`|'(?:[^'\\]|\\.)*'|[^`'])*?)(?: NOT NULL| NULL)?(?: DEFAULT NULL)?(?= (?:DEFAULT|AUTO_INCREMENT|ON UPDATE|COMMENT|CHECK)\b|$)/

/** Replaces the defaults under which MySQL would keep or compare values differently from the other two. */
export function withPortableSql(Base: typeof Client, server: { mariadb: boolean }): typeof Client {
  return class extends Base {
    /** The usual collations ignore case, accents and trailing spaces, and some take all emoji for one. */
    override tableCompiler(builder: Internal): Internal {
      const { creating, options } = tableStateOf(builder)
      if (creating && !options.charset && !options.collate) {
        options.charset = 'utf8mb4'
        options.collate = server.mariadb ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin'
      }
      return Object.assign(super.tableCompiler(builder), {
        renameColumn,
        setNullable(this: Internal, column: string) {
          setNullable.call(this, column, true)
        },
        dropNullable(this: Internal, column: string) {
          setNullable.call(this, column, false)
        },
      })
    }

    override columnCompiler(...args: unknown[]): Internal {
      const compiler = super.columnCompiler(...args)
      const defaultTo = compiler.defaultTo.bind(compiler) as (value: unknown) => string | undefined
      let digits = 3
      // TIMESTAMP ends in 2038, and without a precision both types drop the milliseconds.
      compiler.datetime = compiler.timestamp = (options?: number | { precision?: number }) =>
        `datetime(${(digits = (typeof options === 'number' ? options : options?.precision) ?? digits)})`
      // Knex leaves out the default of a text column, which MySQL takes only as an expression.
      compiler.defaultTo = (value: unknown) =>
        compiler.type.endsWith('text') && value != null
          ? `default (${this.raw('?', [value]).toQuery()})`
          : defaultTo(value)?.replace(/^default CURRENT_TIMESTAMP$/, `$&(${digits})`)
      // TEXT and BLOB end at 64 KB.
      compiler.text = (size?: string) => (size?.startsWith('medium') ? 'mediumtext' : 'longtext')
      compiler.binary = (length?: number) => (length ? `varbinary(${Number(length)})` : 'longblob')
      return compiler
    }

    override queryCompiler(...args: unknown[]): Internal {
      return Object.assign(super.queryCompiler(...args), {
        whereLike,
        whereILike,
        ...ORDER_WITH_NULLS,
      })
    }
  }
}

// Knex's own name a collation that utf8mb4 does not have, and assume one that ignores case.
function whereLike(this: Internal, statement: Internal): string {
  return compileLike(this, statement).join(' ')
}

function whereILike(this: Internal, statement: Internal): string {
  const [column, like, value] = compileLike(this, statement)
  return `lower(${column}) ${like} lower(${value})`
}

// For these two, knex declares the column anew from a summary that loses JSON, precision and defaults.
function renameColumn(this: Internal, from: string, to: string): void {
  const [before, after] = [this.formatter.wrap(from), this.formatter.wrap(to)]
  this.pushQuery(`alter table ${this.tableName()} rename column ${before} to ${after}`)
}

function setNullable(this: Internal, column: string, nullable: boolean): void {
  const [table, name] = [this.tableName(), this.formatter.wrap(column)]
  this.pushQuery({
    sql: `show create table ${table}`,
    output(this: Internal, [row]: Record<string, string>[]): unknown {
      const line = row?.['Create Table']?.split('\n').find((each) => each.startsWith(`  ${name} `))
      if (!line) throw new AtomicError(`The table ${table} has no column ${name}. Check its name.`)
      const definition = line.replace(/,$/, '').replace(NULLABILITY, nullable ? '$1 NULL' : '$1 NOT NULL')
      return this.query({ sql: `alter table ${table} modify ${definition.trim()}` })
    },
  })
}
