import type { Client, Internal } from '../client.ts'
import { columnMethodOf, compileLike, ORDER_WITH_NULLS, tableStateOf } from '../knex-internals.ts'
import { refuseList } from '../query-input.ts'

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
      return super.tableCompiler(builder)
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
        columnMethodOf(compiler).endsWith('text') && value != null
          ? `default (${this.raw('?', [value]).toQuery()})`
          : defaultTo(value)?.replace(/^default CURRENT_TIMESTAMP$/, `$&(${digits})`)
      // TEXT and BLOB end at 64 KB.
      compiler.text = (size?: string) => (size?.startsWith('medium') ? 'mediumtext' : 'longtext')
      compiler.binary = (length?: number) => (length ? `varbinary(${Number(length)})` : 'longblob')
      // MySQL's length() counts bytes.
      const checkLength = compiler.checkLength.bind(compiler) as (...given: unknown[]) => string
      compiler.checkLength = (...given: unknown[]) =>
        checkLength(...given).replace('check (length(', 'check (char_length(')
      return compiler
    }

    override queryCompiler(...args: unknown[]): Internal {
      const compiler = super.queryCompiler(...args)
      return Object.assign(compiler, {
        whereBasic: refusingLists(compiler.whereBasic),
        whereRaw: refusingLists(compiler.whereRaw),
        whereLike,
        whereILike,
        ...ORDER_WITH_NULLS,
      })
    }
  }
}

/** Knex refuses a list or an object with an assertion, which a request would get as a 500. */
function refusingLists(compile: (statement: Internal) => string) {
  return function (this: Internal, statement: Internal): string {
    try {
      return compile.call(this, statement)
    } catch (error) {
      if ((error as Error).message.includes('must not be object or array')) refuseList()
      throw error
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
